using System.Security.Claims;
using LADR.Console.Auth;
using LADR.Core.Access;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Server;

namespace LADR.Tests.Components;

internal static class PageUsers
{
    public static SignedIn OnAPageAs(this TestLadr ladr, string name)
    {
        var user = new ClaimsIdentity([new Claim(ClaimTypes.NameIdentifier, $"{ladr.As(name).Id}")], "test");
        var authentication = new ServerAuthenticationStateProvider();
        authentication.SetAuthenticationState(Task.FromResult(new AuthenticationState(new ClaimsPrincipal(user))));
        return new SignedIn(authentication, ladr.Get<Roster>());
    }
}
