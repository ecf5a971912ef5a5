using LADR.Console.Api;
using LADR.Core.Events;
using LADR.Core.Intake;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Operations.SelfTesting;
using LADR.Core.Setup;
using MailKit.Net.Smtp;

namespace LADR.Console.Hosting;

/// <summary>What the first request and the first alert would wait for, and can be done while a core is free.</summary>
internal static class HeadStart
{
    /// <summary>Where an upload waits for its commit, and a mail for its server.</summary>
    public static IReadOnlyList<Type> WaitingSteps { get; } =
    [
        typeof(MessageRoutes),
        typeof(IntakePipeline),
        typeof(Courier),
        typeof(MailRoute),
        typeof(EmailChannel),
        typeof(SmtpClient),
    ];

    /// <summary>
    /// Routing and authorisation would each compile every route for themselves. Call it after the last route is mapped.
    /// </summary>
    public static void CompileRoutesOnce(this IEndpointRouteBuilder routes)
    {
        var all = new CompositeEndpointDataSource([.. routes.DataSources]);

        // Pages look among the sources for the static files, to name each by its content, so those must still be there.
        _ = all.Endpoints;
        routes.DataSources.Clear();
        routes.DataSources.Add(all);
    }

    public static Task<DistressEvent> BeginReading() =>
        Task.Run(() => TrialDistress.ReadInMemory(TimeProvider.System.Now()));

    public static async Task CompileAlertingAsync(this WebApplication app, Task<DistressEvent> reading)
    {
        try
        {
            TrialDistress.WordInMemory(await reading);
        }
        catch (Exception error)
        {
            // The self-test will meet the same fault, and report it. A server that starts can still store positions.
            app.Logger.LogError(error, "A trial distress could not be read, planned and worded");
        }
    }

    public static void CompileWaiting(this WebApplication app)
    {
        try
        {
            foreach (var step in WaitingSteps)
            {
                CompiledAwaits.Compile(step);
            }
        }
        catch (Exception error)
        {
            app.Logger.LogWarning(error, "Some code could not be compiled ahead, so the first alert may be slower");
        }
    }
}
