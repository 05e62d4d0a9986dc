namespace NotebookKit.Studies;

/// <summary>Gives the core's readers a sheet, from a file or from a table.</summary>
internal static class SheetFile
{
    /// <summary>The table in a workbook or a text whose header is recognised, or null.</summary>
    public static Sheet? Find(byte[] file, Func<string[], bool> isHeader) =>
        TextFile.IsWorkbook(file) ? WorkbookSheet.Find(file, isHeader) : CsvSheet.Find(TextFile.Decode(file), isHeader);

    public static Sheet FromTable(Table table)
    {
        string[] Cells(int row) => [.. table.Columns.Select((_, column) => Text(table[row, column]))];

        string[] header = [.. table.Columns];
        var rows = Enumerable.Range(0, table.RowCount).Select(Cells).Prepend(header);
        return new(rows.Select((cells, index) => (Line: index + 1, cells)), separator: null);
    }

    /// <summary>Says which columns of a frame may have lost digits, or is null if none can have.</summary>
    public static string? NoteOnFloats(Table table)
    {
        // A float holds every whole number below this.
        const float WholeLimit = 1 << 24;
        static bool MayBeRounded(object? value) =>
            value is float number && float.IsFinite(number) && !(float.IsInteger(number) && number < WholeLimit);

        var rounded = table.Columns.Where((_, column) => table.Column(column).Any(MayBeRounded));
        string names = string.Join(", ", rounded.Select(Names.Quote));
        if (names == "")
            return null;
        return $"The frame holds {names} as float, which rounds a value to about 7 digits. "
            + "For all the digits, read the file with Instance.Load, or give LoadCsv the type double.";
    }

    /// <summary>A frame holds a missing number as NaN, and Deedle reads a column of 0 and 1 as Boolean.</summary>
    private static string Text(object? value) =>
        value switch
        {
            double.NaN or float.NaN => "",
            bool flag => flag ? "1" : "0",
            _ => Table.Text(value),
        };
}
