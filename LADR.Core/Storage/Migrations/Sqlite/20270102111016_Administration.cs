using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LADR.Core.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    internal partial class Administration : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<long>(
                name: "ContactsConfirmedAt",
                table: "Organisation",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Country",
                table: "Organisation",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "IsCounted",
                table: "Archives",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateTable(
                name: "ContributorMonth",
                columns: table => new
                {
                    Month = table.Column<long>(type: "INTEGER", nullable: false),
                    OrganisationId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Messages = table.Column<long>(type: "INTEGER", nullable: false),
                    Quarantined = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ContributorMonth", x => new { x.Month, x.OrganisationId });
                });

            migrationBuilder.CreateTable(
                name: "CountedEvent",
                columns: table => new
                {
                    EventId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Month = table.Column<long>(type: "INTEGER", nullable: false),
                    Operator = table.Column<string>(type: "TEXT", nullable: false),
                    Outcome = table.Column<int>(type: "INTEGER", nullable: false),
                    Responses = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CountedEvent", x => x.EventId);
                });

            migrationBuilder.CreateTable(
                name: "OrganisationActivity",
                columns: table => new
                {
                    OrganisationId = table.Column<Guid>(type: "TEXT", nullable: false),
                    ArchivedSignInAt = table.Column<long>(type: "INTEGER", nullable: true),
                    RemindedAt = table.Column<long>(type: "INTEGER", nullable: true)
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
