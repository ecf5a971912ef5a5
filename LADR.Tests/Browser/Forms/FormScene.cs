using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace LADR.Tests.Browser.Forms;

/// <summary>A server and a tab, in which forms are filled in and compared with the database.</summary>
internal sealed class FormScene(TestSite site, Tab tab, MailServer mail)
{
    private const string TypedInto =
        ":is(textarea, input:not([type=checkbox], [type=radio], [type=file], [type=hidden]))"
        + ":not([readonly], :disabled):visible";

    private const string Red = ":is(.mud-input-error, .notice[role=alert], .mud-alert-filled-warning):visible";

    public TestSite Site => site;

    public Tab Tab => tab;

    public MailServer Mail => mail;

    public Dictionary<string, string> Values { get; } = [];

    public string Fill(string text) =>
        Values.Aggregate(text, (filled, value) => filled.Replace($"{{{value.Key}}}", value.Value));

    public async Task VisitAsync(FormVisit visit)
    {
        var form = await OpenAsync(visit);
        await Expect(form.Locator(TypedInto)).ToHaveCountAsync(visit.Fields.Length);
        foreach (var field in visit.Fields)
        {
            await Box(form, field).SelectTextAsync();
            await Box(form, field).PressSequentiallyAsync(Fill(field.Text));
            await Box(form, field).BlurAsync();
        }

        var button = form.GetByRole(AriaRole.Button, new() { Name = visit.Verb, Exact = true });
        await Expect(button).ToBeEnabledAsync();
        foreach (var field in visit.Fields)
        {
            await Expect(Box(form, field)).ToHaveValueAsync(Fill(field.Text));
        }

        var before = await RowsAsync();
        var isPosted = await form.GetAttributeAsync("method") == "post";
        await SendTwiceAsync(button, isPosted);
        await (visit.Then?.Invoke(this) ?? Task.CompletedTask);
        await AssertKeptAsync(visit, before);
        await Expect(tab.Page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);

        // Nothing marks the end of the second sending, and red would come just after it.
        await Task.Delay(200);
        var red = await tab.Page.Locator(Red, new() { HasNotText = "Phone them" }).AllInnerTextsAsync();
        Assert.True(red.Count == 0, $"It was saved, and shows: {string.Join(" | ", red)}");
    }

    /// <summary>Rows of one table that say the same of a visit. Notifications repeat it for each address.</summary>
    public IEnumerable<string> Repeats(FormVisit visit, List<string[]> rows) =>
        from field in visit.Fields.Take(1)
        where field.Stored != "" && !visit.IsSearch
        let pattern = field.PatternIn(this)
        from row in rows
        where row[0] != "Delivery"
        let cells = string.Join(' ', row.Where(cell => pattern.IsMatch(cell)))
        where cells != ""
        group row by (Table: row[0], Text: row[0] == "AuditEntry" ? Array.Find(row, IsText) : cells) into same
        where same.Count() > 1
        select $"{visit.Component} is stored {same.Count()} times: {same.Key}";

    /// <summary>Every row of the database: its table, then each cell as <c>Column=value</c>.</summary>
    public Task<List<string[]>> RowsAsync() =>
        site.Store.ReadAsync(async db =>
        {
            List<string[]> rows = [];
            await db.Database.OpenConnectionAsync();
            foreach (var table in db.Model.GetRelationalModel().Tables.Select(table => table.Name))
            {
                await using var command = db.Command($"SELECT * FROM \"{table}\"");
                await using var reader = await command.ExecuteReaderAsync();
                while (await reader.ReadAsync())
                {
                    var columns = Enumerable.Range(0, reader.FieldCount);
                    rows.Add([table, .. columns.Select(at => $"{reader.GetName(at)}={Plain(reader.GetValue(at))}")]);
                }
            }

            return rows;
        });

    private static bool IsText(string cell) => cell.StartsWith("Text=", StringComparison.Ordinal);

    private static string Plain(object value) =>
        Regex.Replace(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "", @"\\u[0-9A-Fa-f]{4}", escape =>
            Regex.Unescape(escape.Value)
        );

    private static ILocator Box(ILocator form, TypedField field) =>
        form.GetByLabel(field.Label, new() { Exact = true }).And(form.Page.Locator(TypedInto));

    private async Task<ILocator> OpenAsync(FormVisit visit)
    {
        if (visit.Path is not null)
        {
            await tab.GoAsync(Fill(visit.Path));
        }

        foreach (var name in visit.Openers)
        {
            var asTab = tab.Page.GetByRole(AriaRole.Tab, new() { Name = name, Exact = true });
            await tab.Button(name).Or(asTab).First.ClickAsync();
        }

        await (visit.Choose?.Invoke(this) ?? Task.CompletedTask);
        var button = tab.Button(visit.Verb).Or(tab.Button(visit.VerbAtFirst ?? visit.Verb));
        return tab.Page.Locator("form, [role=dialog]").Filter(new() { Has = button });
    }

    private async Task SendTwiceAsync(ILocator button, bool isPosted)
    {
        if (isPosted)
        {
            var loaded = new TaskCompletionSource();
            tab.Page.Load += (_, _) => loaded.TrySetResult();
            await button.ClickAsync();
            await loaded.Task.WaitAsync(Wait.Limit);
            await tab.Page.ReloadAsync();
        }
        else
        {
            // The page stops the second half of a double click. These two both reach the server.
            await button.EvaluateAsync("button => { button.click(); button.click(); }");
        }
    }

    private async Task AssertKeptAsync(FormVisit visit, List<string[]> before)
    {
        var deadline = DateTime.UtcNow + Wait.Limit;
        while (true)
        {
            var kept = visit.IsSearch
                ? Uri.UnescapeDataString(tab.Page.Url)
                : string.Join('\n', (await RowsAsync()).Select(Line).Except(before.Select(Line)));
            var lost = visit.Fields.Where(field => !field.PatternIn(this).IsMatch(kept)).ToList();
            if (lost.Count == 0)
            {
                return;
            }

            Assert.True(DateTime.UtcNow < deadline, $"Not kept: {string.Join(", ", lost)}. Kept: {kept}");
            await Task.Delay(100);
        }

        static string Line(string[] row) => string.Join('|', row);
    }
}
