namespace NotebookKit.Extending;

/// <summary>
/// How a kind's instances stand in a CSV file, a workbook or a frame. A column for the instance's name, and one for
/// each reading, are read for it.
/// </summary>
/// <typeparam name="T">The problem.</typeparam>
/// <param name="columns">The kind's own columns.</param>
/// <param name="read">Builds an instance from its rows.</param>
/// <param name="write">Gives an instance's rows, all with the same columns. An all-null column is left out.</param>
public sealed class TableForm<T>(
    IReadOnlyList<TableColumn> columns,
    Func<InstanceTable, T> read,
    Func<T, IEnumerable<(string Column, object? Value)[]>> write
)
    where T : Problem
{
    private const int MostListedColumns = 20;

    private readonly string[] readings = [.. Settings.Properties(typeof(T)).Select(Settings.NameOf)];

    /// <summary>Recognises the columns of a wide table, such as "stage 3", which the reader finds itself.</summary>
    internal Func<string, bool> IsNumberedColumn { get; init; } = _ => false;

    internal string NeededColumns => TableColumn.ListNeeded(columns);

    /// <summary>
    /// Two known columns make a header, so that a missing third is reported as such. A sentence that is split at its
    /// spaces, and happens to use two of their words, does not.
    /// </summary>
    internal bool IsHeader(string[] cells)
    {
        bool IsPresent(TableColumn column) => cells.Any(cell => Sheet.IsNamed(cell, column.AllNames));
        int known = columns.Count(IsPresent) + cells.Count(IsNumberedColumn);
        bool splitAtSpaces = !cells.Any(cell => cell.Contains(' '));
        bool mostlyKnown = 2 * known > cells.Count(cell => cell != "");
        return known > 2 || (known == 2 && (mostlyKnown || !splitAtSpaces));
    }

    internal IEnumerable<(string Column, object? Value)[]> Write(T problem) => write(problem);

    internal Problem Read(Sheet sheet, string name, string? pick)
    {
        var readingColumns = readings.Select(reading => TableColumn.Optional(reading));
        var table = new InstanceTable(sheet, columns.Concat(readingColumns), pick);
        RefuseMisspeltColumns(table);

        var problem = Build(table);
        foreach (string reading in readings)
            problem = WithReading(problem, table, reading);

        string[] unused = [.. table.Unused().Take(MostListedColumns).Select(column => Names.Quote(column.Name))];
        if (unused.Length > 0)
            table.Note($"These columns are not used: {string.Join(", ", unused)}.");
        return problem with { Name = table.All.Key == "" ? name : table.All.Key, Notes = table.Notes };
    }

    private static Problem WithReading(Problem problem, InstanceTable table, string reading)
    {
        if (table.All.OptionalText(reading) is not { } text)
            return problem;
        int at = table.PositionOf(reading);
        var row = table.All.Rows.First(row => row.Text(at) != "");
        string value = row.TryNumber(at) is { } number ? Settings.Format(number) : text;
        if (Settings.TypeOf(problem, reading) == typeof(bool) && value is ("0" or "1"))
            value = Settings.Format(value == "1");
        return BadInputException.Placing(() => Settings.With(problem, reading, value), why => row.Fault(at, why));
    }

    /// <summary>A misspelt column would silently leave its default in force.</summary>
    private void RefuseMisspeltColumns(InstanceTable table)
    {
        foreach (var (at, header) in table.Unused())
        {
            if (IsNumberedColumn(header) || table.MeantBy(header) is not { } meant)
                continue;
            string cure = $"Did you mean '{meant}'? If not, give it another name.";
            throw table.Header.Fault(at, $"{Names.Quote(header)} is not a known column. {cure}");
        }
    }

    /// <summary>A complaint from the instance's own checks gets the line of its item.</summary>
    private Problem Build(InstanceTable table)
    {
        try
        {
            return read(table);
        }
        catch (BadInputException fault) when (fault.Item is var (list, index))
        {
            if (table.FirstLineOf(list, index) is { } line)
                throw BadInputException.At(line, 1, fault.Message);
            throw;
        }
    }
}
