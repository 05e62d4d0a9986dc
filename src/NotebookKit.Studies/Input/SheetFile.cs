namespace NotebookKit.Studies;

/// <summary>Gives the core's readers a sheet, from a file or from a table.</summary>
internal static class SheetFile
{
    /// <summary>The table in a workbook or a text whose header is recognised, or null.</summary>
    public static Sheet? Find(byte[] file, Func<string[], bool> isHeader) =>
        TextFile.IsWorkbook(file) ? WorkbookSheet.Find(file, isHeader) : CsvSheet.Find(TextFile.Decode(file), isHeader);

    public static Sheet FromTable(Table table)
    {
        // A frame holds a missing number as NaN.
        static string Text(object? value) => value is double.NaN or float.NaN ? "" : Table.Text(value);
        string[] Cells(int row) => [.. table.Columns.Select((_, column) => Text(table[row, column]))];

        string[] header = [.. table.Columns];
        var rows = Enumerable.Range(0, table.RowCount).Select(Cells).Prepend(header);
        return new(rows.Select((cells, index) => (Line: index + 1, cells)), separator: null);
    }
}
