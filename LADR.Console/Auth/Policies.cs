using LADR.Console.Api;
using LADR.Core.Access;
using LADR.Core.Reference;
using Microsoft.AspNetCore.Authorization;

namespace LADR.Console.Auth;

/// <summary>
/// Who may open a page or call a route. These only keep doors shut; Core checks again on every action.
/// </summary>
internal static class Policies
{
    /// <summary>Any user or key that is not suspended. It is what a bare <c>[Authorize]</c> means.</summary>
    public const string Caller = "Caller";

    /// <summary>One who has the read privilege.</summary>
    public const string Reader = "Reader";

    public const string SuperUser = "SuperUser";

    /// <summary>Any user or key of a contributing organisation.</summary>
    public const string Contributor = "Contributor";

    /// <summary>Any user or key of the administrator's organisation.</summary>
    public const string Administrator = "Administrator";

    public const string Directory = "Directory";

    public static void AddPolicies(this IServiceCollection services)
    {
        static AuthorizationPolicy Where(Func<Viewer, bool> test) => new([new ViewerRequirement(test)], []);

        services.AddSingleton<IAuthorizationHandler, ViewerHandler>();
        services
            .AddAuthorizationBuilder()
            .SetDefaultPolicy(Where(_ => true))
            .AddPolicy(Caller, Where(_ => true))
            .AddPolicy(Reader, Where(viewer => viewer.May(Privileges.Read)))
            .AddPolicy(SuperUser, Where(viewer => viewer.IsSuperUser))
            .AddPolicy(Contributor, Where(viewer => viewer.Organisation.IsContributor))
            .AddPolicy(Directory, Where(ContactDirectory.IsOpenTo))
            .AddPolicy(Administrator, Where(viewer => viewer.IsAdministrator));
    }

    private sealed record ViewerRequirement(Func<Viewer, bool> Test) : IAuthorizationRequirement;

    private sealed class ViewerHandler(Roster roster) : AuthorizationHandler<ViewerRequirement>
    {
        protected override Task HandleRequirementAsync(
            AuthorizationHandlerContext context,
            ViewerRequirement requirement
        )
        {
            var viewer = roster.ViewerOf(context.User);
            if (!viewer.IsNobody && requirement.Test(viewer))
            {
                context.Succeed(requirement);
            }

            return Task.CompletedTask;
        }
    }
}
