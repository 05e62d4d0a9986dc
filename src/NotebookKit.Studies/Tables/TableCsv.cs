using System.Globalization;
using System.Text;
using System.Text.Json;
using CsvHelper;
using CsvHelper.Configuration;

namespace NotebookKit.Studies;

/// <summary>A table to and from CSV.</summary>
internal static class TableCsv
{
    // A semicolon is quoted too, since many spreadsheets split at it.
    private const string SignsToQuote = ",\"\r\n;";
    private const string ByteOrderMark = "\uFEFF";

    public static string Write(Table table)
    {
        var layout = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",
            ShouldQuote = cell => cell.Field.AsSpan().ContainsAny(SignsToQuote),
        };
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, layout);
        WriteRecord(csv, table.Columns);
        for (int row = 0; row < table.RowCount; row++)
            WriteRecord(csv, Enumerable.Range(0, table.Columns.Count).Select(column => table[row, column]));
        csv.Flush();
        return text.ToString();
    }

    /// <summary>
    /// Excel reads a CSV file as UTF-8 only after a byte order mark, which plain ASCII can do without.
    /// </summary>
    public static string ForFile(Table table)
    {
        string text = Write(table);
        return Ascii.IsValid(text) ? text : ByteOrderMark + text;
    }

    /// <summary>Saves the rows, and their metadata beside them unless they went into a pipe.</summary>
    public static void Save(Table table, string path)
    {
        string beside = $"{path}-metadata.json";
        OutputFile.RequireOwn(beside, bytes =>
            bytes.AsSpan().IndexOf("\"dc:provenance\":\"Made with NotebookKit"u8) >= 0
        );
        bool isFile = OutputFile.Write(path, ForFile(table));
        if (isFile)
            OutputFile.Write(beside, Metadata(table, path));
    }

    /// <summary>The title, note and provenance, in the W3C's layout for what stands beside a CSV file.</summary>
    private static string Metadata(Table table, string csvPath)
    {
        var metadata = new Dictionary<string, string>
        {
            ["@context"] = "http://www.w3.org/ns/csvw",
            ["url"] = Uri.EscapeDataString(Path.GetFileName(csvPath)),
            ["dc:title"] = table.Title,
            ["dc:description"] = table.Note,
            ["dc:provenance"] = Provenance.Stamp(table.Provenance),
        };
        return JsonSerializer.Serialize(metadata) + "\n";
    }

    public static Table Parse(string text)
    {
        var records = ReadRecords(text.TrimStart(ByteOrderMark[0]));
        if (records.Count == 0)
            throw new BadInputException("The CSV text is empty. Its first line must name the columns.");

        var columns = records[0].Select(name => name.Replace('_', ' '));
        var rows = records.Skip(1).Select(record => record.Select(ParseField));
        return new Table(columns, rows);
    }

    private static void WriteRecord(CsvWriter csv, IEnumerable<object?> values)
    {
        foreach (object? value in values)
        {
            string text = Table.Text(value);
            bool looksLikeFormula = !Table.IsNumber(value) && text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
            csv.WriteField(looksLikeFormula ? "'" + text : text);
        }
        csv.NextRecord();
    }

    private static List<string[]> ReadRecords(string text)
    {
        using var csv = new CsvParser(new StringReader(text), CultureInfo.InvariantCulture);
        var records = new List<string[]>();
        try
        {
            while (csv.Read())
                records.Add(csv.Record!);
        }
        catch (BadDataException)
        {
            throw new BadInputException(
                $"Line {csv.RawRow} of the CSV text has a stray quotation mark. "
                    + "Put its whole value in quotation marks, and double those inside."
            );
        }
        return records;
    }

    private static object? ParseField(string text)
    {
        if (text == "")
            return null;
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int whole))
            return whole;
        if (decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number))
            return number;
        return text;
    }
}
