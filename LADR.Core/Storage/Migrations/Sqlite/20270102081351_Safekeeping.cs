using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LADR.Core.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    internal partial class Safekeeping : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<Guid>(
                name: "InstallationId",
                table: "Ledger",
                type: "TEXT",
                nullable: false,
                defaultValue: new Guid("00000000-0000-0000-0000-000000000000"));

            migrationBuilder.AddColumn<string>(
                name: "KeyId",
                table: "Ledger",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "LostAfter",
                table: "Ledger",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<long>(
                name: "LostUntil",
                table: "Ledger",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<bool>(
                name: "BlamesChannel",
                table: "Delivery",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "Receipt",
                table: "Delivery",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "HasLeftovers",
                table: "Archives",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "InstallationId",
                table: "Ledger");

            migrationBuilder.DropColumn(
                name: "KeyId",
                table: "Ledger");

            migrationBuilder.DropColumn(
                name: "LostAfter",
                table: "Ledger");

            migrationBuilder.DropColumn(
                name: "LostUntil",
                table: "Ledger");

            migrationBuilder.DropColumn(
                name: "BlamesChannel",
                table: "Delivery");

            migrationBuilder.DropColumn(
                name: "Receipt",
                table: "Delivery");

            migrationBuilder.DropColumn(
                name: "HasLeftovers",
                table: "Archives");
        }
    }
}
