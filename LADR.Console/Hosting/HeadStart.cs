using LADR.Core.Operations.SelfTesting;
using LADR.Core.Setup;

namespace LADR.Console.Hosting;

/// <summary>What the first request and the first alert would wait for, and can be done while the store opens.</summary>
internal static class HeadStart
{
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

    public static void CompileAlerting(this WebApplication app)
    {
        try
        {
            TrialDistress.RunInMemory(app.Services.GetRequiredService<TimeProvider>().Now());
        }
        catch (Exception error)
        {
            // The self-test will meet the same fault, and report it. A server that starts can still store positions.
            app.Logger.LogError(error, "A trial distress could not be read, planned and worded");
        }
    }
}
