using System.Diagnostics;
using Npgsql;

namespace LADR.Tests.Support;

/// <summary>
/// A real PostgreSQL on loopback, in a folder of its own. It ends with the test process at the latest.
/// </summary>
internal sealed class PostgresServer : IDisposable
{
    private static readonly Lazy<PostgresServer> SharedServer = new(() => Start("fsync = off\nmax_connections = 300"));

    private readonly string programs = Path.GetDirectoryName(Needs.Program("initdb", VersionedFolders()))!;
    private readonly string folder = Directory.CreateTempSubdirectory("ladr-postgres-").FullName;
    private readonly Process undertaker;

    private PostgresServer()
    {
        if (Environment.IsPrivilegedProcess)
        {
            Run(new ProcessStartInfo("chown", ["postgres", folder]));
        }

        // It waits for its input to close, which also happens when the test process is killed.
        var script = AsOwner(
            "sh",
            "-c",
            "cat >/dev/null; \"$0\"/pg_ctl stop -D \"$1\"/data -m immediate >/dev/null 2>&1; rm -rf \"$1\"",
            programs,
            folder
        );
        script.RedirectStandardInput = script.RedirectStandardOutput = script.RedirectStandardError = true;
        undertaker = Process.Start(script)!;
    }

    /// <summary>One server for all tests that only need a database of their own. It does not sync the disk.</summary>
    public static PostgresServer Shared
    {
        get
        {
            Needs.Program("initdb", VersionedFolders());
            return SharedServer.Value;
        }
    }

    public int Port { get; } = Loopback.FreePort();

    private string Data => Path.Combine(folder, "data");

    public static PostgresServer Start(string settings = "")
    {
        var server = new PostgresServer();
        server.Run("initdb", "-D", server.Data, "-A", "trust", "-U", "ladr", "-E", "UTF8", "--no-locale", "--no-sync");
        server.Configure(settings);
        server.Resume();
        return server;
    }

    /// <summary>A streaming standby of this server, known to it by <paramref name="name"/>.</summary>
    public PostgresServer StartStandby(string name)
    {
        var standby = new PostgresServer();
        Run(
            "pg_basebackup",
            "-D",
            standby.Data,
            "-R",
            "-c",
            "fast",
            "--no-sync",
            "-d",
            $"host=127.0.0.1 port={Port} user=ladr application_name={name}"
        );
        standby.Configure("");
        standby.Resume();
        return standby;
    }

    public string ConnectionString(string database) => $"Host=127.0.0.1;Port={Port};Username=ladr;Database={database}";

    /// <returns>The name of a new database, which is empty or a copy of the template.</returns>
    public string CreateDatabase(string template = "template1")
    {
        var name = $"ladr_{Guid.NewGuid():N}";
        Execute($"CREATE DATABASE {name} TEMPLATE {template}");
        return name;
    }

    public object? Execute(string sql, string database = "postgres")
    {
        using var connection = new NpgsqlConnection(
            ConnectionString(database) + ";Pooling=false;Timeout=60;Command Timeout=120;GSS Encryption Mode=Disable"
        );
        connection.Open();
        using var command = new NpgsqlCommand(sql, connection);
        return command.ExecuteScalar();
    }

    /// <summary>Adds settings, which take effect at the next start or reload.</summary>
    public void Configure(string settings) =>
        File.AppendAllText(
            Path.Combine(Data, "postgresql.conf"),
            $"\n{settings}\nport = {Port}\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\n"
        );

    public void Resume() => Run("pg_ctl", "start", "-w", "-t", "120", "-D", Data, "-l", Path.Combine(folder, "log"));

    /// <summary>Stops it with no checkpoint and no goodbye to its clients, as a crash does.</summary>
    public void Crash() => Run("pg_ctl", "stop", "-w", "-m", "immediate", "-D", Data);

    public void Promote() => Run("pg_ctl", "promote", "-w", "-D", Data);

    public string Run(string program, params string[] arguments) =>
        Run(AsOwner(Path.Combine(programs, program), arguments));

    public void Dispose()
    {
        undertaker.StandardInput.Close();
        undertaker.WaitForExit();
        undertaker.Dispose();
    }

    private static string[] VersionedFolders() =>
        Directory.Exists("/usr/lib/postgresql")
            ?
            [
                .. Directory
                    .GetDirectories("/usr/lib/postgresql")
                    .OrderDescending()
                    .Select(version => Path.Combine(version, "bin")),
            ]
            : [];

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private static ProcessStartInfo AsOwner(string program, params string[] arguments) =>
        Environment.IsPrivilegedProcess
            ? new("setpriv", ["--reuid=postgres", "--regid=postgres", "--init-groups", program, .. arguments])
            {
                WorkingDirectory = "/",
            }
            : new(program, arguments);

    private static string Run(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(
            process.ExitCode == 0,
            $"{string.Join(' ', start.ArgumentList)}: {output}{errors.GetAwaiter().GetResult()}"
        );
        return output;
    }
}
