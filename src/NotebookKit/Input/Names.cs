using System.Text.RegularExpressions;

namespace NotebookKit;

/// <summary>Names as users type them: letter case, hyphens and underscores do not matter.</summary>
internal static partial class Names
{
    public static string Kebab(string name) => WordStart().Replace(name, "-").ToLowerInvariant();

    public static string Kebab(Enum value) => Kebab(value.ToString());

    public static bool Same(string a, string b) => Plain(a) == Plain(b);

    /// <summary>Whether a name is one letter, or one exchange of letters, from another.</summary>
    public static bool IsSlip(string typed, string name) => Edits(Plain(Shorten(typed)), Plain(name)) <= 1;

    public static T Find<T>(string kind, string name, IEnumerable<T> options, Func<T, string> nameOf)
    {
        T[] all = [.. options];
        int index = Array.FindIndex(all, option => Same(nameOf(option), name));
        return index >= 0 ? all[index] : throw Unknown(kind, name, all.Select(nameOf));
    }

    public static BadInputException Unknown(string kind, string name, IEnumerable<string> allowed)
    {
        string[] all = [.. allowed];
        if (all.Length == 0)
            return new($"Unknown {kind} {Quote(name)}: there are none to choose from.");
        string typed = Plain(Shorten(name)),
            nearest = all.MinBy(option => Edits(Plain(option), typed))!;
        string hint =
            Edits(Plain(nearest), typed) <= Math.Max(1, (typed.Length + 1) / 3) ? $" Did you mean '{nearest}'?" : "";
        return new(
            $"Unknown {kind} {Quote(name)}.{hint} Allowed: {string.Join(", ", all.Take(100).Select(option => Quote(option)[1..^1]))}{(all.Length > 100 ? ", …" : "")}."
        );
    }

    /// <summary>An item by its number, given from 0 and shown from 1, and its name if it has one.</summary>
    public static string Place(string kind, int index, string? name) =>
        $"{kind} {index + 1}{(name is null ? "" : $" ({Quote(name)})")}";

    /// <summary>Users' text made fit for a one-line message.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(Shorten(text).Select(c => char.IsControl(c) ? '?' : c))}'";

    private static string Shorten(string text) =>
        text.Length > 80 ? text[..(char.IsLowSurrogate(text[80]) ? 79 : 80)] + "…" : text;

    private static string Plain(string name) =>
        name.Replace("-", "").Replace("_", "").Replace(" ", "").ToLowerInvariant();

    /// <summary>The letters to add, drop or change, where exchanging two neighbours counts once.</summary>
    private static int Edits(string a, string b)
    {
        int[] before = [],
            above = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            int[] row = [i, .. new int[b.Length]];
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(above[j], row[j - 1]) + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    row[j] = Math.Min(row[j], before[j - 2] + 1);
            }
            (before, above) = (above, row);
        }
        return above[^1];
    }

    [GeneratedRegex("(?<=[a-z0-9])(?=[A-Z])")]
    private static partial Regex WordStart();
}
