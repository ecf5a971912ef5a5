using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.RegularExpressions;
using LADR.Console.Hosting;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace LADR.Tests.Support;

/// <summary>
/// The whole server, in this process and on a loopback port. Its clock is real unless asked otherwise.
/// </summary>
internal sealed class TestSite : TestLadr
{
    private readonly SocketsHttpHandler handler = new()
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = false,
    };

    private TestSite(StoreKind store, Dictionary<string, string?>? settings, TimeProvider clock, string scheme)
        : base(store, settings, clock)
    {
        Url = $"{scheme}://127.0.0.1:{Loopback.FreePort()}";
        Settings.TryAdd("Logging:LogLevel:LADR", "Warning");

        // Every test is the same stranger, 127.0.0.1.
        Settings.TryAdd("Ladr:Limits:AnonymousRequestsPerSecond", "0");
    }

    public string Url { get; }

    private Action<IServiceCollection>? Configure { get; init; }

    /// <summary>What the server printed at its start.</summary>
    public StringWriter Output { get; } = new();

    /// <param name="cast">False leaves it with no organisation at all.</param>
    public static async Task<TestSite> StartAsync(
        Dictionary<string, string?>? settings = null,
        bool fakeClock = false,
        bool cast = true,
        StoreKind store = StoreKind.Sqlite,
        string scheme = "http",
        Action<IServiceCollection>? configure = null
    )
    {
        var site = new TestSite(store, settings, fakeClock ? new TestClock(Start) : TimeProvider.System, scheme)
        {
            Configure = configure,
        };
        await site.RestartAsync();
        await site.ProvisionAsync(cast ? Cast.Everyone() : []);
        return site;
    }

    /// <summary>
    /// A client with this organisation's key, or with none. It follows no redirect and needs no disposal.
    /// </summary>
    public HttpClient Client(string? organisation) =>
        new(handler, disposeHandler: false)
        {
            BaseAddress = new Uri(Url),
            DefaultRequestHeaders =
            {
                Authorization = organisation is null
                    ? null
                    : new AuthenticationHeaderValue("Bearer", Keys[organisation]),
            },
        };

    public Task<HttpResponseMessage> PostAsync(byte[] body, string from = Cast.Mcc) =>
        Client(from).PostAsync("/api/v1/messages", new ByteArrayContent(body));

    public Task<JsonElement> GetJsonAsync(string path, string seenBy = Cast.Rcc) =>
        Client(seenBy).GetFromJsonAsync<JsonElement>(path);

    /// <summary>A client with the cookie of an organisation's super user, or with none.</summary>
    public async Task<HttpClient> SignedInClientAsync(string? organisation)
    {
        var client = ClientWithCookies();
        if (organisation is not null)
        {
            Assert.Null(await SignInAsync(client, Cast.Email(organisation), Cast.Password));
        }

        return client;
    }

    /// <summary>Tries the sign-in form. Gives the page that refuses it, or null if it leads to the board.</summary>
    public async Task<string?> SignInRefusalAsync(string email, string password)
    {
        using var client = ClientWithCookies();
        return await SignInAsync(client, email, password);
    }

    public override async ValueTask DisposeAsync()
    {
        handler.Dispose();
        await base.DisposeAsync();
    }

    protected override async Task<IHost> StartHostAsync() =>
        await LadrServer.StartAsync(
            new ServerOptions
            {
                DataDirectory = DataDirectory,
                Urls = Url,
                Output = Output,
                Settings = Settings,
                Services = services =>
                {
                    services.AddSingleton(Time);
                    if (Time is TestClock)
                    {
                        // A browser has the real time, by which the cookie's date of expiry has passed.
                        services.PostConfigure<CookieAuthenticationOptions>(
                            IdentityConstants.ApplicationScheme,
                            scheme => scheme.Cookie.MaxAge = TimeSpan.FromDays(1)
                        );
                    }

                    Configure?.Invoke(services);
                },
            }
        );

    private static async Task<string?> SignInAsync(HttpClient client, string email, string password)
    {
        var form = Regex
            .Matches(await client.GetStringAsync("/sign-in"), "name=\"(_\\w+)\" value=\"(.*?)\"")
            .ToDictionary(field => field.Groups[1].Value, field => field.Groups[2].Value);
        form["Email"] = email;
        form["Password"] = password;
        using var reply = await client.PostAsync("/sign-in", new FormUrlEncodedContent(form));
        return reply.RequestMessage!.RequestUri!.AbsolutePath == "/" ? null : await reply.Content.ReadAsStringAsync();
    }

    private HttpClient ClientWithCookies() =>
        new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(Url) };
}
