using System.Text.RegularExpressions;

namespace NotebookKit.Studies;

/// <summary>A table as CSV, Markdown or plain text.</summary>
internal static partial class TableText
{
    public static Table ReadCsv(TextReader reader) => Table.ParseCsv(reader.ReadToEnd());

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
