using LADR.Core.Audit;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Events;

public sealed class EventActionTests
{
    [Fact]
    public async Task Each_act_is_open_to_its_own_roles_alone()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.LoadFirsAsync(TestAreas.Washington);
        var actions = ladr.Get<EventActions>();
        var id = (await ladr.SendAsync(ladr.Report())).EventId!.Value;
        async Task<string> Allowed(Func<Core.Access.Viewer, Task<Result>> act)
        {
            List<string> allowed = [];
            foreach (var name in Cast.Everyone().Select(o => o.Name))
            {
                var result = await act(ladr.As(name));
                Assert.Equal(name == Cast.Tracker, result.Kind == ResultKind.NotFound);
                allowed.AddRange(result.Kind is ResultKind.Done or ResultKind.Invalid ? [name] : []);
            }

            return string.Join(' ', allowed);
        }

        Assert.Equal("operator", await Allowed(viewer => actions.ValidateAsync(viewer, id, EventValidation.Genuine)));
        Assert.Equal(
            "rcc operator admin",
            await Allowed(viewer => actions.AddIdentityAsync(viewer, id, IdentifierKind.Callsign, "AAL1"))
        );
        Assert.Equal("rcc operator admin", await Allowed(viewer => actions.MergeAsync(viewer, id, id)));
        Assert.Equal(
            "mcc rcc ansp operator state admin",
            await Allowed(viewer => actions.AcknowledgeAsync(viewer, id))
        );
        Assert.Equal(
            "mcc rcc ansp operator state admin",
            await Allowed(viewer => actions.AddNoteAsync(viewer, id, "Seen."))
        );
        Assert.Equal("rcc state admin", await Allowed(viewer => actions.HoldAsync(viewer, id, "Inquiry")));

        var audited = await ladr.Store.ReadAsync(db => db.Set<AuditEntry>().CountAsync(entry => entry.EventId == id));
        Assert.Equal(1 + 1 + 6 + 6 + 3, audited);
        var own = await ladr.SingleEventAsync(Cast.Mcc);
        Assert.Empty(await ladr.Get<EventQueries>().LogAsync(own));
        Assert.Equal((0, 0, 1), (own.Holds.Count, own.AddedIdentity.Count, own.Acknowledgements.Count));
    }

    [SkippableTheory, BothStores]
    public async Task A_new_device_or_activation_code_resets_a_false_activation_and_a_cancellation_does_not(
        StoreKind store
    )
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var report = ladr.Report().After(-100) with { Activation = "100001" };
        var id = (await ladr.SendAsync(report)).EventId!.Value;
        async Task<EventValidation> After(Report next)
        {
            await ladr.Get<EventActions>().ValidateAsync(ladr.As(Cast.Operator), id, EventValidation.FalseActivation);
            await ladr.SendAsync(next);
            return (await ladr.SingleEventAsync()).Validation.Value;
        }

        Assert.Equal(EventValidation.FalseActivation, await After(report.After(10)));
        Assert.Equal(EventValidation.Undetermined, await After(report.After(20) with { Activation = "100002" }));
        Assert.Equal(EventValidation.Undetermined, await After(report.After(30) with { DataSource = "SATCOM" }));
        Assert.Equal(
            EventValidation.FalseActivation,
            await After(report.After(40) with { Activation = "100004", DataSource = "OTHER" })
        );
    }

    [SkippableTheory, BothStores]
    public async Task Identity_added_by_hand_is_found_and_suggests_a_merge_but_correlates_nothing(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var rcc = ladr.As(Cast.Rcc);
        var id = (await ladr.SendAsync(ladr.Report())).EventId!.Value;
        Assert.True(
            (await ladr.Get<EventActions>().AddIdentityAsync(rcc, id, IdentifierKind.Registration, "xa-bjh")).IsDone
        );

        var found = Assert.Single(
            (await ladr.Get<EventQueries>().SearchAsync(rcc, new EventSearch { Text = "xa bjh" })).Items
        );
        Assert.Null(found.Aircraft.Registration);
        Assert.Empty(
            (await ladr.Get<EventQueries>().SearchAsync(ladr.As(Cast.Mcc), new EventSearch { Text = "xa bjh" })).Items
        );

        var other = await ladr.SendAsync(ladr.Report() with { Address = null, Registration = "XA-BJH" });
        Assert.NotEqual(id, other.EventId);
        Assert.Equal(
            other.EventId,
            Assert.Single((await ladr.Get<RelatedEvents>().OfAsync(rcc, found)).PossiblySame).Id
        );
    }

    [SkippableTheory, BothStores]
    public async Task Undoing_a_merge_gives_each_event_its_own_again_and_no_report_merges_them_anew(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var actions = ladr.Get<EventActions>();
        var rcc = ladr.As(Cast.Rcc);
        var byAddress = ladr.Report().After(-100);
        var byRegistration = byAddress.After(1).At(37.6, -77.5) with { Address = null, Registration = "N123AA" };
        var one = (await ladr.SendAsync(byAddress)).EventId!.Value;
        var other = (await ladr.SendAsync(byRegistration)).EventId!.Value;
        await actions.ValidateAsync(ladr.As(Cast.Operator), one, EventValidation.FalseActivation);
        await actions.ValidateAsync(ladr.As(Cast.Operator), other, EventValidation.Genuine);
        await actions.HoldAsync(rcc, other, "Inquiry");

        Assert.True((await actions.MergeAsync(rcc, one, other)).IsDone);
        ladr.Clock.Advance(TimeSpan.FromSeconds(1));
        await ladr.SendAsync(byRegistration.After(10));
        await ladr.SendAsync(byAddress.After(20));
        var merged = await ladr.SingleEventAsync();
        Assert.Equal(
            (4, EventValidation.Genuine, 1),
            (merged.PositionCount, merged.Validation.Value, merged.Holds.Count)
        );

        Assert.True((await actions.UndoMergeAsync(rcc, one, other)).IsDone);
        await ladr.SendAsync(byRegistration.After(30) with { Address = byAddress.Address });

        var events = await ladr.EventsAsync();
        Assert.Equal(
            [(one, 2, EventValidation.FalseActivation, 0), (other, 3, EventValidation.Genuine, 1)],
            events.Select(e => (e.Id, e.PositionCount, e.Validation.Value, e.Holds.Count))
        );
        Assert.All(await ladr.TrackAsync(events[0]), p =>
            Assert.Equal((null, PositionMarks.None), (p.Registration, p.Flags))
        );
    }

    [Fact]
    public async Task A_merge_needs_rights_on_both_events_and_a_reason_if_their_addresses_differ()
    {
        await using var ladr = await TestLadr.StartAsync();
        var own = (await ladr.SendAsync(ladr.Report())).EventId!.Value;
        var foreign = (await ladr.SendAsync(ladr.Report() with { Operator = "BAW", Address = "400001" }))
            .EventId!
            .Value;

        Assert.Equal(
            ResultKind.NotFound,
            (await ladr.Get<EventActions>().MergeAsync(ladr.As(Cast.Operator), own, foreign)).Kind
        );
        Assert.Equal(
            ResultKind.Conflict,
            (await ladr.Get<EventActions>().MergeAsync(ladr.As(Cast.Rcc), own, foreign)).Kind
        );
        Assert.Equal(2, (await ladr.EventsAsync()).Count);
    }
}
