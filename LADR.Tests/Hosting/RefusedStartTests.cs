using System.Net;
using System.Net.Sockets;
using LADR.Console.Hosting;
using LADR.Core.Setup;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Tests.Hosting;

public sealed class RefusedStartTests
{
    [Fact]
    public async Task A_port_in_use_leaves_no_work_running()
    {
        using var occupant = new TcpListener(IPAddress.Loopback, 0);
        occupant.Start();

        var error = await RefusedStartAsync($"http://{occupant.LocalEndpoint}");

        Assert.Contains("address already in use", error.Message);
    }

    [Fact]
    public async Task A_step_that_fails_once_it_listens_leaves_no_work_running()
    {
        var cause = new IOException("The output is closed.");

        var error = await RefusedStartAsync("http://127.0.0.1:0", started: (_, _) => Task.FromException(cause));

        Assert.Same(cause, error);
    }

    private static async Task<IOException> RefusedStartAsync(
        string url,
        Func<WebApplication, CancellationToken, Task>? started = null
    )
    {
        using var folder = new TempFolder();
        var witness = new Witness();
        var options = new ServerOptions
        {
            DataDirectory = folder.Path,
            Urls = url,
            Services = services =>
                services.AddSingleton(witness).AddSingleton(LoopSchedule.Of<Witness>("witness", everySeconds: 1)),
            Started = started ?? ((_, _) => Task.CompletedTask),
        };

        var error = await Assert.ThrowsAsync<IOException>(() => LadrServer.StartAsync(options));

        Assert.Equal((true, true), (witness.WasCancelled, witness.WasStopped));
        return error;
    }

    /// <summary>A loop among the server's own.</summary>
    private sealed class Witness : ILoop
    {
        private CancellationToken stopping;

        public bool WasCancelled => stopping.IsCancellationRequested;
        public bool WasStopped { get; private set; }

        public Task StartAsync(CancellationToken stopping)
        {
            this.stopping = stopping;
            return Task.CompletedTask;
        }

        public Task RunAsync(CancellationToken ct) => Task.CompletedTask;

        public Task StopAsync()
        {
            WasStopped = true;
            return Task.CompletedTask;
        }
    }
}
