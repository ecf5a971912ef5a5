using System.Text.RegularExpressions;

namespace LADR.Tests.Browser.Forms;

/// <summary>The life of one account. A password is stored as a hash, so the next form proves it by using it.</summary>
internal static class AccountForms
{
    private const string Email = "first@ladr.example";

    public static FormVisit[] All { get; } =
    [
        new(
            "SetUpPage",
            "{set-up}",
            "Set up",
            ("Email", Email),
            ("Organisation", "Régie"),
            ("Your name", "First keeper"),
            ("New password", Password("first"), "")
        ),
        new(
            "AccountPage",
            "/account",
            "Change password",
            ("Current password", Password("first"), ""),
            ("New password", Password("second"), "")
        )
        {
            Then = async scene => Assert.Null(await scene.Site.SignInRefusalAsync(Email, Password("second"))),
        },
        new("ForgottenPage", "/password/forgotten", "Send me a link", ("Email", Email, ""))
        {
            Then = async scene =>
            {
                string? Link() => scene.Mail.To(Email).Select(mail => LinkIn(mail.Text, "password")).Max();
                await Wait.Until(() => Link() is { Length: > 0 });
                scene.Values["link"] = Link()!;
                await scene.Tab.ForgetSignInAsync();
            },
        },
        new("PasswordPage", "{link}", "Save and sign in", ("New password", Password("third"), "")),
        new(
            "AuthenticatorPage",
            "/account/authenticator",
            "Turn on",
            ("Current password", Password("third"), ""),
            ("Code from the app", "{code}", "")
        )
        {
            Choose = async scene =>
                scene.Values["code"] = AuthenticatorApp.Code(
                    await scene.Tab.Page.Locator("[data-key]").InnerTextAsync()
                ),
            Then = async scene =>
            {
                var codes = await scene.Tab.Page.Locator("[data-secret]").InnerTextAsync();
                scene.Values["recovery"] = codes.Split('\n')[0];
                await scene.Tab.ForgetSignInAsync();
            },
        },
        new("SignInPage", "/sign-in", "Sign in", ("Email", Email, ""), ("Password", Password("third"), "")),
        new("CodePage", null, "Sign in", ("Code", "{recovery}", "")) { Then = scene => scene.Tab.WaitUntilLiveAsync() },
        new("AuthenticatorPage", "/account/authenticator", "Turn off", ("Current password", Password("third"), ""))
        {
            Then = async scene => Assert.Null(await scene.Site.SignInRefusalAsync(Email, Password("third"))),
        },
    ];

    public static string LinkIn(string text, string page) => Regex.Match(text, $@"http\S+/{page}\?token=\S+").Value;

    private static string Password(string which) => $"{which} é {Cast.Password}";
}
