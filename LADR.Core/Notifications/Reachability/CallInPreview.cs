using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Reachability;

internal sealed record CallInForecast(bool SeesEvent, bool HasAddress, IReadOnlyList<OperationalContact> Phones);

/// <summary>What calling an organisation in would achieve, so that a centre knows when it must phone instead.</summary>
internal sealed class CallInPreview(Roster roster, Audience audience)
{
    /// <summary>Null for one who may not call anyone in, or for a name that is not known.</summary>
    public async Task<CallInForecast?> OfAsync(Viewer viewer, EventView view, string? name)
    {
        var organisation = roster.Current.AccreditedIn(view.ExerciseId).FirstOrDefault(one => one.Name == name);
        if (organisation is null || !roster.Renew(viewer).May(EventAct.Coordinate, view, roster.Current))
        {
            return null;
        }

        var called = roster.ViewerOf(organisation.Id);
        var listeners = await audience.CurrentAsync();
        return new CallInForecast(
            SeesEvent: CallInPlanner.Sees(called, view),
            HasAddress: CallInPlanner.AddressesOf(called, view, listeners.All).Count > 0,
            organisation.Contacts.FindAll(contact => !string.IsNullOrWhiteSpace(contact.Phone))
        );
    }
}
