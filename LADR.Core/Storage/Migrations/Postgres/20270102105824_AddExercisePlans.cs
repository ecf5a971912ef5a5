using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LADR.Core.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    internal partial class AddExercisePlans : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<Guid>(
                name: "ExerciseId",
                table: "Position",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "ExerciseId",
                table: "Exercises",
                type: "uuid",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "ExerciseParties",
                columns: table => new
                {
                    ExerciseId = table.Column<Guid>(type: "uuid", nullable: false),
                    OrganisationIds = table.Column<string>(type: "text", nullable: false),
                    StandIns = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ExerciseParties", x => x.ExerciseId);
                });

            migrationBuilder.CreateTable(
                name: "ExercisePlans",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    DirectorId = table.Column<Guid>(type: "uuid", nullable: false),
                    OrganisationId = table.Column<Guid>(type: "uuid", nullable: false),
                    StartsAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Pauses = table.Column<string>(type: "text", nullable: false),
                    StoppedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    Messages = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ExercisePlans", x => x.Id);
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "ExerciseParties");

            migrationBuilder.DropTable(
                name: "ExercisePlans");

            migrationBuilder.DropColumn(
                name: "ExerciseId",
                table: "Position");

            migrationBuilder.DropColumn(
                name: "ExerciseId",
                table: "Exercises");
        }
    }
}
