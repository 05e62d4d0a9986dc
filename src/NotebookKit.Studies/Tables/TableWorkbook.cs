using System.Globalization;
using ClosedXML.Excel;

namespace NotebookKit.Studies;

/// <summary>
/// A table as an xlsx workbook: the bare rows on the first sheet, so that programs can read them, and its title, note
/// and provenance on a second.
/// </summary>
internal static class TableWorkbook
{
    private const int MostLettersInCell = 32_000;

    /// <summary>A spreadsheet keeps 15 digits, so it could change a whole number from this size up.</summary>
    private const double LeastInexactNumber = 1e15;

    // Column widths, in letters.
    private const int NarrowestColumn = 6;
    private const int WidestColumn = 60;
    private const int ColumnMargin = 2;
    private const int WidthOfLabels = 12;
    private const int WidthOfCaptions = 120;

    private const int RowsMeasuredForWidth = 200;

    public static byte[] Write(Table table)
    {
        if (table.RowCount >= XLHelper.MaxRowNumber || table.Columns.Count > XLHelper.MaxColumnNumber)
            throw new BadInputException("The table is larger than a spreadsheet can be. Save it as .csv.");

        using var book = new XLWorkbook();
        WriteRows(book.AddWorksheet("table"), table);
        WriteCaptions(book.AddWorksheet("about"), table);

        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    /// <summary>A sheet counts from 1, and its first row holds the columns' names.</summary>
    private static void WriteRows(IXLWorksheet sheet, Table table)
    {
        foreach (var (column, name) in table.Columns.Index())
        {
            var head = sheet.Cell(1, column + 1);
            SetValue(head, name);
            head.Style.Font.Bold = true;

            for (int row = 0; row < table.RowCount; row++)
            {
                var cell = sheet.Cell(row + 2, column + 1);
                SetValue(cell, table[row, column]);
                if (table.IsBest(row, column))
                    cell.Style.Font.Bold = true;
            }
            sheet.Column(column + 1).Width = FittingWidth(table, column);
        }
        sheet.SheetView.FreezeRows(1);
    }

    private static void WriteCaptions(IXLWorksheet sheet, Table table)
    {
        int row = 1;
        Add("title", table.Title);
        Add("note", table.Note);
        Add("provenance", Provenance.Stamp(table.Provenance));
        sheet.Column(1).Width = WidthOfLabels;
        sheet.Column(2).Width = WidthOfCaptions;

        void Add(string label, string text)
        {
            foreach (char[] part in text.Chunk(MostLettersInCell))
            {
                SetValue(sheet.Cell(row, 1), label);
                SetValue(sheet.Cell(row, 2), new string(part));
                sheet.Cell(row, 2).Style.Alignment.WrapText = true;
                row++;
            }
        }
    }

    /// <summary>A width found by counting letters, since ClosedXML's own fitting needs system fonts.</summary>
    private static int FittingWidth(Table table, int column)
    {
        var rows = Enumerable.Range(0, Math.Min(RowsMeasuredForWidth, table.RowCount));
        var texts = rows.Select(row => Table.Text(table[row, column])).Append(table.Columns[column]);
        return ColumnMargin + Math.Clamp(texts.Max(text => text.Length), NarrowestColumn, WidestColumn);
    }

    /// <summary>Text is stored as text, never as a formula. So is a number that a spreadsheet would change.</summary>
    private static void SetValue(IXLCell cell, object? value)
    {
        if (AsExactNumber(value) is { } number)
        {
            cell.SetValue(number);
            return;
        }

        string text = TextLines.Printable(Table.Text(value));
        if (text.Length > MostLettersInCell)
        {
            throw new BadInputException(
                $"Row {cell.Address.RowNumber - 1} has a text too long for a spreadsheet. Save the table as .csv."
            );
        }

        // ClosedXML takes a leading apostrophe for the mark of text, and drops it.
        bool needsMark = text is ['\'' or '=' or '+' or '-' or '@', ..];
        if (text != "")
            cell.SetValue(needsMark ? "'" + text : text);
    }

    private static double? AsExactNumber(object? value)
    {
        if (!Table.IsNumber(value))
            return null;

        double number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        bool isFloatingPoint = value is double or float;
        bool isExact = isFloatingPoint ? double.IsFinite(number) : Math.Abs(number) < LeastInexactNumber;
        return isExact ? number : null;
    }
}
