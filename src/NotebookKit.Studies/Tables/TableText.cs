using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace NotebookKit.Studies;

/// <summary>A table as CSV, Markdown or plain text.</summary>
internal static partial class TableText
{
    public static string Csv(Table table)
    {
        using var text = new StringWriter();
        using (
            var csv = new CsvWriter(
                text,
                new CsvConfiguration(CultureInfo.InvariantCulture)
                {
                    NewLine = "\n",
                    ShouldQuote = field => field.Field?.AsSpan().IndexOfAny(",\"\r\n;") >= 0,
                }
            )
        )
        {
            for (int row = -1; row < table.RowCount; row++)
            {
                for (int column = 0; column < table.Columns.Count; column++)
                {
                    object? value = row < 0 ? table.Columns[column] : table[row, column];
                    string field = Table.Text(value);
                    csv.WriteField(
                        !Table.IsNumber(value) && field is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]
                            ? "'" + field
                            : field
                    );
                }
                csv.NextRecord();
            }
        }
        return text.ToString();
    }

    /// <summary>Reads one of the kit's own CSV files. Numbers become decimals, which keep their printed digits.</summary>
    public static Table ReadCsv(TextReader reader)
    {
        using var csv = new CsvParser(reader, CultureInfo.InvariantCulture);
        var records = new List<string[]>();
        while (csv.Read())
            records.Add(csv.Record!);
        static object? Value(string field) =>
            field == "" ? null
            : int.TryParse(field, NumberStyles.None, CultureInfo.InvariantCulture, out int whole) ? whole
            : decimal.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) ? number
            : field;
        return new(
            records[0].Select(name => name.Replace('_', ' ')),
            records.Skip(1).Select(record => record.Select(Value))
        );
    }

    public static string EscapeMarkdown(string text) => MarkdownSigns().Replace(text.ReplaceLineEndings(" "), @"\$0");

    public static string Markdown(Table table)
    {
        string Line(Func<int, string> cell) =>
            $"| {string.Join(" | ", table.Columns.Select((_, column) => cell(column)))} |\n";
        var shown = table.Columns.Select((_, column) => table.Shown(column)).ToArray();
        return (table.Title == "" ? "" : $"**{EscapeMarkdown(table.Title)}**\n\n")
            + Line(column => EscapeMarkdown(table.Columns[column]))
            + Line(column => table.IsNumeric(column) ? "---:" : "---")
            + string.Concat(
                Enumerable
                    .Range(0, table.RowCount)
                    .Select(row =>
                        Line(column =>
                            table.IsBest(row, column)
                                ? $"**{EscapeMarkdown(shown[column](row))}**"
                                : EscapeMarkdown(shown[column](row))
                        )
                    )
            )
            + (table.Note == "" ? "" : $"\n{EscapeMarkdown(table.Note)}\n");
    }

    public static string MarkdownComment(Table table) =>
        $"<!-- {Provenance.Stamp(table.Provenance).ReplaceLineEndings(" ").Replace("<", "&lt;").Replace(">", "&gt;")} -->\n";

    /// <summary>In the W3C's layout for what stands beside a CSV file.</summary>
    public static string CsvMetadata(Table table, string path) =>
        JsonSerializer.Serialize(
            new Dictionary<string, string>
            {
                ["@context"] = "http://www.w3.org/ns/csvw",
                ["url"] = Uri.EscapeDataString(Path.GetFileName(path)),
                ["dc:title"] = table.Title,
                ["dc:description"] = table.Note,
                ["dc:provenance"] = Provenance.Stamp(table.Provenance),
            }
        ) + "\n";

    public static string Plain(Table table)
    {
        int[] rows = table.RowsToShow();
        var columns = table
            .Columns.Select(
                (name, column) =>
                {
                    var shown = table.Shown(column);
                    string[] cells = [name, .. rows.Select(row => row < 0 ? "…" : shown(row).ReplaceLineEndings(" "))];
                    var (width, numeric) = (Math.Min(80, cells.Max(cell => cell.Length)), table.IsNumeric(column));
                    return cells.Select(cell => numeric ? cell.PadLeft(width) : cell.PadRight(width)).ToArray();
                }
            )
            .ToArray();
        var lines = Enumerable
            .Range(0, rows.Length + 1)
            .Select(row => string.Join("  ", columns.Select(column => column[row])).TrimEnd());
        return string.Join(
            '\n',
            ((string[])[table.Title, .. lines, rows.Contains(-1) ? $"{table.RowCount} rows" : "", table.Note]).Where(
                line => line != ""
            )
        );
    }

    [GeneratedRegex(@"[\\`*_\[\]<>|&$~#]")]
    private static partial Regex MarkdownSigns();
}
