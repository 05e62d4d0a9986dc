using System.Text.RegularExpressions;

namespace NotebookKit.Extending;

/// <summary>
/// A table as people save it: a header in any letter case and order, over rows that may be empty.
/// Every cell knows its place, so that each complaint can name it.
/// </summary>
public sealed partial class Sheet
{
    /// <summary>How far down a file its header is looked for, below a title.</summary>
    public const int MostTitleLines = 50;

    private const int LongestHeader = 200;

    /// <summary>Takes the header and all the records after it.</summary>
    /// <param name="records">Each record's line in its file, and its cells.</param>
    /// <param name="separator">What parted the cells, or null where numbers were stored as numbers.</param>
    public Sheet(IEnumerable<(int Line, string[] Cells)> records, char? separator)
    {
        SheetRow[] all = [.. records.Select(record => new SheetRow(this, record.Line, record.Cells))];
        Require.Range(all.Length, 1, int.MaxValue, "the number of records");
        Header = all[0];
        Rows = [.. all.Skip(1).Where(HoldsData)];
        if (Rows.Count == 0)
            throw BadInputException.At(Header.Line, "no rows follow the header. Add some.");
        RequireHeaders(separator);
        Numbers = new(Rows.SelectMany(row => row.Cells), separator);
    }

    /// <summary>The row that names the columns.</summary>
    public SheetRow Header { get; }

    /// <summary>The rows that hold something.</summary>
    public IReadOnlyList<SheetRow> Rows { get; }

    internal CellNumbers Numbers { get; }

    /// <summary>Whether a cell is one of these names, whatever its unit, letter case and punctuation.</summary>
    public static bool IsNamed(string cell, params IEnumerable<string> names) =>
        cell.Length < LongestHeader && names.Select(Plain).Contains(Plain(cell));

    /// <summary>The position of the column that has one of these names, from 0, or else −1.</summary>
    public int Find(params string[] names)
    {
        int[] found = [.. Enumerable.Range(0, Header.Cells.Length).Where(at => IsNamed(Header.Cells[at], names))];
        if (found.Length > 1)
            throw Header.Fault(found[1], $"this and column {found[0] + 1} both give the {names[0]}. Keep one.");
        return found.Length == 1 ? found[0] : -1;
    }

    /// <summary>A header without its unit, letter case and punctuation: "Due date (days)" is "duedate".</summary>
    internal static string Plain(string header) =>
        string.Concat(Unit().Replace(Names.AsSeen(header), "").Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static int LastFilled(SheetRow row) =>
        Array.FindLastIndex(row.Cells, cell => !string.IsNullOrWhiteSpace(cell));

    /// <summary>Files that were joined end to end repeat their header.</summary>
    private bool HoldsData(SheetRow row) => LastFilled(row) >= 0 && !row.Cells.SequenceEqual(Header.Cells);

    private void RequireHeaders(char? separator)
    {
        int lastNamed = LastFilled(Header);
        string cure =
            separator == ','
                ? "If the file has decimal commas, separate the columns by semicolons, or write decimals with a point."
                : "Name the column, or remove the value.";
        foreach (var row in Rows)
        {
            int last = LastFilled(row);
            if (last > lastNamed)
                throw row.Fault(last, $"this value has no header. {cure}");
        }
    }

    [GeneratedRegex(@"\s*[(\[][^()\[\]]*[)\]]\s*$", RegexOptions.RightToLeft)]
    private static partial Regex Unit();
}
