using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LADR.Core.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    internal partial class Outbox : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.RenameColumn(
                name: "Alarm",
                table: "Delivery",
                newName: "TraceParent");

            migrationBuilder.AddColumn<bool>(
                name: "IsAlarm",
                table: "Delivery",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateTable(
                name: "RaisedAlarm",
                columns: table => new
                {
                    Topic = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    At = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RaisedAlarm", x => x.Topic);
                });

            migrationBuilder.CreateTable(
                name: "Reminder",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Sequence = table.Column<long>(type: "bigint", nullable: false),
                    EventKey = table.Column<long>(type: "bigint", nullable: false),
                    OrganisationId = table.Column<Guid>(type: "uuid", nullable: false),
                    Channel = table.Column<int>(type: "integer", nullable: false),
                    Address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    Kind = table.Column<int>(type: "integer", nullable: false),
                    DueAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    HasEnded = table.Column<bool>(type: "boolean", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Reminder", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Reminder_DistressEvent_EventKey",
                        column: x => x.EventKey,
                        principalTable: "DistressEvent",
                        principalColumn: "Key",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Reminder_DueAt",
                table: "Reminder",
                column: "DueAt",
                filter: "NOT \"HasEnded\"");

            migrationBuilder.CreateIndex(
                name: "IX_Reminder_EventKey",
                table: "Reminder",
                column: "EventKey");

            // States 10 to 12 were an escalation's timer, the same once ended, and a repeat that waited.
            // The renamed column still holds the topics of alarms.
            migrationBuilder.Sql(
                """
                INSERT INTO "Reminder" ("Id", "Sequence", "EventKey", "OrganisationId", "Channel", "Address", "Kind", "DueAt", "HasEnded")
                SELECT "Id", "Sequence", "EventKey", "OrganisationId", "Channel", "Address",
                    CASE "State" WHEN 12 THEN 1 ELSE 0 END, "DueAt", "State" = 11
                FROM "Delivery" WHERE "State" >= 10;
                DELETE FROM "Delivery" WHERE "State" >= 10;
                INSERT INTO "RaisedAlarm" ("Topic", "At")
                SELECT "TraceParent", max("CreatedAt") FROM "Delivery" WHERE "TraceParent" IS NOT NULL GROUP BY "TraceParent";
                UPDATE "Delivery" SET "IsAlarm" = TRUE, "TraceParent" = NULL WHERE "TraceParent" IS NOT NULL;
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "RaisedAlarm");

            migrationBuilder.DropTable(
                name: "Reminder");

            migrationBuilder.DropColumn(
                name: "IsAlarm",
                table: "Delivery");

            migrationBuilder.RenameColumn(
                name: "TraceParent",
                table: "Delivery",
                newName: "Alarm");
        }
    }
}
