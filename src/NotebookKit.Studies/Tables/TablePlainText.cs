namespace NotebookKit.Studies;

/// <summary>A table as aligned plain text.</summary>
internal static class TablePlainText
{
    /// <summary>A longer cell sticks out, so that it does not widen its whole column.</summary>
    private const int WidestColumn = 80;

    public static string Write(Table table)
    {
        int[] rows = Excerpt.RowsWithGap(table);
        string[][] columns = [.. ShownColumn.AllOf(table).Select(column => PaddedCells(column, rows))];

        List<string> lines = [table.Title];
        for (int line = 0; line < 1 + rows.Length; line++)
            lines.Add(string.Join("  ", columns.Select(cells => cells[line])).TrimEnd());
        if (Excerpt.HasGap(table))
            lines.Add($"{table.RowCount} rows");
        lines.Add(table.Note);
        return string.Join('\n', lines.Where(line => line != ""));
    }

    /// <summary>The column's name and then its cells, padded to one width.</summary>
    private static string[] PaddedCells(ShownColumn column, int[] rows)
    {
        string Cell(int row) => row == Excerpt.Gap ? "…" : column[row].ReplaceLineEndings(" ");

        string[] cells = [column.Name, .. rows.Select(Cell)];
        int width = Math.Min(WidestColumn, cells.Max(cell => cell.Length));
        return [.. cells.Select(cell => column.IsNumeric ? cell.PadLeft(width) : cell.PadRight(width))];
    }
}
