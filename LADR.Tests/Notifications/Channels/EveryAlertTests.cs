using System.Runtime.CompilerServices;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Channels.Voice;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Words;

namespace LADR.Tests.Notifications.Channels;

/// <summary>
/// <c>every-alert.txt</c> shows each kind of notification as mail, SMS, AFTN and call. After a change of words, run this with
/// <c>LADR_REWRITE=1</c>, and read the file aloud.
/// </summary>
public sealed class EveryAlertTests
{
    private static readonly EventFacts Plain = Envelopes.Facts;
    private static readonly RescueFacts Case = new(EmergencyPhase.Distress, "North RCC", null);

    [Fact]
    public void Each_kind_reads_as_the_file_shows()
    {
        var path = Beside("every-alert.txt");
        var text = string.Join("\n", Kinds().Select(kind => Describe(kind.Name, kind.Notice)));
        if (Environment.GetEnvironmentVariable("LADR_REWRITE") == "1")
        {
            File.WriteAllText(path, text);
        }

        Assert.Equal(File.ReadAllText(path), text, ignoreLineEndingDifferences: true);
    }

    [Fact]
    public void The_first_line_of_each_says_what_has_happened_and_what_to_do() =>
        Assert.All(Kinds().Where(kind => kind.Notice.Event is not null), kind =>
        {
            var envelope = Envelopes.To("ops@rcc.example", kind.Notice);
            var firstLine = EmailMessage.Write(envelope, new("LADR", "ladr@ladr.example")).TextBody!.Split('\n')[0];

            Assert.InRange(firstLine.IndexOf(new Wording(envelope).WhatToDo!, StringComparison.Ordinal), 20, 200);
        });

    private static string Beside(string name, [CallerFilePath] string source = "") =>
        Path.Combine(Path.GetDirectoryName(source)!, name);

    private static IEnumerable<(string Name, Notice Notice)> Kinds()
    {
        foreach (var cause in Enum.GetValues<Cause>().Except([Cause.Summoned]))
        {
            yield return ($"{cause}", NoticeOf(cause));
        }

        // A lifted hold is told by a letter, which is no alert.
        foreach (var kind in Enum.GetValues<SummonsKind>().Except([SummonsKind.HoldLifted]))
        {
            yield return (
                $"{kind}",
                Of(Cause.Summoned, Plain with { Rescue = Case }) with
                {
                    Summons = new(kind, "North RCC"),
                }
            );
        }

        var validated = Plain with
        {
            Validation = "false-activation",
            ValidatedBy = "Example Air",
            ValidationReason = "Crew confirms",
        };
        yield return ("False activation", Of(Cause.Validated, validated));
        yield return (
            "Cancelled, with an open case",
            Of(Cause.Cancelled, Plain with { Status = "cancelled", Rescue = Case })
        );
        yield return (
            "Cancelled, with another event",
            Of(Cause.Cancelled, Plain with { Status = "cancelled" }) with
            {
                OtherOpenEvent = Guid.Empty,
            }
        );
        yield return (
            "A phase, after a cancellation",
            Of(Cause.PhaseChanged, Plain with { Status = "cancelled", Rescue = Case })
        );
        yield return (
            "A test beacon, confirmed",
            Of(Cause.Validated, Plain with { TestBeacon = true, Validation = "genuine" })
        );
        yield return (
            "An impact, to one told of a doubtful position",
            NoticeOf(Cause.DoubtfulMatch) with
            {
                Reason = Reason.SignOfImpact,
                Cause = Cause.SignOfImpact,
            }
        );
        yield return ("Already cancelled", Of(Cause.FirstMatch, Plain with { Status = "cancelled" }));
        yield return (
            "Coarse position",
            Of(Cause.FirstMatch, Plain with { Point = new(54, -21.5), Flags = ["coarse"] })
        );
        yield return ("No position", Of(Cause.FirstMatch, Plain with { Point = null, Firs = [], NearbyFirs = [] }));
        yield return ("Test beacon", Of(Cause.FirstMatch, Plain with { TestBeacon = true }));
        yield return (
            "Out of sight",
            Of(Cause.DoubtContradicted, Plain with { Point = null }) with
            {
                IsOutOfSight = true,
            }
        );
        yield return (
            "Called in without sight",
            new(Reason.Letter, Envelopes.Now)
            {
                Letter = RescueWording.CallWithoutSight("North RCC", "+44 7700 900123"),
            }
        );
        yield return ("Test", new(Reason.Test, Envelopes.Now));
    }

    private static Notice Of(Cause cause, EventFacts facts) =>
        new(cause.ToReason(), Envelopes.Now) { Cause = cause, Event = facts };

    private static Notice NoticeOf(Cause cause) =>
        cause switch
        {
            Cause.DoubtfulMatch => Of(
                cause,
                Plain with
                {
                    Unconfirmed = new(new(-12.5, 101.25), Envelopes.Now, ["YMMM"], []),
                }
            ) with
            {
                IsDoubtful = true,
            },
            Cause.EnteredFir or Cause.ReturnedToFir => Of(cause, Plain) with { Fir = "EGGX" },
            Cause.Validated => Of(cause, Plain with { Validation = "genuine", ValidatedBy = "Example Air" }),
            Cause.SignalLost => Of(cause, Plain with { Status = "silent" }),
            Cause.Cancelled => Of(cause, Plain with { Status = "cancelled", CancelledBy = "Example MCC" }),
            Cause.Closed => Of(
                cause,
                Plain with
                {
                    Rescue = Case with { Closure = ClosureOutcome.Landed, ClosureReason = "On the ground at EINN" },
                }
            ),
            Cause.PhaseChanged or Cause.CoordinatorChanged => Of(cause, Plain with { Rescue = Case }),
            Cause.CaseChanged => Of(cause, Plain with { Rescue = Case }) with
            {
                News = [new(EventLogKind.Note, "Example Air", "No answer by radio.")],
            },
            Cause.OperatorAnswered => Of(
                cause,
                Plain with
                {
                    Remarks = [new(OperatorAnswer.Checking, "Example Air", null)],
                }
            ),
            Cause.WentBack => Of(cause, Plain with { WentBackTo = Envelopes.Now.AddMinutes(-20) }),
            _ => Of(cause, Plain),
        };

    private static string Describe(string name, Notice notice)
    {
        var envelope = Envelopes.To("EGGXZOZX", notice) with { Id = Guid.Empty };
        using var mail = EmailMessage.Write(
            envelope with
            {
                Address = "ops@rcc.example",
            },
            new("LADR", "ladr@ladr.example")
        );
        var aftn = AftnMessage
            .Write(envelope, new() { Originator = "EUECLADR" }, 1, Envelopes.Now)
            .Split('\u0002')[1]
            .Split("\r\n");

        // The facts are the same lines in each, so only the first kind shows them.
        var isFirst = notice is { Cause: Cause.FirstMatch } && notice.Event == Plain;
        var paragraphs = mail.TextBody!.ReplaceLineEndings("\n").Trim().Split("\n\n");
        (string Label, string Text)[] parts =
        [
            ("Subject", mail.Subject!),
            (
                "Mail",
                string.Join(
                    '\n',
                    paragraphs.Take(
                        isFirst ? paragraphs.Length
                        : notice.Reason == Reason.Test ? 2
                        : 1
                    )
                )
            ),
            ("SMS", SmsText.Write(envelope)),
            (
                "AFTN",
                string.Join(
                    '\n',
                    aftn[..^1].TakeWhile(line => isFirst || !line.StartsWith("POSITION:", StringComparison.Ordinal))
                )
            ),
            ("Call", CallScript.Message(envelope)),
        ];
        var lines = parts.SelectMany(part =>
            part.Text.Split('\n')
                .SelectMany(Wrap)
                .Select((line, index) => $"{(index == 0 ? part.Label : ""), -8}{line}")
        );
        return $"== {name}\n{string.Join('\n', lines)}\n";
    }

    private static IEnumerable<string> Wrap(string line) =>
        System.Text.RegularExpressions.Regex.Matches(line, @"\S.{0,139}(?=\s|$)").Select(match => match.Value);
}
