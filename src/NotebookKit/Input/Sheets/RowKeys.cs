using System.Globalization;
using System.Text.RegularExpressions;

namespace NotebookKit;

/// <summary>Groups a sheet's rows by the job, machine or instance that a column names.</summary>
internal static partial class RowKeys
{
    /// <summary>Compares two spellings of a job's or a machine's name.</summary>
    public static readonly IEqualityComparer<string> Comparer = EqualityComparer<string>.Create(
        (first, second) => Names.AsSeen(first!).Equals(Names.AsSeen(second!), StringComparison.OrdinalIgnoreCase),
        key => Names.AsSeen(key).GetHashCode(StringComparison.OrdinalIgnoreCase)
    );

    /// <summary>
    /// Keys compare as they are seen, in any letter case. An empty cell repeats the one above, and 1.0 is 1.
    /// </summary>
    public static IGrouping<string, SheetRow>[] Group(IEnumerable<SheetRow> rows, int column)
    {
        var keyed = new List<(string Key, SheetRow Row)>();
        string key = "";
        foreach (var row in rows)
        {
            string written = row.Key(column);
            if (written != "")
                key = WithoutSpareZeros(written);
            keyed.Add((key, row));
        }
        return [.. keyed.GroupBy(entry => entry.Key, entry => entry.Row, Comparer)];
    }

    /// <summary>The numbers in keys such as M1, M2, M10, or null unless all have one after the same prefix.</summary>
    public static int[]? Numbers(IEnumerable<string> keys)
    {
        Match[] parts = [.. keys.Select(key => Numbered().Match(Names.AsSeen(key)))];
        var prefixes = parts.Select(part => part.Groups["prefix"].Value).Distinct(StringComparer.OrdinalIgnoreCase);
        if (!parts.All(part => part.Success) || prefixes.Count() > 1)
            return null;
        return [.. parts.Select(part => int.Parse(part.Groups["digits"].ValueSpan, CultureInfo.InvariantCulture))];
    }

    public static bool IsNumber(string key) => key.All(char.IsAsciiDigit);

    private static string WithoutSpareZeros(string key)
    {
        var whole = WholeNumber().Match(Names.AsSeen(key));
        return whole.Success ? whole.Groups["digits"].Value : key;
    }

    [GeneratedRegex("^(?<prefix>[^0-9]*)(?<digits>[0-9]{1,9})$")]
    private static partial Regex Numbered();

    /// <summary>Such as 7, 007 or 7.0, but not 7.000, which could be seven thousand.</summary>
    [GeneratedRegex("^0{0,9}(?<digits>[0-9]{1,9})(?:[.,]0{1,2})?$")]
    private static partial Regex WholeNumber();
}
