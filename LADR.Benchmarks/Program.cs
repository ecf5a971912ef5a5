using System.CommandLine;
using LADR.Benchmarks;
using LADR.Benchmarks.Measures;
using LADR.Benchmarks.Peers;

if (args is [Floor.Argument, var floorUrl, var floorFile])
{
    await Floor.ServeAsync(floorUrl, floorFile);
    return 0;
}

var measures = new Dictionary<string, Func<Run, Task>>
{
    ["start"] = StartUp.MeasureAsync,
    ["first-alert"] = FirstAlert.MeasureAsync,
    ["uploads"] = Uploads.MeasureAsync,
    ["email"] = EmailLatency.MeasureAsync,
    ["many-addresses"] = ManyAddresses.MeasureAsync,
    ["slow-link"] = SlowLink.MeasureAsync,
    ["long-event"] = LongEvent.MeasureAsync,
    ["refusals"] = Refusals.MeasureAsync,
    ["administration"] = AdministratorsWork.MeasureAsync,
    ["admin-pages"] = AdministratorsPages.MeasureAsync,
    ["queries"] = Queries.MeasureAsync,
    ["everything"] = Everything.MeasureAsync,
    ["limits"] = Limits.MeasureAsync,
    ["boards"] = Boards.MeasureAsync,
};
var chosen = new Argument<string[]>("measure") { Description = "All of them if none is named." };
chosen.AcceptOnlyFromAmong([.. measures.Keys]);
var quick = new Option<bool>("--quick") { Description = "Short runs on a tenth of the data, for tuning." };
var program = new Option<DirectoryInfo>("--program") { Description = "A published LADR, in place of this build." };
var command = new RootCommand("Measures LADR beside a floor and two peers, on loopback.") { chosen, quick, program };
command.SetAction(
    async (parsed, _) =>
    {
        var run = new Run(parsed.GetValue(quick), parsed.InvocationConfiguration.Output)
        {
            Program = Build.In(parsed.GetValue(program)?.FullName ?? AppContext.BaseDirectory),
        };
        run.Begin();
        var names = parsed.GetValue(chosen) ?? [];
        if (names.Length == 0)
        {
            names = [.. measures.Keys];
        }

        foreach (var name in names)
        {
            await measures[name](run);
        }
    }
);
return await command.Parse(args).InvokeAsync();
