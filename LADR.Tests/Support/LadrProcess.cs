using System.Diagnostics;
using System.Globalization;
using System.Text;
using LADR.Console.Cli;

namespace LADR.Tests.Support;

/// <summary>The <c>ladr</c> server as a process of its own, for tests that kill it.</summary>
internal sealed class LadrProcess(
    string dataDirectory,
    Dictionary<string, string?>? settings = null,
    string command = "serve"
) : IDisposable
{
    public static readonly string ThisProgram = Path.Combine(AppContext.BaseDirectory, "LADR.Console.dll");

    private readonly StringBuilder output = new();
    private Process? process;

    /// <summary>The assembly that the next start runs.</summary>
    public string Program { get; set; } = ThisProgram;

    /// <summary>It would end before optimising its code had paid off, and so is told not to.</summary>
    public bool IsShortLived { get; init; } = true;

    public int Port { get; } = Loopback.FreePort();

    public string Url =>
        $"{(settings?.ContainsKey("Ladr:Tls:Certificate") == true ? "https" : "http")}://127.0.0.1:{Port}";

    public string Output
    {
        get
        {
            lock (output)
            {
                return output.ToString();
            }
        }
    }

    /// <summary>Runs a command of the program inside this process.</summary>
    public static async Task<(int ExitCode, string Output, string Error)> RunAsync(params string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        return (await LadrCommands.RunAsync(arguments, output, error), output.ToString(), error.ToString());
    }

    /// <summary>Starts it, again on the same port after a kill, and waits until it listens.</summary>
    public async Task StartAsync()
    {
        var start = new ProcessStartInfo("dotnet", [Program, command, "--data", dataDirectory, "--urls", Url])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (IsShortLived)
        {
            start.Environment["DOTNET_TC_CallCounting"] = "0";
            start.Environment["DOTNET_TieredPGO"] = "0";
        }

        foreach (var (key, value) in settings ?? [])
        {
            start.Environment[key.Replace(":", "__", StringComparison.Ordinal)] = value;
        }

        var printed = Output.Length;
        var started = process = Process.Start(start)!;
        started.OutputDataReceived += Keep;
        started.ErrorDataReceived += Keep;
        started.BeginOutputReadLine();
        started.BeginErrorReadLine();
        await Wait.Until(() => started.HasExited || Output[printed..].Contains(Url, StringComparison.Ordinal));
        Assert.False(started.HasExited, Output);
    }

    public (TimeSpan Processor, long MemoryBytes) Usage()
    {
        process!.Refresh();
        return (process.TotalProcessorTime, process.WorkingSet64);
    }

    /// <summary>The part of its resident memory that is mapped files, which Linux can take back at any time.</summary>
    public long MappedFileBytes()
    {
        var line = File.ReadLines($"/proc/{process!.Id}/status")
            .Single(line => line.StartsWith("RssFile:", StringComparison.Ordinal));
        return 1024 * long.Parse(string.Concat(line.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture);
    }

    /// <summary>SIGTERM, as from systemd.</summary>
    public async Task StopAsync()
    {
        await SignalAsync("TERM");
        await process!.WaitForExitAsync().WaitAsync(Wait.Limit);
        Kill();
    }

    /// <summary>Halts every thread while the action runs. Its files are then exactly as a kill would leave them.</summary>
    public async Task WhileFrozenAsync(Action action)
    {
        await SignalAsync("STOP");
        await Wait.Until(() => Directory.GetDirectories($"/proc/{process!.Id}/task").All(IsStopped));
        action();
        await SignalAsync("CONT");
    }

    /// <summary>SIGKILL: nothing is flushed or closed.</summary>
    public void Kill()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        process = null;
    }

    public void Dispose() => Kill();

    private static bool IsStopped(string thread)
    {
        try
        {
            return File.ReadAllText($"{thread}/status").Contains("T (stopped)", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            // The thread ended before the signal reached it.
            return true;
        }
    }

    private async Task SignalAsync(string name)
    {
        using var signal = new Daemon("sh", ["-c", $"kill -{name} {process!.Id}"]);
        await signal.Finish();
    }

    private void Keep(object sender, DataReceivedEventArgs line)
    {
        lock (output)
        {
            output.AppendLine(line.Data);
        }
    }
}
