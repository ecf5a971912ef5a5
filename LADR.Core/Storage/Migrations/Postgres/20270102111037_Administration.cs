using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LADR.Core.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    internal partial class Administration : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<DateTime>(
                name: "ContactsConfirmedAt",
                table: "Organisation",
                type: "timestamp with time zone",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Country",
                table: "Organisation",
                type: "text",
                nullable: true,
                collation: "C");

            migrationBuilder.AddColumn<bool>(
                name: "IsCounted",
                table: "Archives",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateTable(
                name: "ContributorMonth",
                columns: table => new
                {
                    Month = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    OrganisationId = table.Column<Guid>(type: "uuid", nullable: false),
                    Messages = table.Column<long>(type: "bigint", nullable: false),
                    Quarantined = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ContributorMonth", x => new { x.Month, x.OrganisationId });
                });

            migrationBuilder.CreateTable(
                name: "CountedEvent",
                columns: table => new
                {
                    EventId = table.Column<Guid>(type: "uuid", nullable: false),
                    Month = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Operator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Outcome = table.Column<int>(type: "integer", nullable: false),
                    Responses = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CountedEvent", x => x.EventId);
                });

            migrationBuilder.CreateTable(
                name: "OrganisationActivity",
                columns: table => new
                {
                    OrganisationId = table.Column<Guid>(type: "uuid", nullable: false),
                    ArchivedSignInAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    RemindedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_OrganisationActivity", x => x.OrganisationId);
                });

            migrationBuilder.CreateIndex(
                name: "IX_CountedEvent_Month",
                table: "CountedEvent",
                column: "Month");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "ContributorMonth");

            migrationBuilder.DropTable(
                name: "CountedEvent");

            migrationBuilder.DropTable(
                name: "OrganisationActivity");

            migrationBuilder.DropColumn(
                name: "ContactsConfirmedAt",
                table: "Organisation");

            migrationBuilder.DropColumn(
                name: "Country",
                table: "Organisation");

            migrationBuilder.DropColumn(
                name: "IsCounted",
                table: "Archives");
        }
    }
}
