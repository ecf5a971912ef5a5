using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LADR.Core.Storage.Migrations.Postgres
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
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "GapSequence",
                table: "DistressEvent",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "GapWest",
                table: "DistressEvent",
                type: "double precision",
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
