using System.Globalization;
using System.Text.RegularExpressions;

namespace LADR.Benchmarks.Peers;

/// <summary>
/// The usual way to build this: two inserts and an indexed 80 NM search, by pgbench, with no HTTP or XML.
/// </summary>
internal static partial class PostGis
{
    private const int Clients = 16;

    // Spatial indexes work best on small pieces, and short edges keep great circles close to the straight ones.
    private const string Schema = """
        CREATE TABLE fir AS SELECT code, ST_Subdivide(ST_Segmentize(shape, 1), 64)::geography AS shape FROM outline;
        CREATE INDEX ON fir USING gist (shape);
        CREATE TABLE message (id bigserial PRIMARY KEY, received timestamptz, body text);
        CREATE TABLE position (message bigint PRIMARY KEY, aircraft int, at timestamptz, place geography, firs text[]);
        CREATE INDEX ON position (aircraft, at);
        ANALYZE
        """;

    /// <returns>Transactions a second.</returns>
    public static double Measure(PostgresServer server, TimeSpan duration)
    {
        var database = server.CreateDatabase();
        var outlines = TestAreas
            .World()
            .Select(area => $"('{area.Key}', ST_GeomFromText('{area.Shape.AsText()}', 4326))");
        var rows = string.Join(',', outlines);
        server.Execute(
            $"CREATE EXTENSION postgis; CREATE TABLE outline (code, shape) AS VALUES {rows}; {Schema}",
            database
        );

        // A temporary file, unlike a temporary folder, can be made readable by PostgreSQL's own user.
        var script = Path.Combine(Path.GetTempPath(), $"ladr-pgbench-{Guid.NewGuid():N}.sql");
        File.WriteAllText(script, Script());
        try
        {
            var report = server.Run(
                "pgbench",
                "-n",
                "-M",
                "prepared",
                "-h",
                "127.0.0.1",
                "-p",
                $"{server.Port}",
                "-U",
                "ladr",
                "-c",
                $"{Clients}",
                "-j",
                "2",
                "-T",
                $"{(int)duration.TotalSeconds}",
                "-f",
                script,
                database
            );
            var located = (long?)server.Execute("SELECT count(*) FROM position WHERE firs <> '{}'", database);
            Run.Require(located > 0, "PostGIS found no FIR.");
            return double.Parse(Rate().Match(report).Groups[1].Value, CultureInfo.InvariantCulture);
        }
        finally
        {
            File.Delete(script);
        }
    }

    private static string Script()
    {
        // pgbench would take a prefix's colon for a variable.
        var body = System
            .Text.Encoding.UTF8.GetString(new Aircraft(0).NextMessage())
            .Replace(':', '_')
            .ReplaceLineEndings(" ");
        return $"""
            \set aircraft random(1, {Aircraft.FleetSize})
            \set latitude random(-55000, 70000) / 1000.0
            \set longitude random(-180000, 180000) / 1000.0
            WITH stored AS (INSERT INTO message (received, body) VALUES (now(), '{body}') RETURNING id),
                here AS (SELECT ST_Point(:longitude, :latitude, 4326)::geography AS place)
            INSERT INTO position SELECT id, :aircraft, now(), place,
                ARRAY(SELECT DISTINCT code FROM fir WHERE ST_DWithin(shape, place, 80 * 1852)) FROM stored, here;
            """;
    }

    [GeneratedRegex(@"tps = ([\d.]+)")]
    private static partial Regex Rate();
}
