using System.Text.RegularExpressions;

namespace LADR.Core.Geography;

/// <summary>
/// ISO 3166-1. LADR uses the two-letter codes; files also give the three-letter ones, or English names.
/// </summary>
internal static partial class CountryCodes
{
    private const string Accented = "ÀÁÂÃÄÅÇÈÉÊËÍÎÏÑÓÔÕÖÚÜ";
    private const string Unaccented = "AAAAAACEEEEIIINOOOOUU";

    private static readonly Lazy<Dictionary<string, string>> ByCodeOrName = new(Load);
    private static readonly Lazy<Dictionary<string, string>> Names = new(() =>
        Lines().ToDictionary(line => line[..2], line => line.Split(';', '/')[2])
    );

    /// <summary>The usual English name, or the code itself if it is not listed.</summary>
    public static string NameOf(string code) => Names.Value.GetValueOrDefault(code, code);

    /// <summary>The ISO code in place of one that is widely used for it: the European Union writes UK and EL.</summary>
    public static string? Iso(string? code) =>
        code switch
        {
            "UK" => "GB",
            "EL" => "GR",
            _ => code,
        };

    /// <summary>Any two letters pass, since ISO leaves some to users and a State may be newer than the list.</summary>
    public static string? TwoLetters(string code) => code.Length == 2 ? Iso(code) : Find(code);

    /// <summary>
    /// The country of a code or a whole name, in any case and word order. Null for any other, and for a name that two
    /// countries share, such as Congo or Korea.
    /// </summary>
    public static string? Find(string codeOrName)
    {
        var key = Iso(KeyOf(codeOrName))!;
        return ByCodeOrName.Value.GetValueOrDefault(key) ?? (LeftToUsers().IsMatch(key) ? key : null);
    }

    private static string KeyOf(string name)
    {
        var letters = name.ToUpperInvariant()
            .Where(c => c is not ('\'' or '’' or '.' or (>= '\u0300' and <= '\u036F')))
            .Select(c => Accented.Contains(c) ? Unaccented[Accented.IndexOf(c)] : c);
        var words = Word().Matches(string.Concat(letters)).Select(word => word.Value).ToList();
        if (words.Count > 1)
        {
            words.RemoveAll(word => word is "THE" or "OF" or "AND");
            words = words.ConvertAll(word => word == "ST" && words.Count > 1 ? "SAINT" : word);
        }

        return string.Join(' ', words.Order(StringComparer.Ordinal));
    }

    private static IEnumerable<string> Lines()
    {
        using var reader = new StreamReader(typeof(CountryCodes).Assembly.GetManifestResourceStream("countries.csv")!);
        return reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1);
    }

    private static Dictionary<string, string> Load()
    {
        var countries = new Dictionary<string, string>();
        foreach (var line in Lines())
        {
            foreach (var name in line.Split(';', '/'))
            {
                countries[KeyOf(name)] = line[..2];
            }
        }

        return countries;
    }

    [GeneratedRegex(@"[\p{L}\d?]+")]
    private static partial Regex Word();

    [GeneratedRegex("^(AA|Q[M-Z]|X[A-Z]|ZZ)$")]
    private static partial Regex LeftToUsers();
}
