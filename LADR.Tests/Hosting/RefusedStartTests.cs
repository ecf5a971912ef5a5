using System.Net;
using System.Net.Sockets;
using LADR.Console.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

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
            Services = services => services.AddHostedService(witness.Of),
            Started = started ?? ((_, _) => Task.CompletedTask),
        };

        var error = await Assert.ThrowsAsync<IOException>(() => LadrServer.StartAsync(options));

        Assert.True(witness.WasStopped);
        Assert.NotEmpty(witness.Loops);
        Assert.All(witness.Loops, loop =>
            Assert.False(loop.ExecuteTask is { IsCompleted: false }, loop.GetType().Name)
        );
        return error;
    }

    /// <summary>Starts after the server's own loops, and keeps hold of them.</summary>
    private sealed class Witness : IHostedService
    {
        private IServiceProvider? services;

        public List<BackgroundService> Loops { get; } = [];

        public bool WasStopped { get; private set; }

        public Witness Of(IServiceProvider server)
        {
            services = server;
            return this;
        }

        public Task StartAsync(CancellationToken cancellationToken)
        {
            Loops.AddRange(services!.GetServices<IHostedService>().OfType<BackgroundService>());
            return Task.CompletedTask;
        }

        public Task StopAsync(CancellationToken cancellationToken)
        {
            WasStopped = true;
            return Task.CompletedTask;
        }
    }
}
