using LADR.Core.Access;
using LADR.Core.Notifications.Notices;

namespace LADR.Core.Accounts;

/// <summary>The mails that tell users of each change to the way that they sign in.</summary>
internal static class SignInLetters
{
    public static Letter PasswordChanged(User user) =>
        Warning("Your LADR password was changed", $"The password of {user.Email} was changed.");

    public static Letter AuthenticatorAdded(User user) =>
        Warning(
            "An authenticator was added to your LADR account",
            $"To sign in as {user.Email}, you now also need a code from an authenticator app."
        );

    public static Letter AuthenticatorRemoved(User user) =>
        Warning(
            "The authenticator was removed from your LADR account",
            $"The password alone now signs in as {user.Email}. The recovery codes no longer work."
        );

    public static Letter DirectoryLinked(User user) =>
        Warning(
            "Your LADR account was linked to a directory",
            $"An account in your organisation's directory can now sign in as {user.Email}."
        );

    public static Letter DirectoryUnlinked(User user) =>
        Warning(
            "Your LADR account was unlinked from the directory",
            $"The directory can no longer be used to sign in as {user.Email}."
        );

    private static Letter Warning(string subject, string text) =>
        new(subject, $"{text} If you did not expect this, tell your super user at once.");
}
