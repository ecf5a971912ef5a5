namespace LADR.Console.Hosting;

/// <summary>
/// Sends the server heartbeats with no key, in memory. They are refused and leave no trace, having compiled the routing,
/// authentication and authorisation that a first upload would wait for.
/// </summary>
internal sealed class TrialRequests(IServiceScopeFactory scopes, ILogger<TrialRequests> log)
{
    /// <summary>The framework compiles some of its code only when that is used for the second time.</summary>
    private const int Count = 2;

    private RequestDelegate? pipeline;

    /// <summary>A middleware that does nothing but mark where the trials go in.</summary>
    public RequestDelegate Enter(RequestDelegate next) => pipeline = next;

    /// <summary>It sends none before the server has started.</summary>
    /// <returns>The status of each answer.</returns>
    public async Task<List<int>> SendAsync()
    {
        List<int> statuses = [];
        try
        {
            while (pipeline is not null && statuses.Count < Count)
            {
                await using var scope = scopes.CreateAsyncScope();
                var context = new DefaultHttpContext { RequestServices = scope.ServiceProvider };
                context.Request.Method = HttpMethods.Post;
                context.Request.Path = OperationsHosting.HeartbeatPath;
                await pipeline(context);
                statuses.Add(context.Response.StatusCode);
            }
        }
        catch (Exception error)
        {
            log.LogWarning(error, "A trial request failed, so the first upload may be slower");
        }

        return statuses;
    }
}
