namespace NotebookKit.Studies;

/// <summary>Points as a table: a row is a point, and the columns for the instance, solver and run say whose.</summary>
internal sealed class PointsTable(Sheet sheet)
{
    private const int MostListedColumns = 8;

    /// <summary>
    /// A line of this many words is a title, unless it has two of the names that say whose a point is.
    /// </summary>
    private const int ShortestTitle = 6;

    private static readonly string[] InstanceNames = ["instance"];
    private static readonly string[] SolverNames = ["solver", "algorithm", "method"];
    private static readonly string[] RunNames = ["run", "replicate", "set"];
    private static readonly string[] OwnerNames = [.. InstanceNames, .. SolverNames, .. RunNames];

    private readonly int instance = sheet.Find(InstanceNames);
    private readonly int solver = sheet.Find(SolverNames);
    private readonly int run = sheet.Find(RunNames);
    private readonly int seed = sheet.Find("seed");
    private readonly int evaluations = sheet.Find("evaluations");

    public static bool IsHeader(string[] cells) =>
        cells.Length > 2
        && cells.Any(cell => Sheet.IsNamed(cell, [.. OwnerNames, "seed"]))
        && cells.All(cell => ListedRuns.Number(cell) is null);

    public static bool IsHeaderInText(string[] cells) =>
        IsHeader(cells) && (cells.Length < ShortestTitle || cells.Count(cell => Sheet.IsNamed(cell, OwnerNames)) > 1);

    /// <summary>Reads the runs. Given a problem, columns that bear the names of its objectives are those.</summary>
    public ListedRuns Read(Problem? problem)
    {
        int[] objectives = ObjectiveColumns(problem);
        Point ToPoint(SheetRow row) => new(Value(row, objectives[0]), Value(row, objectives[1]));
        ListedRuns.Entry ToRun(IGrouping<Owner, SheetRow> rows) =>
            new(rows.Key.Instance, rows.Key.Solver, rows.First().Line, [.. rows.Select(ToPoint)]);

        string[] names = [.. objectives.Select(sheet.Header.Text)];
        return new(names, [.. sheet.Rows.GroupBy(OwnerOf).Select(ToRun)]);
    }

    private static double Value(SheetRow row, int column)
    {
        double number = row.Number(column);
        return Math.Abs(number) <= ListedRuns.LargestValue ? number : throw row.Bad(column, "at most 1e150 in size");
    }

    /// <summary>A column that is missing gives an empty key, but one that is there must be filled.</summary>
    private static string Key(SheetRow row, int column)
    {
        if (column >= 0 && row.Text(column) == "")
            throw row.Bad(column, "a name or a number");
        return row.Key(column);
    }

    /// <summary>Run 1.0 is run 1. A seed may be empty, as it is for a run that was made elsewhere.</summary>
    private Owner OwnerOf(SheetRow row)
    {
        string instanceKey = Key(row, instance);
        string solverKey = Key(row, solver);
        string runKey = Key(row, run);
        if (ListedRuns.Number(runKey) is { } number)
            runKey = Settings.Format(number);
        return new(instanceKey, solverKey, runKey, row.Key(seed));
    }

    private int[] ObjectiveColumns(Problem? problem)
    {
        int[] others = OtherColumns();
        int first = problem is null ? -1 : sheet.Find(problem.Objectives[0].Name);
        int second = problem is null ? -1 : sheet.Find(problem.Objectives[1].Name);
        if (first >= 0 && second >= 0)
            return [first, second];

        // The kit's own files end with the evaluations and then the two objectives.
        int thirdLast = sheet.Header.Cells.Length - 3;
        bool isOurs = others.Length > 2 && evaluations == thirdLast;
        if (others.Length != 2 && !isOurs)
            throw NotTwoObjectives(others);

        // One column that bears an objective's name is enough to tell their order.
        int left = others[^2];
        int right = others[^1];
        return first == right || second == left ? [right, left] : [left, right];
    }

    private BadInputException NotTwoObjectives(int[] columns)
    {
        var names = columns.Take(MostListedColumns).Select(column => Names.Quote(sheet.Header.Text(column)));
        string found = $"{columns.Length} columns could be objectives ({string.Join(", ", names)})";
        return LineFault.At(sheet.Header.Line, $"{found}, but a point has two. Keep two.");
    }

    /// <summary>
    /// The columns that could be objectives. Where there are too many, those without any number drop out.
    /// </summary>
    private int[] OtherColumns()
    {
        var named = Enumerable.Range(0, sheet.Header.Cells.Length).Where(column => sheet.Header.Text(column) != "");
        int[] others = [.. named.Except([instance, solver, run, seed, evaluations])];
        bool HasNumber(int column) => sheet.Rows.Any(row => row.TryNumber(column) is not null);
        return others.Length > 2 ? [.. others.Where(HasNumber)] : others;
    }

    private readonly record struct Owner(string Instance, string Solver, string Run, string Seed);
}
