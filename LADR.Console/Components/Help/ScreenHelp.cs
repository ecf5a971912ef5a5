using System.Reflection;
using Microsoft.AspNetCore.Components;

namespace LADR.Console.Components.Help;

/// <summary>The part of the manual that explains each screen.</summary>
internal static class ScreenHelp
{
    public static IReadOnlyDictionary<string, string> ByRoute { get; } =
        new Dictionary<string, string>
        {
            ["/"] = "duty-officer#the-board",
            ["/account"] = "super-user#your-own-account",
            ["/account/authenticator"] = "super-user#your-own-account",
            ["/accreditation"] = "administrator#accreditation",
            ["/admin/archives"] = "administrator#retention",
            ["/admin/audit"] = "administrator#the-admin-menu",
            ["/admin/checklist"] = "administrator#first-run",
            ["/admin/exercises"] = "exercises",
            ["/admin/feedback"] = "administrator#the-admin-menu",
            ["/admin/heartbeats"] = "administrator#the-admin-menu",
            ["/admin/notifications"] = "notifications#delivery",
            ["/admin/organisations"] = "administrator#the-list-of-organisations",
            ["/admin/organisations/import"] = "administrator#importing-a-spreadsheet",
            ["/admin/organisations/new"] = "administrator#accreditation",
            ["/admin/organisations/{Id:guid}"] = "administrator#accreditation",
            ["/admin/reference-data"] = "reference-data",
            ["/admin/reports"] = "administrator#the-monthly-report",
            ["/admin/service-levels"] = "administrator#the-admin-menu",
            ["/directory"] = "case#the-directory",
            ["/events"] = "duty-officer#finding-an-event",
            ["/events/{Id:guid}"] = "duty-officer#the-event-page",
            ["/events/{Id:guid}/debrief"] = "exercises#the-debrief",
            ["/exercises"] = "exercises",
            ["/exercises/new"] = "exercises#planning",
            ["/exercises/{Id:guid}"] = "exercises#directing",
            ["/exercises/{Id:guid}/debrief"] = "exercises#the-debrief",
            ["/feedback"] = "duty-officer#asking-for-help",
            ["/filters"] = "super-user#filters",
            ["/filters/new"] = "super-user#filters",
            ["/filters/{Id:guid}"] = "super-user#filters",
            ["/no-access"] = "super-user#what-your-organisation-sees",
            ["/not-found"] = "duty-officer#finding-an-event",
            ["/notifications"] = "notifications",
            ["/notifications/mail"] = "notifications#would-i-be-told",
            ["/notifications/would-i-be-told"] = "notifications#would-i-be-told",
            ["/organisation"] = "super-user",
            ["/organisation/contributor"] = "contributor",
            ["/organisation/notifications"] = "notifications",
            ["/organisation/users"] = "super-user#users",
            ["/password"] = "super-user#your-own-account",
            ["/password/forgotten"] = "super-user#your-own-account",
            ["/quarantine"] = "duty-officer#quarantine",
            ["/set-up"] = "administrator#first-run",
            ["/sign-in"] = "super-user#your-own-account",
            ["/sign-in/code"] = "super-user#your-own-account",
            ["/watch"] = "rescue#paper",
        };

    public static string AddressFor(Type? screen) =>
        screen?.GetCustomAttributes<RouteAttribute>().FirstOrDefault() is { } route
        && ByRoute.TryGetValue(route.Template, out var part)
            ? $"help/{part}"
            : "help";
}
