using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.Data.Analysis;

namespace NotebookKit.Studies;

/// <summary>Rows and named columns that show in a notebook, convert to a frame and save to a file.</summary>
public sealed partial record Table
{
    private readonly Func<int, int, object?> cell;

    /// <summary>A table of the given rows, each with a value or null for every column.</summary>
    public Table(IEnumerable<string> columns, IEnumerable<IEnumerable<object?>> rows)
    {
        object?[][] cells = [.. rows.Select(row => row.ToArray())];
        (Columns, RowCount, cell) = ([.. columns], cells.Length, (row, column) => cells[row][column]);
        int uneven = Array.FindIndex(cells, row => row.Length != Columns.Count);
        if (uneven >= 0)
        {
            throw new BadInputException(
                $"Row {uneven + 1} has {cells[uneven].Length} values, but the table has {Columns.Count} columns."
            );
        }
    }

    /// <summary>A view that reads a cell only when asked, so that showing the ends of a huge frame is quick.</summary>
    internal Table(IEnumerable<string> columns, int rows, Func<int, int, object?> cell) =>
        (Columns, RowCount, this.cell) = ([.. columns], rows, cell);

    /// <summary>The file endings that <see cref="Save(string)"/> takes, each with its dot.</summary>
    public static IReadOnlyList<string> Formats { get; } = [".csv", ".md", ".tex", ".xlsx"];

    /// <summary>
    /// The <c>style</c> element with which <see cref="ToHtml"/> and <see cref="Claims.ToHtml"/> begin. A page of many
    /// tables can include it once and strip the copies.
    /// </summary>
    public static string HtmlStyle => TableHtml.Style;

    /// <summary>The columns' names.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The number of rows.</summary>
    public int RowCount { get; }

    /// <summary>The caption. <c>nbkit run</c> also saves each table that has one.</summary>
    public string Title { get; init; } = "";

    /// <summary>What a reader needs in order to trust the numbers: the budget, the scaling, the source.</summary>
    public string Note { get; init; } = "";

    /// <summary>The seeds and settings behind the numbers. Every saved file records it, with the kit's version.</summary>
    public string Provenance { get; init; } = "";

    /// <summary>The significant digits shown of a column's largest number; whole digits are never dropped. CSV files and frames keep everything.</summary>
    public int Digits
    {
        get;
        init => field = Require.Range(value, 1, 15);
    } = 5;

    /// <summary>The most rows that a notebook shows; a longer table shows its two ends.</summary>
    public int ShownRows
    {
        get;
        init => field = Require.Range(value, 2, 10_000);
    } = 40;

    /// <summary>Whether the cell in a row and column is set in bold.</summary>
    internal Func<int, int, bool> IsBest { get; init; } = (_, _) => false;

    /// <summary>Columns of one quantity, which share their decimals.</summary>
    internal string[] Alike { get; init; } = [];

    /// <summary>A value, by its row, counted from 0, and its column's name.</summary>
    public object? this[int row, string column] =>
        cell(Require.Range(row, 0, RowCount - 1, nameof(row)), IndexOf(column));

    internal object? this[int row, int column] => cell(row, column);

    /// <summary>A row for each object and a column for each of its properties, so that <c>MeanSeconds</c> becomes "mean seconds". Words in capitals stay so.</summary>
    public static Table From<T>(IEnumerable<T> rows)
    {
        var type = typeof(T);
        if (type.IsPrimitive || type.IsEnum || type == typeof(string) || type == typeof(decimal))
            return new(["value"], rows.Select(row => new object?[] { row }));
        var members = type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(p => p.GetIndexParameters().Length == 0)
            .Select(p => (p.Name, Read: (Func<object?, object?>)p.GetValue))
            .Concat(
                type.GetFields(BindingFlags.Public | BindingFlags.Instance)
                    .Select(f => (f.Name, Read: (Func<object?, object?>)f.GetValue))
            )
            .ToArray();
        return new(
            members.Select(member =>
                string.Join(
                    ' ',
                    WordStart()
                        .Split(member.Name)
                        .Where(word => word != "")
                        .Select(word => word.Length > 1 && !word.Any(char.IsLower) ? word : word.ToLowerInvariant())
                )
            ),
            rows.Select(row => members.Select(member => row is null ? null : member.Read(row)))
        );
    }

    /// <summary>A view of a frame.</summary>
    public static Table From(DataFrame frame) =>
        new(frame.Columns.Select(column => column.Name), (int)frame.Rows.Count, (row, column) => frame[row, column]);

    /// <summary>A view of a Deedle frame, with its row keys first.</summary>
    public static Table From<TRow, TColumn>(Deedle.Frame<TRow, TColumn> frame) => Frames.View(frame);

    /// <summary>A view of a Deedle series.</summary>
    public static Table From<TKey, TValue>(Deedle.Series<TKey, TValue> series) =>
        new(["key", "value"], series.KeyCount, (row, column) => column == 0 ? series.GetKeyAt(row)
            : series.TryGetAt(row) is { HasValue: true } value ? value.Value
            : null);

    /// <summary>An instance's data, such as a row for each operation of a job shop.</summary>
    public static Table From(Problem problem) =>
        new(problem.Tabulate().Columns, problem.Tabulate().Rows)
        {
            Note = string.Join(' ', problem.Notes),
            Provenance = $"Instance: {Studies.Provenance.Of(problem)}.",
        };

    /// <summary>A row for each point of a front.</summary>
    public static Table From(Front front) =>
        new(
            ["point", .. front.Problem.Objectives.Select(o => o.Name)],
            front.Select((s, i) => new object?[] { i + 1, s.Values.First, s.Values.Second })
        )
        {
            Digits = 8,
            Provenance = Studies.Provenance.Of(front),
        };

    /// <summary>A view of one column of a frame, under the column's name.</summary>
    public static Table FromColumn(DataFrameColumn column) =>
        new([column.Name], (int)column.Length, (row, _) => column[row]);

    /// <summary>
    /// Reads comma-separated text whose first line names the columns, with an underscore read as a space. A field of
    /// digits alone becomes an <c>int</c>, any other number a <c>decimal</c>, which keeps its printed digits, and an
    /// empty field null.
    /// </summary>
    /// <exception cref="BadInputException">The text is empty, is badly quoted, or has rows of unequal length.</exception>
    public static Table ParseCsv(string text) => TableCsv.Parse(text);

    /// <summary>One column's values.</summary>
    public IReadOnlyList<object?> Column(string name)
    {
        int column = IndexOf(name);
        return [.. Enumerable.Range(0, RowCount).Select(row => cell(row, column))];
    }

    /// <summary>One column's values as numbers, with NaN for an empty cell.</summary>
    public IReadOnlyList<double> Numbers(string name) =>
        [
            .. Column(name)
                .Select(
                    (value, row) =>
                        value is null ? double.NaN
                        : IsNumber(value) ? Convert.ToDouble(value, CultureInfo.InvariantCulture)
                        : throw new BadInputException(
                            $"Row {row + 1} of column {Names.Quote(name)} holds {Names.Quote(Text(value))}. Choose a column of numbers."
                        )
                ),
        ];

    /// <summary>Only these columns, in this order.</summary>
    public Table Select(params IEnumerable<string> columns)
    {
        int[] kept = [.. columns.Select(IndexOf)];
        return Like(
            new(kept.Select(column => Columns[column]), RowCount, (row, column) => cell(row, kept[column]))
            {
                IsBest = (row, column) => IsBest(row, kept[column]),
            }
        );
    }

    /// <summary>Only the rows where a column has this value.</summary>
    public Table Where(string column, object? value)
    {
        int[] kept = [.. Column(column).Index().Where(row => Text(row.Item) == Text(value)).Select(row => row.Index)];
        return Like(
            new(Columns, kept.Length, (row, at) => cell(kept[row], at)) { IsBest = (row, at) => IsBest(kept[row], at) }
        );
    }

    /// <summary>The mean of <paramref name="values"/> for each pair of a row key and a column key, with numbers in rising order and other keys as they first appear.</summary>
    public Table Pivot(string rows, string columns, string values) => Like(Frames.Pivot(this, rows, columns, values));

    /// <summary>The table with a column's numbers replaced by ranges that hold about equally many rows, so that a sampled parameter can be a factor.</summary>
    public Table Bin(string column, int ranges)
    {
        var (at, values) = (IndexOf(column), Numbers(column));
        double[] sorted = [.. Statistics.Sample(values).Order()];
        int RangeOf(double value) =>
            (int)((long)FirstAtLeast(sorted, value) * Require.Range(ranges, 1, 1000, nameof(ranges)) / sorted.Length);
        var groups = values.GroupBy(RangeOf).Select(range => (range.Key, From: range.Min(), To: range.Max())).ToArray();
        // Ranges are known by their text, so it needs enough digits to tell them apart.
        int digits = Enumerable
            .Range(2, 14)
            .FirstOrDefault(
                count => groups.DistinctBy(range => Format(range.From, count)).Count() == groups.Length,
                15
            );
        var bins = groups.ToDictionary(range => range.Key, range => new Level(range.From, range.To, digits));
        return Like(
            new(Columns, RowCount, (row, other) => other == at ? bins[RangeOf(values[row])] : cell(row, other))
            {
                IsBest = IsBest,
            }
        );
    }

    /// <summary>A Microsoft.Data.Analysis frame, with whole numbers as <c>long</c> and other numbers as <c>double</c>.</summary>
    public DataFrame ToDataFrame() => Frames.ToDataFrame(this);

    /// <summary>A Deedle frame with the rows numbered from 0.</summary>
    public Deedle.Frame<int, string> ToDeedle() => Frames.ToDeedle(this);

    /// <summary>CSV at full precision. Text that a spreadsheet would run as a formula gets a leading apostrophe.</summary>
    public string ToCsv() => TableCsv.Write(this);

    /// <summary>Markdown, with the title and the note.</summary>
    public string ToMarkdown() => TableText.Markdown(this);

    /// <summary>HTML as a notebook shows it, cut to <see cref="ShownRows"/> and 30 columns.</summary>
    public string ToHtml() => TableHtml.Write(this);

    /// <summary>A LaTeX float in the booktabs style, with the title as its caption and the note below.</summary>
    public string ToLatex() => TableLatex.Write(this);

    /// <summary>
    /// Saves all rows, as the file's ending says: <c>.csv</c>, <c>.md</c>, <c>.tex</c> or <c>.xlsx</c>. CSV has no place for the title, note and
    /// provenance, so they go beside it, in <c>NAME.csv-metadata.json</c>.
    /// </summary>
    public void Save(string path) =>
        Save(path, Names.Find("table format", Path.GetExtension(path), Formats, ending => ending));

    /// <summary>Saves all rows as CSV, as <see cref="Save(string)"/> does, whatever the file's ending.</summary>
    public void SaveCsv(string path) => Save(path, ".csv");

    internal void Save(string path, string format)
    {
        if (format == ".xlsx")
        {
            TextFile.Write(path, TableWorkbook.Write(this));
        }
        else
        {
            TextFile.Write(
                path,
                format == ".csv" ? ToCsv()
                    : format == ".tex" ? ToLatex()
                    : $"{ToMarkdown()}\n{TableText.MarkdownComment(this)}"
            );
        }

        if (format == ".csv" && !TextFile.IsDevice(path))
            TextFile.Write($"{path}-metadata.json", TableCsv.Metadata(this, path));
    }

    /// <summary>Aligned plain text, cut to <see cref="ShownRows"/>.</summary>
    public override string ToString() => TableText.Plain(this);

    internal static bool IsNumber(object? value) =>
        value is sbyte or byte or short or ushort or int or uint or long or ulong or float or double or decimal;

    /// <summary>A value in full, the same in every culture.</summary>
    internal static string Text(object? value) => CellText.InFull(value);

    /// <summary>
    /// A number to so many significant digits, from 1 to 15, the same in every culture. Whole digits are never dropped.
    /// A size below 0.0001 or from 10¹⁵ up gets an exponent and at most three digits, as in <c>1.5e-7</c>.
    /// </summary>
    public static string Format(double value, int digits) =>
        CellText.Rounded(value, Require.Range(digits, 1, CellText.MostDigits, nameof(digits)));

    /// <summary>
    /// A column's cells as a reader sees them, by row. Its fractions share a number of decimals, except those too small to keep two digits so.
    /// A decimal keeps its own, since that is how printed values are held.
    /// </summary>
    internal Func<int, string> Shown(int column)
    {
        double? Fraction(int row, int at) =>
            cell(row, at) switch
            {
                double number => number,
                float number => number,
                _ => null,
            };
        int[] alike =
        [
            .. Enumerable
                .Range(0, Columns.Count)
                .Where(other => other == column || (Alike.Contains(Columns[column]) && Alike.Contains(Columns[other]))),
        ];
        double[] sizes =
        [
            .. (RowCount <= 2000 ? Enumerable.Range(0, RowCount) : RowsToShow().Where(row => row >= 0))
                .SelectMany(_ => alike, Fraction)
                .OfType<double>()
                .Select(Math.Abs)
                .Where(size => size is >= 1e-4 and < 1e15),
        ];
        static int Places(double size, int digits) => Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(size)), 0, 15);
        int places =
            sizes.Length == 0
                ? 0
                : Math.Max(
                    Places(sizes.Max(), Digits),
                    Math.Min(Places(sizes.Min(), alike.Length > 1 ? Digits : 2), Places(sizes.Max(), Digits + 1))
                );
        while (places > 0 && sizes.All(size => Math.Round(size, places) == Math.Round(size, places - 1)))
            places--;
        return row =>
            Fraction(row, column) is not { } number ? Text(cell(row, column))
            : number == 0
            || (
                Math.Abs(number) is >= 1e-4 and < 1e15
                && (Places(Math.Abs(number), 2) <= places || Math.Round(number, places) == number)
            )
                ? (number + 0).ToString($"F{places}", CultureInfo.InvariantCulture)
            : Format(number, Math.Abs(number) < 1e15 ? Math.Min(Digits, 2) : Digits);
    }

    /// <summary>A column's distinct values: numbers and ranges in rising order, and anything else as it first appears.</summary>
    internal string[] Levels(string column)
    {
        object?[] values = [.. Column(column).DistinctBy(Text)];
        return
        [
            .. (
                values.All(value => IsNumber(value) || value is Level)
                    ? values.OrderBy(value =>
                        value is Level range ? range.From : Convert.ToDouble(value, CultureInfo.InvariantCulture)
                    )
                    : values.AsEnumerable()
            ).Select(Text),
        ];
    }

    /// <summary>The rows to show, with −1 where the middle is left out.</summary>
    internal int[] RowsToShow()
    {
        int end = Math.Max(1, ShownRows / 4);
        return RowCount <= ShownRows
            ? [.. Enumerable.Range(0, RowCount)]
            : [.. Enumerable.Range(0, end), -1, .. Enumerable.Range(RowCount - end, end)];
    }

    internal bool IsNumeric(int column) =>
        RowsToShow()
            .Where(row => row >= 0)
            .Select(row => cell(row, column))
            .OfType<object>()
            .DefaultIfEmpty("")
            .All(IsNumber);

    private static int FirstAtLeast(double[] sorted, double value) =>
        ~Array.BinarySearch(sorted, value, Comparer<double>.Create((a, b) => a < b ? -1 : 1));

    private int IndexOf(string name) =>
        Columns.ToList().IndexOf(name) is >= 0 and var exact
            ? exact
            : Names.Find("column", name, Columns.Index(), column => column.Item).Index;

    private Table Like(Table other) =>
        other with
        {
            Title = Title,
            Note = Note,
            Provenance = Provenance,
            Digits = Digits,
            ShownRows = ShownRows,
            Alike = Alike,
        };

    [GeneratedRegex("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_")]
    private static partial Regex WordStart();

    private sealed record Level(double From, double To, int Digits)
    {
        public override string ToString() => From == To ? Text(From) : $"{Format(From, Digits)}–{Format(To, Digits)}";
    }
}
