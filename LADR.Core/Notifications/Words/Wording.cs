using System.Globalization;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Words;

/// <summary>The words that every channel shares. Whatever a contributor sent comes out as one short line.</summary>
internal sealed class Wording(Envelope envelope)
{
    private const int MaxIdentifier = 24;
    private const string NotThere = "is not where you were told";
    private static readonly Uri NoLinks = new("about:blank");
    private static readonly string[] DoubtingFlags =
    [
        "failed-checks",
        "coarse",
        "frozen",
        "jump",
        "future-time",
        "late",
    ];
    private readonly Notice notice = envelope.Notice;

    /// <summary>What must be read before anything else. A test says so in production too.</summary>
    public string? Marking => envelope.Marking ?? (notice.Reason == Reason.Test ? "TEST" : null);

    public string Headline => Headlines.Of(notice);

    /// <summary>The marking, the sender and what happened: the start of every subject and short message.</summary>
    public string Opening => Join(Marking, notice.Letter is null ? "LADR" : "LADR:", Headline);

    public string Subject
    {
        get
        {
            if (notice.Event is null)
            {
                return Opening;
            }

            if (notice.IsOutOfSight)
            {
                return $"{Opening}: {Aircraft} {NotThere}";
            }

            var place = FactLines.Position(Point, plain: false, IsCoarse);
            var where = Point is null ? $"({place})" : Join(IsCoarse ? null : "at", place);
            return Join($"{Opening}:", Aircraft, where, Airspace);
        }
    }

    public string Explanation => Headlines.Explanation(notice);

    public string? WhatToDo => Words.WhatToDo.Of(notice);

    /// <summary>The one or two identifiers that people know an aircraft by.</summary>
    public string Aircraft
    {
        get
        {
            var aircraft = notice.Event!.Aircraft;
            string?[] best = [aircraft.Callsign, aircraft.Registration];
            string?[] others = [aircraft.Address, aircraft.Selcal, .. aircraft.Beacons];
            var known = best.Any(id => id is not null)
                ? best.OfType<string>().Distinct()
                : others.OfType<string>().Take(1).DefaultIfEmpty("unidentified").Prepend(notice.Event.Operator);
            return string.Join(' ', known.Select(id => OneLine(id, MaxIdentifier)));
        }
    }

    /// <summary>The position for channels that have no degree sign.</summary>
    public string PlainPosition => notice.IsOutOfSight ? NotThere : FactLines.Position(Point, plain: true, IsCoarse);

    public DateTime PositionTime => Doubt?.Time ?? notice.Event!.PositionTime;

    public string? Airspace =>
        FactLines.Airspace(Doubt?.Firs ?? notice.Event!.Firs, Doubt?.NearbyFirs ?? notice.Event!.NearbyFirs);

    /// <summary>The doubts about that position, for a channel with no room for their sentences.</summary>
    public string? ShortCaution
    {
        get
        {
            var doubts = notice.IsDoubtful ? ["unconfirmed"] : notice.Event!.Flags.Intersect(DoubtingFlags).ToList();
            return doubts.Count == 0 ? null : $"({string.Join(", ", doubts)})";
        }
    }

    public string? Link =>
        notice.IsOutOfSight ? null : LinkTo(notice.Event is { } facts ? $"/events/{facts.Id}" : notice.Letter?.Path);

    public string? MuteLink => LinkTo(notice.MutePath);

    /// <summary>Who said what the headline says, for a channel with no room for the sentences.</summary>
    public string? Author =>
        notice.Reason switch
        {
            Reason.Cancelled => notice.Event!.CancelledBy,
            Reason.Validated => notice.Event!.ValidatedBy,
            Reason.OperatorAnswer => notice.Event!.Remarks is [var latest, ..] ? latest.Organisation : null,
            _ => notice.News is [.., var latest] ? latest.From : null,
        }
            is { } name
            ? $"by {OneLine(name, MaxIdentifier)}"
            : null;

    /// <summary>The start of that author's reason.</summary>
    public string? ShortReason =>
        notice is { Reason: Reason.Validated, Event.ValidationReason: { } reason }
            ? $"({OneLine(reason, MaxIdentifier)})"
            : null;

    private bool IsCoarse => Doubt?.IsCoarse ?? notice.Event!.Flags.Contains("coarse");

    /// <summary>Whoever is told only because of an unconfirmed position is given that one first.</summary>
    private UnconfirmedPlace? Doubt => notice.IsDoubtful ? notice.Event!.Unconfirmed : null;

    private GeoPoint? Point => Doubt?.Point ?? notice.Event!.Point;

    /// <summary>What happened and to which aircraft, for lists in the console.</summary>
    public static string Summary(Notice notice)
    {
        var words = new Wording(new Envelope(Guid.Empty, "", notice, NoLinks));
        return notice.Event is null ? words.Headline : $"{words.Headline}: {words.Aircraft}";
    }

    public static string Name(ChannelKind channel) =>
        channel is ChannelKind.Email or ChannelKind.Webhook or ChannelKind.Voice
            ? $"{channel}"
            : $"{channel}".ToUpperInvariant();

    /// <summary>The reason as the API spells it, such as <c>fir-transit</c>.</summary>
    public static string Name(Reason reason) => ApiNames.Of(reason);

    /// <summary>Removes line breaks and invisible characters, which could forge a header or hide a word.</summary>
    public static string OneLine(string text, int maxLength)
    {
        var visible = text.Select(c =>
            char.IsControl(c)
            || char.IsWhiteSpace(c)
            || char.IsSurrogate(c)
            || char.GetUnicodeCategory(c) == UnicodeCategory.Format
                ? ' '
                : c
        );
        var line = string.Join(' ', string.Concat(visible).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return line.Length <= maxLength ? line : line[..maxLength];
    }

    public static string Join(params IEnumerable<string?> parts) =>
        string.Join(' ', parts.Where(part => !string.IsNullOrEmpty(part)));

    public static string? Identifier(string? text) => text is null ? null : OneLine(text, MaxIdentifier);

    public IEnumerable<(string Label, string Value)> Facts(bool plain = false) => FactLines.Of(notice, plain);

    private string? LinkTo(string? path) =>
        path is null ? null : $"{envelope.PublicUrl.AbsoluteUri.TrimEnd('/')}/{path.TrimStart('/')}";
}
