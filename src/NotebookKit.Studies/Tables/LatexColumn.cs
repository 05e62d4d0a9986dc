namespace NotebookKit.Studies;

/// <summary>A column of a LaTeX table. Widths are estimated by counting letters.</summary>
internal sealed class LatexColumn
{
    /// <summary>A column with a longer cell becomes a paragraph column, in which text wraps.</summary>
    private const int LongestUnwrappedCell = 28;

    /// <summary>A name may be this wide before it is broken into lines, however narrow the cells are.</summary>
    private const int NarrowestHead = 9;

    private const int LettersBetweenColumns = 2;
    private const double LettersOnLine = 80;

    /// <summary>Wrapped text has a ragged edge, so a line holds less of it.</summary>
    private const double WrappedLettersOnLine = 70;

    private const double LeastShareOfParagraphs = 0.5;

    private readonly ShownColumn shown;
    private readonly string[] cells;
    private readonly string[] headLines;
    private readonly int width;

    /// <summary>A paragraph column's share of the line.</summary>
    private double share;

    private LatexColumn(ShownColumn shown, int rowCount)
    {
        this.shown = shown;
        cells = [.. Enumerable.Range(0, rowCount).Select(row => shown[row])];
        width = cells.Select(cell => cell.Length).DefaultIfEmpty().Max();
        int headWidth = Math.Clamp(width, NarrowestHead, LongestUnwrappedCell);
        headLines = TextLines.Wrap(shown.Name, headWidth, line => line.Length, breakWords: false);
    }

    /// <summary>The column's entry in the argument of <c>tabular</c>.</summary>
    public string Specifier => IsParagraph ? Invariant($@"p{{{share:0.000}\linewidth}}") : Alignment;

    /// <summary>The column's name. One of several lines is set as a small table of its own.</summary>
    public string Head
    {
        get
        {
            string lines = string.Join(@"\\ ", headLines.Select(LatexText.Escape));
            if (headLines.Length == 1)
                return lines;
            return @"\begin{tabular}[b]{@{}" + Alignment + "@{}}" + lines + @"\end{tabular}";
        }
    }

    private bool IsParagraph => width > LongestUnwrappedCell;

    private string Alignment => shown.IsNumeric ? "r" : "l";

    /// <summary>The letters of the line that the column takes, apart from a paragraph's share.</summary>
    private int FixedWidth =>
        LettersBetweenColumns + (IsParagraph ? 0 : Math.Max(width, headLines.Max(line => line.Length)));

    /// <summary>
    /// A table's columns. The paragraph columns share what the others leave of the line, in proportion to the roots of
    /// their widths, and none gets more than it needs.
    /// </summary>
    public static LatexColumn[] AllOf(Table table)
    {
        LatexColumn[] columns = [.. ShownColumn.AllOf(table).Select(shown => new LatexColumn(shown, table.RowCount))];
        LatexColumn[] paragraphs = [.. columns.Where(column => column.IsParagraph)];

        double taken = columns.Sum(column => column.FixedWidth) / LettersOnLine;
        double room = Math.Max(LeastShareOfParagraphs, 1 - taken);
        double totalWeight = paragraphs.Sum(column => Math.Sqrt(column.width));
        foreach (var column in paragraphs)
        {
            double needed = column.width / WrappedLettersOnLine;
            column.share = Math.Min(needed, room * Math.Sqrt(column.width) / totalWeight);
        }
        return columns;
    }

    public string Cell(int row)
    {
        string text = shown.IsNumeric ? LatexText.Number(cells[row]) : LatexText.Escape(cells[row]);
        if (shown.IsBest(row))
            return $@"{{\bfseries\boldmath {text}}}";
        return IsParagraph ? $@"\raggedright {text}" : text;
    }

    /// <summary>The lines that a cell is expected to take.</summary>
    public int Height(int row) => IsParagraph ? 1 + (int)(cells[row].Length / (share * WrappedLettersOnLine)) : 1;
}
