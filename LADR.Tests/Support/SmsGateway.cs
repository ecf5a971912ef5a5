namespace LADR.Tests.Support;

/// <summary>A real Kannel on loopback, whose messages end at Kannel's own fake SMS centre. It routes only +44.</summary>
internal sealed class SmsGateway : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly List<Daemon> daemons = [];
    private readonly int centrePort = Loopback.FreePort();
    private readonly string centre = Needs.Program("fakesmsc", "/usr/lib/kannel/test");
    private readonly int sendPort = Loopback.FreePort();

    public string Url => $"http://127.0.0.1:{sendPort}/cgi-bin/sendsms";

    public string Password { get; } = Guid.NewGuid().ToString("N");

    /// <summary>What the SMS centre has printed, a line for each message.</summary>
    public string Received => daemons[^1].Output;

    public async Task Start()
    {
        await StartWithoutCentre();
        await StartCentre();
    }

    public async Task StartWithoutCentre()
    {
        var boxPort = Loopback.FreePort();
        var settings = folder.File("kannel.conf");
        await File.WriteAllTextAsync(
            settings,
            $"""
            group = core
            admin-port = {Loopback.FreePort()}
            admin-interface = 127.0.0.1
            admin-password = {Password}
            smsbox-port = {boxPort}
            smsbox-interface = 127.0.0.1

            group = smsc
            smsc = fake
            port = {centrePort}
            our-host = 127.0.0.1
            connect-allow-ip = 127.0.0.1
            allowed-prefix = "+44"

            group = smsbox
            bearerbox-host = 127.0.0.1
            sendsms-port = {sendPort}
            sendsms-interface = 127.0.0.1

            group = sendsms-user
            username = ladr
            password = {Password}

            """
        );
        daemons.Add(new Daemon(Needs.Program("bearerbox"), [settings]));
        await daemons[0].UntilListening(boxPort);
        daemons.Add(new Daemon(Needs.Program("smsbox"), [settings]));
        await Wait.Until(() => daemons[1].Output.Contains("Connected to bearerbox", StringComparison.Ordinal));
    }

    public async Task StartCentre()
    {
        daemons.Add(new Daemon(centre, ["-H", "127.0.0.1", "-r", $"{centrePort}", "-m", "0", "1 2 text unused"]));
        await Wait.Until(() => daemons[0].Output.Contains("Fakesmsc client connected", StringComparison.Ordinal));
    }

    public void Dispose()
    {
        daemons.ForEach(daemon => daemon.Dispose());
        folder.Dispose();
    }
}
