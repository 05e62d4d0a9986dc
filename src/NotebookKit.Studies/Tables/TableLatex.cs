namespace NotebookKit.Studies;

/// <summary>A table as LaTeX that needs only booktabs, and compiles under pdfLaTeX, XeLaTeX and LuaLaTeX.</summary>
internal static class TableLatex
{
    private const int LinesOnPage = 40;
    private const int WidthOfComments = 150;

    /// <summary>Sets box 0, scaled down if it is wider than the line and graphicx is loaded.</summary>
    private const string SetBoxToFit =
        @"\ifdim\wd0>\linewidth\ifdefined\resizebox\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi\fi\usebox0";

    public static string Write(Table table)
    {
        var columns = LatexColumn.AllOf(table);
        var pages = SplitIntoPages(columns, table.RowCount);

        List<string> lines = [.. OpeningComments(table)];
        foreach (var (page, rows) in pages.Index())
        {
            bool isLastPage = page == pages.Count - 1;
            lines.Add(@"\begin{table}[htbp]");
            lines.Add(@"\centering\small");
            if (table.Title != "")
                lines.Add(Caption(table.Title, isContinued: page > 0));
            lines.AddRange(TabularInBox(columns, rows));
            lines.Add(SetBoxToFit);
            if (table.Note != "" && isLastPage)
                lines.Add(@"\par\smallskip\parbox{\linewidth}{\footnotesize " + LatexText.Escape(table.Note) + "}");
            lines.Add(@"\end{table}");
            if (pages.Count > 1)
                lines.Add(@"\clearpage");
        }
        return string.Join('\n', lines) + "\n";
    }

    private static IEnumerable<string> OpeningComments(Table table)
    {
        string stamp = TextLines.Printable(Provenance.Stamp(table.Provenance).ReplaceLineEndings(" "));
        foreach (string line in TextLines.Wrap(stamp, WidthOfComments, line => line.Length))
            yield return $"% {line}";
        yield return @"% Needs \usepackage{booktabs}. With graphicx, a table that is too wide is scaled to fit.";
    }

    /// <summary>A continued table keeps the number of its first part, and stays out of the list of tables.</summary>
    private static string Caption(string title, bool isContinued) =>
        isContinued
            ? @"\addtocounter{table}{-1}\caption[]{" + LatexText.Escape(title) + @" (continued)}\smallskip"
            : @"\caption{" + LatexText.Escape(title) + @"}\smallskip";

    private static string[] TabularInBox(LatexColumn[] columns, List<int> rows)
    {
        static string Line(IEnumerable<string> cells) => string.Join(" & ", cells) + @" \tabularnewline";

        string specifiers = string.Concat(columns.Select(column => column.Specifier));
        return
        [
            @"\sbox0{\begin{tabular}{@{}" + specifiers + "@{}}",
            @"\toprule",
            Line(columns.Select(column => column.Head)),
            @"\midrule",
            .. rows.Select(row => Line(columns.Select(column => column.Cell(row)))),
            @"\bottomrule",
            @"\end{tabular}}",
        ];
    }

    /// <summary>The rows of each page. A float cannot break across pages, so a long table becomes several.</summary>
    private static List<List<int>> SplitIntoPages(LatexColumn[] columns, int rowCount)
    {
        var pages = new List<List<int>> { new() };
        int linesUsed = 0;
        for (int row = 0; row < rowCount; row++)
        {
            int height = columns.Select(column => column.Height(row)).DefaultIfEmpty(1).Max();
            if (linesUsed > 0 && linesUsed + height > LinesOnPage)
            {
                pages.Add([]);
                linesUsed = 0;
            }
            pages[^1].Add(row);
            linesUsed += height;
        }
        return pages;
    }
}
