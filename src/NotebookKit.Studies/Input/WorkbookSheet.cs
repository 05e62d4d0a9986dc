using System.Globalization;
using System.IO.Compression;
using ClosedXML.Excel;

namespace NotebookKit.Studies;

/// <summary>Finds the table in an xlsx workbook: that of the one visible sheet which has its header.</summary>
internal static class WorkbookSheet
{
    private const int MostUnpackedMegabytes = 512;

    /// <summary>Null if no sheet has such a header near its top.</summary>
    public static Sheet? Find(byte[] bytes, Func<string[], bool> isHeader)
    {
        using var book = Open(bytes);
        var tables = new List<(string Name, IEnumerable<(int Line, string[] Cells)> Records)>();
        foreach (var page in book.Worksheets.Where(page => page.Visibility == XLWorksheetVisibility.Visible))
        {
            var records = page.RowsUsed().Select(row => (Line: row.RowNumber(), Cells: Cells(row)));
            int header = records.Take(Sheet.MostTitleLines).ToList().FindIndex(record => isHeader(record.Cells));
            if (header >= 0)
                tables.Add((page.Name, records.Skip(header)));
        }

        if (tables.Count > 1)
        {
            string sheets = $"the sheets {Names.Quote(tables[0].Name)} and {Names.Quote(tables[1].Name)}";
            throw new BadInputException($"{sheets} both hold such a table. Hide or remove all but one.");
        }
        return tables.Count == 0 ? null : new(tables[0].Records, separator: null);
    }

    private static XLWorkbook Open(byte[] bytes)
    {
        try
        {
            RequireUnpackedSize(bytes);
            return new(new MemoryStream(bytes));
        }
        catch (Exception fault) when (fault is not (BadInputException or OutOfMemoryException))
        {
            throw new BadInputException(
                "this is not an xlsx workbook, or it is damaged. "
                    + "Open it in a spreadsheet program, and save it as xlsx or CSV."
            );
        }
    }

    /// <summary>A part is never unpacked beyond the size that it declares.</summary>
    private static void RequireUnpackedSize(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        if (zip.Entries.Sum(part => (double)part.Length) > MostUnpackedMegabytes << 20)
        {
            throw new BadInputException(
                $"the workbook unpacks to more than the limit of {MostUnpackedMegabytes} MB. Save the table as CSV."
            );
        }
    }

    /// <summary>A merged cell's value stands in its first place only.</summary>
    private static string[] Cells(IXLRow row)
    {
        IXLCell[] used = [.. row.CellsUsed()];
        int width = used.Length == 0 ? 0 : used[^1].Address.ColumnNumber;
        string[] cells = [.. Enumerable.Repeat("", width)];
        foreach (var cell in used)
            cells[cell.Address.ColumnNumber - 1] = Text(cell);
        return cells;
    }

    /// <summary>A formula counts by the value that was saved with it. Without one, it shows as it was typed.</summary>
    private static string Text(IXLCell cell)
    {
        var value = cell.CachedValue;
        if (value.IsBlank && cell.HasFormula)
            return $"={cell.FormulaA1}";
        return value.IsNumber ? Table.Text(value.GetNumber()) : value.ToString(CultureInfo.InvariantCulture);
    }
}
