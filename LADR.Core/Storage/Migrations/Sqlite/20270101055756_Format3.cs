using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LADR.Core.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    internal partial class Format3 : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // The upgrade of the data turns these into states. Dropping in place keeps the tables' own indexes and triggers.
            migrationBuilder.Sql(
                """
                UPDATE "Delivery" SET "EventState" = json_object('Topics', "Topics")
                WHERE "EventState" IS NULL AND "EventKey" IS NOT NULL AND "Reason" <> 6 AND "State" < 10;
                ALTER TABLE "Delivery" DROP COLUMN "Topics";
                ALTER TABLE "Delivery" DROP COLUMN "AsOf";
                ALTER TABLE "DistressEvent" DROP COLUMN "GapSequence";
                """);

            migrationBuilder.AddColumn<int>(
                name: "Format",
                table: "Ledger",
                type: "INTEGER",
                nullable: false,
                defaultValue: 2);

            migrationBuilder.AddColumn<string>(
                name: "Reading",
                table: "DistressEvent",
                type: "TEXT",
                nullable: false,
                defaultValue: "{}");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder) =>
            throw new NotSupportedException("To go back, restore the backup that the upgrade made.");
    }
}
