using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using CsvHelper;
using CsvHelper.Configuration;

namespace NotebookKit.Studies;

/// <summary>Finds the table in a CSV text or an xlsx workbook: the one whose header the caller recognises.</summary>
internal static partial class SheetFile
{
    private const int MostColumns = 16_384,
        MostRows = 1_048_576,
        MostUnpackedMegabytes = 512;

    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\u0003\u0004"u8);

    /// <summary>Null if no line near the top is such a header, under any separator.</summary>
    public static Sheet? FromText(string text, Func<string[], bool> isHeader)
    {
        var tops = TextFile.Lines(text).Where(line => line.Text.Trim() != "").Take(Sheet.MostTitleLines);
        foreach (
            var ((number, line), separator) in tops.Where(top => top.Text.Length < 1_000_000)
                .SelectMany(top => ",;\t| ".Select(separator => (top, separator)))
        )
        {
            if (
                Records(line, separator, number, strict: false).FirstOrDefault().Cells is not { } cells
                || line.TrimStart().StartsWith("# ", StringComparison.Ordinal)
                || !isHeader(cells)
            )
            {
                continue;
            }

            return new(Records(text, separator, number, strict: true), separator);
        }
        return null;
    }

    /// <summary>Null if no sheet has such a header near its top.</summary>
    public static Sheet? FromWorkbook(byte[] bytes, Func<string[], bool> isHeader)
    {
        using var book = Open(bytes);
        var found = (
            from page in book.Worksheets
            where page.Visibility == XLWorksheetVisibility.Visible
            let rows = page.RowsUsed().Select(row => (Line: row.RowNumber(), Cells: Cells(row)))
            let start = rows.Take(Sheet.MostTitleLines).ToList().FindIndex(row => isHeader(row.Cells))
            where start >= 0
            select (page.Name, Rows: rows.Skip(start))
        ).ToArray();
        if (found.Length > 1)
        {
            throw new BadInputException(
                $"the sheets {Names.Quote(found[0].Name)} and {Names.Quote(found[1].Name)} both hold such a table. Hide or remove all but one."
            );
        }

        return found is [var only] ? new(only.Rows, '\0') : null;
    }

    public static Sheet FromTable(Table table) =>
        new(
            Enumerable
                .Range(-1, table.RowCount + 1)
                .Select(row =>
                    (
                        row + 2,
                        table
                            .Columns.Select(
                                (name, column) =>
                                    row < 0 ? name
                                    : table[row, column] is double.NaN or float.NaN ? ""
                                    : Table.Text(table[row, column])
                            )
                            .ToArray()
                    )
                ),
            '\0'
        );

    private static XLWorkbook Open(byte[] bytes)
    {
        try
        {
            // A part is never unpacked beyond the size that it declares.
            using var zip = new ZipArchive(new MemoryStream(bytes));
            if (zip.Entries.Sum(part => (double)part.Length) > MostUnpackedMegabytes << 20)
            {
                throw new BadInputException(
                    $"the workbook unpacks to more than the limit of {MostUnpackedMegabytes} MB. Save the table as CSV."
                );
            }

            return new(new MemoryStream(bytes));
        }
        catch (Exception e) when (e is not (BadInputException or OutOfMemoryException))
        {
            throw new BadInputException(
                "this is not an xlsx workbook, or it is damaged. Open it in a spreadsheet program, and save it as xlsx or CSV."
            );
        }
    }

    /// <summary>A formula counts by the value that was saved with it. A merged cell's value stands in its first place only.</summary>
    private static string[] Cells(IXLRow row)
    {
        var used = row.CellsUsed().ToArray();
        string[] cells = [.. Enumerable.Repeat("", used.Length == 0 ? 0 : used[^1].Address.ColumnNumber)];
        foreach (var cell in used)
        {
            var value = cell.CachedValue;
            cells[cell.Address.ColumnNumber - 1] =
                value.IsBlank && cell.HasFormula ? $"={cell.FormulaA1}"
                : value.IsNumber ? Table.Text(value.GetNumber())
                : value.ToString(CultureInfo.InvariantCulture);
        }
        return cells;
    }

    private static IEnumerable<(int Line, string[] Cells)> Records(string text, char separator, int first, bool strict)
    {
        using var reader = new StringReader(separator == ' ' ? Gaps().Replace(text, " ") : text);
        for (int skipped = 1; strict && skipped < first; skipped++)
            reader.ReadLine();
        using var csv = new CsvParser(
            reader,
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = $"{separator}",
                IgnoreBlankLines = false,
                BadDataFound = null,
                TrimOptions = TrimOptions.Trim,
                WhiteSpaceChars = separator == ' ' ? [] : [' '],
            }
        );
        for (int line = first; csv.Read(); line = first + csv.RawRow)
        {
            if (csv.Count > MostColumns || line - first > MostRows)
            {
                throw new BadInputException(
                    $"line {line}: the table passes the limit of {MostRows} rows and {MostColumns} columns."
                );
            }

            if (
                strict
                && csv.RawRecord.AsSpan().Count('"') % 2 == 1
                && csv.RawRecord.AsSpan().TrimEnd().ContainsAny('\n', '\r')
            )
            {
                throw new BadInputException($"line {line}: a quotation mark is never closed. Close it, or remove it.");
            }

            if (!csv.RawRecord.StartsWith("# ", StringComparison.Ordinal) || csv.Count > 1)
                yield return (line, separator == ' ' ? [.. csv.Record!.Where(cell => cell != "")] : csv.Record!);
        }
    }

    [GeneratedRegex("[ \t]+")]
    private static partial Regex Gaps();
}
