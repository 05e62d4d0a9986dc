using System.Globalization;
using ClosedXML.Excel;

namespace NotebookKit.Studies;

/// <summary>A table as an xlsx workbook: the bare rows on the first sheet, so that programs can read them, and its title, note and provenance on a second.</summary>
internal static class TableWorkbook
{
    private const int MostLetters = 32_000;

    public static byte[] Write(Table table)
    {
        if (table.RowCount >= XLHelper.MaxRowNumber || table.Columns.Count > XLHelper.MaxColumnNumber)
            throw new BadInputException("The table is larger than a spreadsheet can be. Save it as .csv.");
        using var book = new XLWorkbook();
        var (sheet, about) = (book.AddWorksheet("table"), book.AddWorksheet("about"));
        foreach (var (column, name) in table.Columns.Index())
        {
            Put(sheet.Cell(1, column + 1), name).Style.Font.Bold = true;
            for (int row = 0; row < table.RowCount; row++)
            {
                var cell = Put(sheet.Cell(row + 2, column + 1), table[row, column]);
                if (table.IsBest(row, column))
                    cell.Style.Font.Bold = true;
            }
            // ClosedXML's own fitting needs system fonts.
            sheet.Column(column + 1).Width =
                2
                + Math.Clamp(
                    Enumerable
                        .Range(0, Math.Min(200, table.RowCount))
                        .Select(row => Table.Text(table[row, column]).Length)
                        .Append(name.Length)
                        .Max(),
                    6,
                    60
                );
        }
        sheet.SheetView.FreezeRows(1);
        (string, string)[] facts =
        [
            ("title", table.Title),
            ("note", table.Note),
            ("provenance", Provenance.Stamp(table.Provenance)),
        ];
        foreach (
            var (row, (name, text)) in facts
                .SelectMany(fact => fact.Item2.Chunk(MostLetters).Select(part => (fact.Item1, new string(part))))
                .Index()
        )
        {
            Put(about.Cell(row + 1, 1), name);
            Put(about.Cell(row + 1, 2), text).Style.Alignment.WrapText = true;
        }
        (about.Column(1).Width, about.Column(2).Width) = (12, 120);
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    /// <summary>Text is stored as text, never as a formula. So is a number that a spreadsheet's 15 digits would change.</summary>
    private static IXLCell Put(IXLCell cell, object? value)
    {
        if (
            Table.IsNumber(value)
            && Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number
            && double.IsFinite(number)
            && (value is double or float || Math.Abs(number) < 1e15)
        )
        {
            return cell.SetValue(number);
        }

        string text = TextLines.Printable(Table.Text(value));
        if (text.Length > MostLetters)
        {
            throw new BadInputException(
                $"Row {cell.Address.RowNumber - 1} has a text too long for a spreadsheet. Save the table as .csv."
            );
        }
        // ClosedXML takes a leading apostrophe for a mark, and drops it.
        return text == "" ? cell : cell.SetValue(text is ['\'' or '=' or '+' or '-' or '@', ..] ? "'" + text : text);
    }
}
