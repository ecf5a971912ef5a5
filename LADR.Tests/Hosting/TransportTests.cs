using System.Net;
using System.Security.Authentication;
using System.Text.RegularExpressions;
using LADR.Console.Hosting;
using LADR.Core.Access;
using LADR.Core.Audit;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Hosting;

public sealed class TransportTests
{
#pragma warning disable CA5398 // The versions are what is tested.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Tls_12_is_refused_unless_a_setting_allows_it(bool allowed)
    {
        using var authority = new PrivateAuthority();
        await using var site = await TestSite.StartAsync(
            new(Https.Settings(authority)) { ["Ladr:Tls:AllowTls12"] = $"{allowed}" },
            scheme: "https"
        );
        using var current = Https.Client(site.Url, authority, protocols: SslProtocols.Tls13);
        using var older = Https.Client(site.Url, authority, protocols: SslProtocols.Tls12);

        var page = await current.GetAsync("/sign-in");

        Assert.Equal("max-age=31536000", Assert.Single(page.Headers.GetValues("Strict-Transport-Security")));
        Assert.Matches(
            "script-src 'self' 'sha256-[^' ]+';",
            Assert.Single(page.Headers.GetValues("Content-Security-Policy"))
        );
        Assert.All(page.Headers.GetValues("Set-Cookie"), cookie =>
            Assert.Matches("(?=.*; secure)(?=.*; httponly)", cookie)
        );
        Assert.Equal(allowed, await Record.ExceptionAsync(() => older.GetAsync("/health/live")) is null);
    }
#pragma warning restore CA5398

    [Fact]
    public async Task A_page_names_each_script_and_style_by_its_content_so_that_no_upgrade_mixes_them()
    {
        await using var site = await TestSite.StartAsync();
        using var client = await site.SignedInClientAsync(Cast.Rcc);

        var files = Regex.Matches(await client.GetStringAsync("/"), "(?:src|href)=\"([^\"]+\\.(?:js|css))\"");

        Assert.InRange(files.Count, 5, 20);
        Assert.All(files, file => Assert.Matches(@"\.[a-z0-9]{10}\.(js|css)$", file.Groups[1].Value));
    }

    [Fact]
    public async Task A_client_certificate_must_be_registered_and_lead_to_a_trusted_root_in_date_and_not_revoked()
    {
        using var server = new PrivateAuthority();
        using ClientAuthority trusted = new(),
            other = new();
        await using var site = await TestSite.StartAsync(
            new(Https.Settings(server)) { ["Ladr:Tls:ClientAuthorities"] = trusted.CaFile },
            scheme: "https"
        );
        var cases = new[]
        {
            (trusted.Issue(), true, "accepted"),
            (trusted.Issue(), false, "not known"),
            (trusted.Issue(revoke: true), true, "Revoked"),
            (trusted.Issue(daysLeft: -1), true, "NotTimeValid"),
            (trusted.Issue(purpose: "1.3.6.1.5.5.7.3.1"), true, "NotValidForUsage"),
            (trusted.Issue(list: "missing.crl"), true, "RevocationStatusUnknown"),
            (other.Issue(), true, "PartialChain"),
        };
        foreach (var (certificate, registered, expected) in cases)
        {
            if (registered)
            {
                await site.Store.WriteAsync(db =>
                    Task.FromResult(
                        db.Add(
                            new ApiKey
                            {
                                OrganisationId = site.As(Cast.Mcc).OrganisationId,
                                Name = expected,
                                Hash = ClientAuthority.HashOf(certificate),
                                IsCertificate = true,
                                Privileges = Privileges.Upload,
                            }
                        )
                    )
                );
            }

            using var client = Https.Client(site.Url, server, own: certificate);
            var response = await client.PostAsync("/api/v1/messages", new ByteArrayContent(site.Report().ToBytes()));

            Assert.Contains(expected, await response.Content.ReadAsStringAsync());
            Assert.Equal(
                expected == "accepted" ? HttpStatusCode.Created : HttpStatusCode.Unauthorized,
                response.StatusCode
            );
        }
    }

    [Theory]
    [InlineData(null, "127.0.0.1")]
    [InlineData("192.0.2.1", "127.0.0.1")]
    [InlineData("127.0.0.1", "198.51.100.7")]
    public async Task Forwarded_headers_count_only_from_a_trusted_proxy(string? proxy, string source)
    {
        await using var site = await TestSite.StartAsync(new() { ["Ladr:TrustedProxies"] = proxy });
        var client = site.Client(null);
        client.DefaultRequestHeaders.Add("Authorization", "Bearer wrong");
        client.DefaultRequestHeaders.Add("X-Forwarded-For", "198.51.100.7");
        client.DefaultRequestHeaders.Add("X-Forwarded-Proto", "https");

        var response = await client.GetAsync("/api/v1/events");

        Assert.Equal(proxy == "127.0.0.1", response.Headers.Contains("Strict-Transport-Security"));
        await Wait.Until(() =>
            site.Store.ReadAsync(db => db.Set<AuditEntry>().AnyAsync(e => e.Kind == "key-refused" && e.Actor == source))
        );
    }

    [Theory]
    [InlineData("127.0.0.1", true)]
    [InlineData("::ffff:192.0.2.9", true)]
    [InlineData("198.51.100.7", false)]
    public void Plain_http_is_taken_from_loopback_and_the_proxy_alone(string peer, bool taken) =>
        Assert.Equal(taken, Transport.MayUsePlainHttp(IPAddress.Parse(peer), [IPNetwork.Parse("192.0.2.0/24")]));
}
