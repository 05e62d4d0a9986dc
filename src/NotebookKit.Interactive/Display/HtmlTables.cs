using System.Net;
using NotebookKit.Studies;

namespace NotebookKit.Interactive;

/// <summary>Tables and claims as HTML. Colours are translucent, so they suit light and dark themes.</summary>
internal static class HtmlTables
{
    public const string Style = """
        <style>
        div.nbkit { overflow-x: auto; font-size: 13px; margin: 4px 0 10px }
        div.nbkit table { border-collapse: collapse; table-layout: auto; margin: 0; font-size: inherit; font-variant-numeric: tabular-nums }
        div.nbkit table th, div.nbkit table td { padding: 3px 10px; text-align: left; vertical-align: top; border-bottom: 1px solid #8883 }
        div.nbkit table th { border-bottom-color: #888; vertical-align: bottom }
        div.nbkit table .number { text-align: right }
        div.nbkit table td.number, div.nbkit table td.short { white-space: nowrap }
        div.nbkit .title { font-weight: 600; margin: 0 0 4px }
        div.nbkit .note, div.nbkit details { opacity: .75; font-size: 12px; margin: 4px 0 0; max-width: 62em }
        div.nbkit .verdict { padding: 1px 8px; border-radius: 9px; white-space: nowrap; background: #8883 }
        div.nbkit .matches { background: #009E7366 } div.nbkit .consistent { background: #56B4E966 }
        div.nbkit .differs { background: #D55E0066 } div.nbkit .inconclusive { background: #F0E44266 }
        </style>
        """;

    private const int MostColumns = 30,
        MostLetters = 300;

    public static string Escape(string? text) => WebUtility.HtmlEncode(text ?? "");

    /// <summary>Jupyter would typeset whatever stands between two dollar signs, unless one is in an element of its own.</summary>
    public static string Text(string? text) =>
        Escape(text).Replace("$", "<span>$</span>").Replace("\\", "<span>\\</span>");

    public static string Badge(string verdict, string text) =>
        $"""<span class="verdict {Escape(verdict)}">{Text(text)}</span>""";

    public static string Of(Table table)
    {
        var (rows, numeric) = (
            table.RowsToShow(),
            table.Columns.Take(MostColumns).Select((_, column) => table.IsNumeric(column)).ToArray()
        );
        var shown = numeric.Select((_, column) => table.Shown(column)).ToArray();
        string Row(string tag, Func<int, string> cell, int row = -1) =>
            $"<tr>{string.Concat(numeric.Select((number, column) =>
        {
            string text = cell(column);
            return $"<{tag}{(number ? " class=\"number\"" : text.Length <= 24 ? " class=\"short\"" : "")}{(row >= 0 && table.IsBest(row, column) ? " style=\"font-weight:700\"" : "")}>{Text(text.Length > MostLetters ? text[..MostLetters] + "…" : text)}</{tag}>";
        }))}{(table.Columns.Count > MostColumns ? $"<{tag}>…</{tag}>" : "")}</tr>";
        string size =
            rows.Contains(-1) || table.Columns.Count > MostColumns || rows.Length == 0
                ? Invariant($"{table.RowCount:N0} rows × {table.Columns.Count:N0} columns. ")
                : "";
        return Frame(
            Text(table.Title),
            Row("th", column => table.Columns[column]),
            rows.Select(row => Row("td", column => row < 0 ? "…" : shown[column](row), row)),
            size + table.Note
        );
    }

    public static string Of(Claims claims)
    {
        var table = claims.ToTable();
        var counts = claims
            .CountBy(claim => claim.Verdict)
            .OrderBy(count => count.Key)
            .Select(count => Badge(Names.Kebab(count.Key), $"{count.Value} {Names.Kebab(count.Key)}"));
        var rows = claims.Select(claim =>
            $"""
                <tr><td>{Text(claim.Item)}</td><td style="width:34%">{Text(
                    claim.Statement
                )}<details><summary>{Names.Kebab(claim.Evidence)}{(
                    claim.Runs > 0 ? $", {claim.Runs} runs" : ""
                )}</summary>{Text(claim.Basis)}{(
                    claim.Assumptions.Count > 0 ? $"<br>Assumed: {Text(string.Join("; ", claim.Assumptions))}" : ""
                )}</details></td><td>{Text(claim.Published)}</td><td>{Text(claim.Ours)}</td><td>{Badge(
                    Names.Kebab(claim.Verdict),
                    Names.Kebab(claim.Verdict)
                )}</td></tr>
                """
        );
        return Frame(
            $"{Text(table.Title)} {string.Join(' ', counts)}",
            "<tr><th>item</th><th>statement</th><th>published</th><th>ours</th><th>verdict</th></tr>",
            rows,
            table.Note
        );
    }

    private static string Frame(string title, string head, IEnumerable<string> rows, string note) =>
        $"""{Style}<div class="nbkit">{(title == "" ? "" : $"<p class=\"title\">{title}</p>")}<table><thead>{head}</thead><tbody>{string.Concat(rows)}</tbody></table>{(note == "" ? "" : $"<p class=\"note\">{Text(note)}</p>")}</div>""";
}
