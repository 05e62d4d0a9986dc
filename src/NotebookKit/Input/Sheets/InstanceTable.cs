namespace NotebookKit.Extending;

/// <summary>
/// The rows of one instance in a sheet, with its columns known by name. A kind's table reader takes it.
/// </summary>
public sealed class InstanceTable
{
    private const string InstanceColumn = "instance";

    private readonly TableColumn[] columns;
    private readonly Dictionary<string, int> positions;
    private readonly HashSet<int> used;
    private readonly List<string> notes = [];

    /// <summary>For each list of the instance, such as "jobs", the line on which each item starts.</summary>
    private readonly Dictionary<string, int[]> firstLines = [];

    /// <summary>Takes the instance that <paramref name="pick"/> names, or else the only one.</summary>
    internal InstanceTable(Sheet sheet, IEnumerable<TableColumn> known, string? pick)
    {
        Header = sheet.Header;
        columns = [.. known, TableColumn.Optional(InstanceColumn)];
        positions = columns.ToDictionary(column => column.Name, column => sheet.Find(column.AllNames));
        used = [.. positions.Values];

        var instance = Choose(RowKeys.Group(sheet.Rows, PositionOf(InstanceColumn)), pick);
        All = new(this, instance.Key, [.. instance]);
        if (All.Rows.Length > Limits.MostOperations)
        {
            string message = $"the table passes the limit of {Limits.MostOperations} rows. Use a smaller instance.";
            throw All.Rows[Limits.MostOperations].Fault(0, message);
        }
    }

    /// <summary>All the instance's rows, for a value that it has once.</summary>
    public RowGroup All { get; }

    internal SheetRow Header { get; }

    internal IReadOnlyList<string> Notes => notes;

    /// <summary>Whether the table has this column.</summary>
    public bool Has(string column) => PositionOf(column) >= 0;

    /// <summary>Tells the user what was filled in or passed over. It goes to <c>Problem.Notes</c>.</summary>
    public void Note(string sentence) => notes.Add(sentence);

    /// <summary>
    /// The jobs that a column names, in the order of <see cref="Resources"/>. An empty cell continues the one above,
    /// as in a merged cell.
    /// </summary>
    /// <param name="column">The column that says whose a row is.</param>
    /// <param name="nameColumn">The column of labels for numbered jobs, if the kind has one.</param>
    /// <param name="list">What the instance calls them in <see cref="Require.Each"/>.</param>
    public IReadOnlyList<RowGroup> Jobs(string column, string? nameColumn = null, string list = "jobs")
    {
        int at = PositionOfNeeded(column);
        int firstEmpty = Array.FindIndex(All.Rows, row => row.Text(at) == "");
        if (firstEmpty == 0)
            throw All.FirstRow.Bad(at, "a number or a name");
        if (firstEmpty > 0)
        {
            int line = All.Rows[firstEmpty].Line;
            Note($"A row with no {column}, such as line {line}, belongs to the {column} above it.");
        }

        var jobs = Groups(column, nameColumn);
        firstLines[list] = [.. jobs.Select(job => job.FirstRow.Line)];
        return jobs;
    }

    /// <summary>
    /// The machines, stages or crews that a column names in every row. Numbers, and names such as M1, M2, M10, are
    /// put in order; other names stay as they first appear.
    /// </summary>
    /// <param name="column">The column that says whose a row is.</param>
    /// <param name="nameColumn">The column of labels for numbered resources, if the kind has one.</param>
    public IReadOnlyList<RowGroup> Resources(string column, string? nameColumn = null)
    {
        int at = PositionOfNeeded(column);
        int firstEmpty = Array.FindIndex(All.Rows, row => row.Text(at) == "");
        if (firstEmpty >= 0)
            throw All.Rows[firstEmpty].Bad(at, "a number or a name");
        return Groups(column, nameColumn);
    }

    /// <summary>A known column's position, or −1.</summary>
    internal int PositionOf(string column) =>
        positions.TryGetValue(column, out int at) ? at : throw Names.Unknown("column", column, positions.Keys);

    internal int PositionOfNeeded(string column)
    {
        if (Has(column))
            return PositionOf(column);
        string message = $"the column '{column}' is missing. The table needs {TableColumn.ListNeeded(columns)}.";
        throw Header.Fault(Header.Cells.Length, message);
    }

    internal int? FirstLineOf(string list, int index) => firstLines.GetValueOrDefault(list)?[index];

    /// <summary>Marks columns that a reader found by a rule of its own.</summary>
    internal void Use(IEnumerable<int> more) => used.UnionWith(more);

    /// <summary>The headers that no known column has claimed so far, with their positions.</summary>
    internal IEnumerable<(int At, string Name)> Unused() =>
        Header.Cells.Index().Where(cell => !string.IsNullOrWhiteSpace(cell.Item) && !used.Contains(cell.Index));

    /// <summary>The missing column that a header is one slip from. Short names are too often alike by chance.</summary>
    internal string? MeantBy(string header)
    {
        const int shortestName = 5;
        string typed = Sheet.Plain(header);
        bool IsNear(string name) => name.Length >= shortestName && Names.IsSlip(typed, name);
        return columns.FirstOrDefault(column => !Has(column.Name) && column.AllNames.Any(IsNear))?.Name;
    }

    /// <summary>Numbers that run on from 0 or 1 say nothing that the order does not.</summary>
    private static bool AreJustCounted(RowGroup[] groups) =>
        RowKeys.IsNumber(groups[0].Key)
        && groups[0].Number <= 1
        && groups[^1].Number == groups[0].Number + groups.Length - 1;

    private IGrouping<string, SheetRow> Choose(IGrouping<string, SheetRow>[] instances, string? pick)
    {
        if (pick is not null)
            return Names.Find("instance", pick, instances, instance => instance.Key);
        if (instances.Length == 1)
            return instances[0];
        string message =
            $"there are {instances.Length} instances here. "
            + $"Pick one by adding its name to the file's, as in #{instances[0].Key}.";
        throw instances[1].First().Fault(PositionOf(InstanceColumn), message);
    }

    private RowGroup[] Groups(string column, string? nameColumn)
    {
        var keyed = RowKeys.Group(All.Rows, PositionOf(column));
        NoteMixedKeys(column, keyed);

        int[]? numbers = RowKeys.Numbers(keyed.Select(rows => rows.Key));
        var unordered = keyed.Select((rows, i) => new RowGroup(this, rows.Key, [.. rows]) { Number = numbers?[i] });
        RowGroup[] groups = [.. unordered.OrderBy(group => group.Number)];

        bool keysAreNames = !AreJustCounted(groups);
        foreach (var group in groups)
        {
            string? label = nameColumn is null ? null : group.OptionalText(nameColumn);
            group.Name = label ?? (keysAreNames ? group.Key : null);
        }
        return groups;
    }

    private void NoteMixedKeys(string column, IGrouping<string, SheetRow>[] keyed)
    {
        var named = keyed.FirstOrDefault(rows => !RowKeys.IsNumber(rows.Key));
        if (named is null || !keyed.Any(rows => RowKeys.IsNumber(rows.Key)))
            return;
        string example = $"{Names.Quote(named.Key)} on line {named.First().Line}";
        string finding = $"The column '{column}' mixes numbers with names, such as {example}.";
        Note($"{finding} Each counts as a {column} of its own.");
    }
}
