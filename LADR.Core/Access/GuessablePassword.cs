namespace LADR.Core.Access;

/// <summary>
/// Finds a password that is long only in looks. A common word, a year, a run of keys or a repeat is one choice to a
/// guesser, however many characters it has.
/// </summary>
internal static class GuessablePassword
{
    private const int FewestChoices = 5;
    private const int ShortestPiece = 3;
    private const string LookAlikes = "@4310$57!";
    private const string Letters = "aaeiossti";

    private static readonly string[] Words = (
        "password passwort passphrase pass motdepasse contrasena senha parol secret secure security letmein welcome "
        + "changeme change default admin administrator root user super login guest test testing demo temp master "
        + "iloveyou love hello trustno monkey dragon shadow sunshine princess football baseball superman batman "
        + "starwars whatever computer internet spring summer autumn winter january february march april june july "
        + "august september october november december ladr icao gadss distress rescue search aircraft aviation "
        + "airline pilot mayday boeing airbus operator this that the new"
    ).Split(' ');

    private static readonly string[] Runs =
    [
        .. new[]
        {
            "abcdefghijklmnopqrstuvwxyz",
            "012345678901234567890",
            "!@#$%^&*()",
            "qwertyuiopasdfghjklzxcvbnm",
            "qwertzuiopasdfghjklyxcvbnm",
            "azertyuiopqsdfghjklmwxcvbn",
            "1qaz2wsx3edc4rfv5tgb6yhn",
            "qazwsxedcrfvtgbyhn",
            "1q2w3e4r5t6y7u8i9o0p",
            "1a2b3c4d5e6f7g8h9",
        }.SelectMany(run => new[] { run, string.Concat(run.Reverse()) }),
    ];

    public static bool Is(string password, string email)
    {
        var text = password.ToLowerInvariant();
        var address = email.Trim().ToLowerInvariant();
        string[] words = [.. Words, address, .. address.Split('@', '.', '-', '_')];
        var choices = 0;
        for (var at = 0; at < text.Length && choices < FewestChoices; choices++)
        {
            at += PieceLength(text, at, words);
        }

        return choices < FewestChoices || RepeatsAShortPassword(text);
    }

    private static bool RepeatsAShortPassword(string text) =>
        Enumerable
            .Range(1, Math.Min(PasswordRules.Shortest - 1, text.Length / 2))
            .Any(period => text.EndsWith(text[..^period], StringComparison.Ordinal));

    private static int PieceLength(string text, int at, string[] words)
    {
        for (var length = text.Length - at; length >= ShortestPiece; length--)
        {
            var piece = text.Substring(at, length);
            var isRepeat = text.IndexOf(piece, StringComparison.Ordinal) < at || piece.All(c => c == piece[0]);
            var isRun = Array.Exists(Runs, run => run.Contains(piece, StringComparison.Ordinal));
            var isYear = length == 4 && int.TryParse(piece, out var year) && year is >= 1900 and < 2100;
            if (isRepeat || isRun || isYear || words.Contains(piece) || words.Contains(InLetters(piece)))
            {
                return length;
            }
        }

        return 1;
    }

    private static string InLetters(string piece) =>
        string.Concat(piece.Select(c => LookAlikes.IndexOf(c) is >= 0 and var index ? Letters[index] : c));
}
