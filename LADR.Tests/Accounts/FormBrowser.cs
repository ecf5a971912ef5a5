using System.Net;
using System.Text.RegularExpressions;

namespace LADR.Tests.Accounts;

/// <summary>A browser without scripts, for the forms that are posted.</summary>
internal sealed class FormBrowser(TestSite site) : IDisposable
{
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = new Uri(site.Url),
    };

    private (Uri Address, Dictionary<string, string> Fields)? sent;

    public Uri Address { get; private set; } = new(site.Url);

    public string Page { get; private set; } = "";

    public bool IsOnTheBoard => Address.AbsolutePath == "/";

    public async Task GoAsync(string path) => await ShowAsync(await client.GetAsync(path));

    public async Task SendAsync(string form, params (string Name, string Value)[] typed)
    {
        var markup = Assert.Single(Page.Split("<form"), part => part.Contains($"name=\"_handler\" value=\"{form}\""));
        var fields = Regex
            .Matches(markup.Split("</form>")[0], "type=\"hidden\" name=\"(\\w+)\" value=\"(.*?)\"")
            .ToDictionary(field => field.Groups[1].Value, field => field.Groups[2].Value);
        foreach (var (name, value) in typed)
        {
            fields[name] = value;
        }

        sent = (Address, fields);
        await SendAgainAsync();
    }

    public async Task SendAgainAsync() =>
        await ShowAsync(await client.PostAsync(sent!.Value.Address, new FormUrlEncodedContent(sent.Value.Fields)));

    public async Task SignInAsync(string who, string password)
    {
        await GoAsync("/sign-in");
        await SendAsync("sign-in", ("Email", Cast.Email(who)), ("Password", password));
    }

    public string Marked(string attribute) => Regex.Match(Page, $"{attribute}[^>]*>([^<]+)<").Groups[1].Value;

    public void Dispose() => client.Dispose();

    private async Task ShowAsync(HttpResponseMessage reply)
    {
        Address = reply.EnsureSuccessStatusCode().RequestMessage!.RequestUri!;
        Page = WebUtility.HtmlDecode(await reply.Content.ReadAsStringAsync());
    }
}
