using System.Security.Cryptography;
using System.Text;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Support;

/// <summary>Migrating takes longer than most tests do, so each store is migrated once and then copied.</summary>
internal static class EmptyStores
{
    private static readonly Lazy<byte[]> SqliteFile = new(MigrateSqlite);
    private static readonly Lazy<string> PostgresTemplate = new(MigratePostgres);

    private static readonly string Key = Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));

    /// <summary>The same in every folder, so that any two can be nodes of one database.</summary>
    public static string WriteKeyFile(string dataDirectory)
    {
        Directory.CreateDirectory(dataDirectory);
        PrivateFiles.Replace(Path.Combine(dataDirectory, "ladr.key"), Encoding.ASCII.GetBytes(Key));
        return dataDirectory;
    }

    public static void WriteSqlite(string file) => File.WriteAllBytes(file, SqliteFile.Value);

    /// <returns>The name of a new database on the shared server.</returns>
    public static string CreatePostgres() => PostgresServer.Shared.CreateDatabase(PostgresTemplate.Value);

    private static byte[] MigrateSqlite()
    {
        using var folder = new TempFolder();
        using (var db = new SqliteDb(SqliteDb.Options(folder.File("ladr.db"), pooled: false)))
        {
            db.Database.Migrate();
        }

        return File.ReadAllBytes(folder.File("ladr.db"));
    }

    private static string MigratePostgres()
    {
        var name = PostgresServer.Shared.CreateDatabase();
        var connection = PostgresServer.Shared.ConnectionString(name) + ";Pooling=false;Timeout=60";
        using var db = new PostgresDb(PostgresDb.Options(PostgresStore.WithDefaults(connection)));
        db.Database.Migrate();
        return name;
    }
}
