using System.Globalization;
using System.Text.RegularExpressions;

namespace NotebookKit.Studies;

/// <summary>
/// A table as people save it: a header that may stand below a title, in any letter case and order, over rows that may be empty.
/// Every cell knows its place, so that each complaint can name it.
/// </summary>
internal sealed partial class Sheet
{
    public const int MostTitleLines = 50;

    private readonly Lazy<char?> decimalMark;
    private readonly char separator;

    /// <param name="records">The header and all after it.</param>
    /// <param name="separator">What parted the cells, or 0 where numbers were stored as numbers.</param>
    public Sheet(IEnumerable<(int Line, string[] Cells)> records, char separator)
    {
        Row[] all = [.. records.Select(record => new Row(this, record.Line, record.Cells))];
        (Header, this.separator) = (all[0], separator);
        // Files that were joined end to end repeat their header.
        Rows =
        [
            .. all.Skip(1)
                .Where(row => !row.Cells.All(string.IsNullOrWhiteSpace) && !row.Cells.SequenceEqual(Header.Cells)),
        ];
        if (Rows.Count == 0)
            throw new BadInputException($"line {Header.Line}: no rows follow the header. Add some.");
        int width = Array.FindLastIndex(Header.Cells, name => name.Trim() != "") + 1;
        foreach (var row in Rows.Where(row => row.Cells.Skip(width).Any(cell => cell.Trim() != "")))
        {
            throw row.Fault(
                Array.FindLastIndex(row.Cells, cell => cell.Trim() != ""),
                $"this value has no header.{(separator == ',' ? " If the file has decimal commas, separate the columns by semicolons, or write decimals with a point." : " Name the column, or remove the value.")}"
            );
        }
        decimalMark = new(() =>
            Rows.SelectMany(row => row.Cells)
                .Select(cell => cell.Trim())
                .Where(cell => Fraction().IsMatch(cell) && !Doubtful().IsMatch(cell))
                .Select(cell => cell[cell.LastIndexOfAny(['.', ','])])
                .Distinct()
                .ToArray()
                is [var only]
                ? only
                : null
        );
    }

    public Row Header { get; }

    public IReadOnlyList<Row> Rows { get; }

    /// <summary>A header without its unit, letter case and punctuation, so that "Due date (days)" is "duedate".</summary>
    public static string Plain(string header) =>
        string.Concat(Unit().Replace(header, "").Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>Text with the full-width digits of East Asian keyboards as plain ones.</summary>
    public static string Digits(string text) =>
        text.AsSpan().ContainsAnyInRange('，', '９')
            ? string.Concat(text.Select(c => c is >= '，' and <= '９' ? (char)(c - '０' + '0') : c))
            : text;

    public static bool Has(IEnumerable<string> cells, params string[] names) =>
        cells.Any(cell => cell.Length < 200 && names.Any(name => Plain(name) == Plain(cell)));

    /// <summary>The column that has one of these names, or −1.</summary>
    public int Find(params string[] names) =>
        Header.Cells.Index().Where(cell => Has([cell.Item], names)).Select(cell => cell.Index).ToArray() switch
        {
            [] => -1,
            [var only] => only,
            [var first, var second, ..] => throw Header.Fault(
                second,
                $"this and column {first + 1} both give the {names[0]}. Keep one."
            ),
        };

    private double? Parse(Row row, int column)
    {
        string text = Digits(row.Text(column)).Replace('−', '-');
        if (Spaced().IsMatch(text))
            text = string.Concat(text.Where(c => !char.IsWhiteSpace(c) && c is not ('\'' or '’')));
        if (Doubtful().IsMatch(text))
        {
            // Without other numbers to go by, only the mark that is usual with the separator is trusted.
            char mark = text[^4],
                usual = separator == ';' ? ',' : '.';
            bool isDecimal =
                (separator == 0 && mark == '.')
                || (
                    decimalMark.Value is { } known ? known == mark
                    : mark == usual ? true
                    : throw row.Fault(
                        column,
                        $"{Names.Quote(text)} could be {text.Replace($"{mark}", "")} or {text.Replace(mark, '.')}. Write it without a thousands separator, or add a 0 to its decimals."
                    )
                );
            text = text.Replace($"{mark}", isDecimal ? "." : "");
        }
        else if (Grouped().Match(text) is { Success: true } grouped)
        {
            text = text.Replace(grouped.Groups[1].Value, "");
        }

        return
            double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number)
            ? number
            : null;
    }

    [GeneratedRegex(@"\s*[(\[][^()\[\]]*[)\]]\s*$", RegexOptions.RightToLeft)]
    private static partial Regex Unit();

    [GeneratedRegex(@"^[-+]?([0-9]*[.,][0-9]+|[0-9]{1,3}(\.[0-9]{3})+,[0-9]+|[0-9]{1,3}(,[0-9]{3})+\.[0-9]+)$")]
    private static partial Regex Fraction();

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Doubtful();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}(\1[0-9]{3})*((?!\1)[.,][0-9]+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([\s'’][0-9]{3})+([.,][0-9]+)?$")]
    private static partial Regex Spaced();

    [GeneratedRegex(@"^(#N/A|#[A-Z/0]+[!?]|nan|n/a|-?inf(inity)?)$", RegexOptions.IgnoreCase)]
    private static partial Regex Failure();

    internal readonly record struct Row(Sheet Sheet, int Line, string[] Cells)
    {
        /// <summary>A cell without the apostrophe that keeps a spreadsheet from running it. A column of −1 is empty.</summary>
        public string Text(int column) =>
            ((uint)column < Cells.Length ? Cells[column].Trim() : "") is var text
            && text is ['\'', '=' or '+' or '-' or '@', ..]
                ? text[1..]
                : text;

        /// <summary>A cell that names a job, a machine or a run. What a spreadsheet leaves of a failed formula or a sum is no name.</summary>
        public string Key(int column) =>
            Text(column) is var text && Failure().IsMatch(text) ? throw Bad(column, "a number or a name")
            : Line == Sheet.Rows[^1].Line && text.ToLowerInvariant() is "total" or "sum"
                ? throw Fault(column, "this looks like a row of totals. Remove it, or give it another name.")
            : Digits(text);

        public double? TryNumber(int column) => Sheet.Parse(this, column);

        public double Number(int column) => TryNumber(column) ?? throw Bad(column, "a number such as 12.5");

        public BadInputException Bad(int column, string wanted) =>
            Fault(
                column,
                Text(column) == ""
                    ? $"the cell is empty, but must hold {wanted}."
                    : $"{Names.Quote(Text(column))} must be {wanted}."
            );

        public BadInputException Fault(int column, string message) =>
            new(
                $"line {Line}, column {column + 1}{(Line != Sheet.Header.Line && Sheet.Header.Text(column) is { Length: > 0 } name ? $" ({Names.Quote(name)})" : "")}: {message}"
            );
    }
}
