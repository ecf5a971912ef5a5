using System.Globalization;
using System.Runtime.InteropServices;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace LADR.Core.Geography.Import;

/// <summary>
/// Reads the feature tables of a GeoPackage, which is an SQLite database. It is opened in memory only.
/// </summary>
internal static class GeoPackageFeatures
{
    private const int ReadOnly = 4;
    private const int MaxSteps = 50_000_000;

    // Only stored tables: a view or a virtual table could compute without end.
    private const string Layers = """
        SELECT c.table_name, c.column_name, s.organization, s.organization_coordsys_id, s.definition
        FROM gpkg_geometry_columns c
        JOIN sqlite_master m ON m.name = c.table_name COLLATE NOCASE AND m.type = 'table' AND m.rootpage > 0
        LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = c.srs_id
        WHERE c.geometry_type_name NOT LIKE '%POINT' AND c.geometry_type_name NOT LIKE '%LINESTRING'
        ORDER BY 1 LIMIT 1000
        """;

    public static bool Begins(ReadOnlySpan<byte> bytes) => bytes.StartsWith("SQLite format 3\0"u8);

    public static List<SourceFeature> Read(byte[] bytes)
    {
        // A database in memory cannot be in write-ahead mode, in which QGIS leaves a file that it has open.
        var copy = GC.AllocateArray<byte>(Math.Max(bytes.Length, 100), pinned: true);
        bytes.CopyTo(copy, 0);
        copy[18] = 1;
        copy[19] = 1;
        try
        {
            using var database = new SqliteConnection("Data Source=:memory:");
            database.Open();
            var address = Marshal.UnsafeAddrOfPinnedArrayElement(copy, 0);
            var opened = raw.sqlite3_deserialize(database.Handle, "main", address, copy.Length, copy.Length, ReadOnly);
            SqliteException.ThrowExceptionForRC(opened, database.Handle);
            raw.sqlite3_limit(database.Handle, raw.SQLITE_LIMIT_LENGTH, ImportLimits.MaxBytes);
            raw.sqlite3_progress_handler(database.Handle, MaxSteps, _ => 1, null);
            return ReadLayers(database);
        }
        catch (SqliteException e)
        {
            throw new InvalidDataException(
                $"The file is not a GeoPackage, or is damaged: {ImportLimits.Tidy(e.Message)}",
                e
            );
        }
        finally
        {
            GC.KeepAlive(copy);
        }
    }

    private static List<SourceFeature> ReadLayers(SqliteConnection database)
    {
        var features = new List<SourceFeature>();
        using var query = new SqliteCommand(Layers, database);
        using var layers = query.ExecuteReader();
        long size = 0;
        while (layers.Read())
        {
            var system = SystemOf($"{layers[2]}", $"{layers[3]}", $"{layers[4]}");
            var table = $"{layers[0]}";
            using var select = new SqliteCommand($"SELECT * FROM \"{table.Replace("\"", "\"\"")}\"", database);
            using var rows = select.ExecuteReader();
            var ofLayer = new List<SourceFeature>();
            while (rows.Read())
            {
                var feature = FeatureOf(rows, table, $"{layers[1]}");
                size += (feature.Corners * 16) + feature.Properties.Values.Sum(value => (long)value.Length);
                ImportLimits.RequireBytes(size);
                ofLayer.Add(feature);
                ImportLimits.RequireFeatures(features.Count + ofLayer.Count);
            }

            system.BringToDegrees(ofLayer);
            features.AddRange(ofLayer);
        }

        return features;
    }

    private static CoordinateSystem SystemOf(string authority, string code, string definition)
    {
        if (
            authority.Equals("EPSG", StringComparison.OrdinalIgnoreCase)
            && CoordinateSystem.Find($"EPSG:{code}") is { } known
        )
        {
            return known;
        }

        // The standard's two undefined systems. Corners that are not degrees are refused later.
        return definition.Trim() is "undefined" or ""
            ? CoordinateSystem.Degrees
            : CoordinateSystem.Described(definition);
    }

    private static SourceFeature FeatureOf(SqliteDataReader row, string table, string shapeColumn)
    {
        var feature = new SourceFeature { Layer = table };
        for (var i = 0; i < row.FieldCount; i++)
        {
            var value = row.GetValue(i);
            if (value is not byte[] blob)
            {
                feature.Add(row.GetName(i), Convert.ToString(value, CultureInfo.InvariantCulture));
            }
            else if (row.GetName(i).Equals(shapeColumn, StringComparison.OrdinalIgnoreCase))
            {
                new GeoPackageShape(blob).AddTo(feature);
            }
        }

        return feature;
    }
}
