namespace NotebookKit.Studies;

/// <summary>The rows that a notebook shows: all of a short table, and the two ends of a long one.</summary>
internal static class Excerpt
{
    /// <summary>Stands in a list of rows where the middle of the table is left out.</summary>
    public const int Gap = -1;

    /// <summary>The most rows that a table may ask to show, so that a notebook stays quick to open.</summary>
    public const int MostRows = 10_000;

    public static bool HasGap(Table table) => table.RowCount > table.ShownRows;

    public static IEnumerable<int> Rows(Table table) => RowsWithGap(table).Where(row => row != Gap);

    public static int[] RowsWithGap(Table table)
    {
        if (!HasGap(table))
            return [.. Enumerable.Range(0, table.RowCount)];

        int rowsAtEachEnd = Math.Max(1, table.ShownRows / 4);
        var first = Enumerable.Range(0, rowsAtEachEnd);
        var last = Enumerable.Range(table.RowCount - rowsAtEachEnd, rowsAtEachEnd);
        return [.. first, Gap, .. last];
    }
}
