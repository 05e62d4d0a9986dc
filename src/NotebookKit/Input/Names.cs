using System.Text.RegularExpressions;
using F23.StringSimilarity;

namespace NotebookKit.Extending;

/// <summary>Names as users type them: letter case, spaces, hyphens and underscores do not matter.</summary>
public static partial class Names
{
    private const int MostQuotedLetters = 80;
    private const int MostListedOptions = 100;

    /// <summary>Counts the letters to add, drop or change, where exchanging two neighbours counts once.</summary>
    private static readonly OptimalStringAlignment Edits = new();

    /// <summary>A name in code as files and the command line spell it: <c>FlowTime</c> is <c>flow-time</c>.</summary>
    public static string Kebab(string name) => WordStart().Replace(name, "-").ToLowerInvariant();

    /// <summary>An enum's value as files and the command line spell it.</summary>
    public static string Kebab(Enum value) => Kebab(value.ToString());

    /// <summary>Whether two spellings are of one name.</summary>
    public static bool Same(string first, string second) => Plain(first) == Plain(second);

    /// <summary>
    /// A name as a person sees it: with accents composed, one plain space for any white space, and nothing invisible.
    /// </summary>
    public static string AsSeen(string name)
    {
        bool isPlainWord = !name.AsSpan().ContainsAnyExceptInRange('!', '~');
        if (isPlainWord)
            return name;
        string visible = Invisible().Replace(name, "");
        return WhiteSpace().Replace(visible, " ").Trim().Normalize();
    }

    /// <summary>The option that has this name. If there is none, it throws <see cref="Unknown"/>.</summary>
    public static T Find<T>(string kind, string name, IEnumerable<T> options, Func<T, string> nameOf)
    {
        T[] all = [.. options];
        int index = Array.FindIndex(all, option => Same(nameOf(option), name));
        return index >= 0 ? all[index] : throw Unknown(kind, name, all.Select(nameOf));
    }

    /// <summary>The complaint about a name that is not allowed. It lists those that are, and suggests one.</summary>
    /// <param name="kind">What was to be named, such as "solver".</param>
    /// <param name="name">The name that was given.</param>
    /// <param name="allowed">The names that are known.</param>
    public static BadInputException Unknown(string kind, string name, IEnumerable<string> allowed)
    {
        string[] options = [.. allowed];
        if (options.Length == 0)
            return new($"Unknown {kind} {Quote(name)}: there are none to choose from.");

        string listed = string.Join(", ", options.Take(MostListedOptions).Select(Printable));
        string more = options.Length > MostListedOptions ? ", …" : "";
        return new($"Unknown {kind} {Quote(name)}.{Suggestion(name, options)} Allowed: {listed}{more}.");
    }

    /// <summary>Users' text in quotes, made fit for a one-line message.</summary>
    public static string Quote(string text) => $"'{Printable(text)}'";

    internal static string Printable(string text) =>
        string.Concat(Shorten(text).Select(letter => char.IsControl(letter) ? '?' : letter));

    /// <summary>Whether a name is one letter, or one exchange of letters, from another.</summary>
    internal static bool IsSlip(string typed, string name) => Edits.Distance(Plain(Shorten(typed)), Plain(name)) <= 1;

    /// <summary>An item by its number, given from 0 and shown from 1, and its name if it has one.</summary>
    internal static string Place(string kind, int index, string? name) =>
        name is null ? $"{kind} {index + 1}" : $"{kind} {index + 1} ({Quote(name)})";

    /// <summary>An item's name for a table, or else its number, given from 0 and shown from 1.</summary>
    internal static object OrNumber(string? name, int index) => name ?? (object)(index + 1);

    /// <summary>The nearest option is suggested if about a third of the letters, or fewer, would change.</summary>
    private static string Suggestion(string name, string[] options)
    {
        string typed = Plain(Shorten(name));
        string nearest = options.MinBy(option => Edits.Distance(Plain(option), typed))!;
        int mostEdits = Math.Max(1, (typed.Length + 1) / 3);
        return Edits.Distance(Plain(nearest), typed) <= mostEdits ? $" Did you mean '{nearest}'?" : "";
    }

    private static string Shorten(string text)
    {
        if (text.Length <= MostQuotedLetters)
            return text;
        bool cutsCharacter = char.IsLowSurrogate(text[MostQuotedLetters]);
        int length = cutsCharacter ? MostQuotedLetters - 1 : MostQuotedLetters;
        return text[..length] + "…";
    }

    private static string Plain(string name) =>
        AsSeen(name).Replace("-", "").Replace("_", "").Replace(" ", "").ToLowerInvariant();

    /// <summary>Marks of format, such as a soft hyphen, and what is no character and so cannot be normalised.</summary>
    [GeneratedRegex(@"[\p{Cf}\uFFFE]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"\s+")]
    private static partial Regex WhiteSpace();

    [GeneratedRegex("(?<=[a-z0-9])(?=[A-Z])")]
    private static partial Regex WordStart();
}
