using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LADR.Core.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    internal partial class ExtentGap : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<double>(
                name: "GapEast",
                table: "DistressEvent",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "GapSequence",
                table: "DistressEvent",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "GapWest",
                table: "DistressEvent",
                type: "REAL",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "GapEast",
                table: "DistressEvent");

            migrationBuilder.DropColumn(
                name: "GapSequence",
                table: "DistressEvent");

            migrationBuilder.DropColumn(
                name: "GapWest",
                table: "DistressEvent");
        }
    }
}
