namespace LADR.Core.Access;

/// <summary>Length makes a password strong; rules about classes of character only make it hard to remember.</summary>
internal static class PasswordRules
{
    public const int Shortest = 12;
    public const int Longest = 200;
    private const int FewestDistinct = 5;

    /// <param name="email">The address of the user whose password it is.</param>
    public static string? Problem(string password, string email)
    {
        if (password.Length is < Shortest or > Longest)
        {
            return $"A password needs {Shortest} to {Longest} characters.";
        }

        if (password.Distinct().Count() < FewestDistinct)
        {
            return $"A password needs at least {FewestDistinct} different characters.";
        }

        if (GuessablePassword.Is(password, email))
        {
            return "That password is easy to guess. Avoid common passwords, your email address, repeats, and runs "
                + "such as 1234 or qwerty. A few unrelated words make a good one.";
        }

        return null;
    }
}
