using System.Collections.Concurrent;
using System.Text;
using LADR.Core.Setup;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using OpenTelemetry.Trace;

namespace LADR.Tests.Hosting;

/// <summary>A tracer listens to the whole process, so no other test may run meanwhile.</summary>
[Collection(nameof(TracingTests))]
[CollectionDefinition(nameof(TracingTests), DisableParallelization = true)]
public sealed class TracingTests
{
    private const string TraceId = "4bf92f3577b34da6a3ce929d0e0e4736";

    [Fact]
    public async Task One_upload_is_followed_from_its_request_to_its_mail_and_no_address_or_key_is_exported()
    {
        var exported = new ConcurrentQueue<string>();
        await using var collector = await CollectorAsync(exported);
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(
            new(mail.Settings) { ["Ladr:Tracing:Endpoint"] = $"{collector.Urls.First()}/v1/traces" }
        );
        await site.ProvisionAsync(
            Cast.Member(Cast.Rcc) with
            {
                Rcc = true,
                Subscriptions = [new("email", "desk@rcc.example")],
            }
        );
        var contributor = site.Client(Cast.Mcc);
        contributor.DefaultRequestHeaders.Add("traceparent", $"00-{TraceId}-00f067aa0ba902b7-01");

        await site.GetJsonAsync("/api/v1/events?q=private-search");
        await contributor.PostAsync("/api/v1/messages", new ByteArrayContent(site.Report().ToBytes()));

        string All() => string.Concat(exported);
        await Wait.Until(() =>
            site.Get<TracerProvider>().ForceFlush()
            && All().Contains("send email")
            && All().Contains("POST /api/v1/messages")
        );

        // In the protocol's bytes, each span begins with its trace's ID and is followed by its name.
        var spans = All().Split(Encoding.Latin1.GetString(Convert.FromHexString(TraceId)))[1..];
        string[] names = ["POST /api/v1/messages", "read message", "store message", "send email"];
        Assert.Equal(
            names.Order(),
            spans.Select(span => names.MinBy(name => (uint)span.IndexOf(name, StringComparison.Ordinal))).Order()
        );
        Assert.All(["desk@rcc.example", site.Keys[Cast.Mcc], "private-search"], secret =>
            Assert.DoesNotContain(secret, All())
        );
    }

    [Fact]
    public async Task Nothing_is_traced_unless_an_endpoint_is_set()
    {
        await using var site = await TestSite.StartAsync();

        Assert.False(Tracing.Source.HasListeners());
    }

    private static async Task<WebApplication> CollectorAsync(ConcurrentQueue<string> bodies)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var collector = builder.Build();
        collector.Run(async context =>
            bodies.Enqueue(await new StreamReader(context.Request.Body, Encoding.Latin1).ReadToEndAsync())
        );
        await collector.StartAsync();
        return collector;
    }
}
