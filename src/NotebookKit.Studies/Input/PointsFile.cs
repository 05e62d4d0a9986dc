namespace NotebookKit.Studies;

/// <summary>
/// Fronts made anywhere. In plain text, a line is a point, a blank line ends a run, and <c>#</c> starts a comment.
/// In a CSV or xlsx table, a row is a point, and the columns <c>run</c>, <c>solver</c> (or <c>algorithm</c>) and
/// <c>instance</c> say whose.
/// </summary>
public static class PointsFile
{
    private const int MostListedInstances = 20;

    /// <summary>The points of each run in a file.</summary>
    public static IReadOnlyList<IReadOnlyList<Point>> Load(string path) =>
        PointsOf(TextFile.ReadBytes(path, bytes => Read(bytes, problem: null)));

    /// <summary>
    /// The points of each run in a text. In plain text, lines with no number in them before the first point are a
    /// header.
    /// </summary>
    public static IReadOnlyList<IReadOnlyList<Point>> Parse(string text) => PointsOf(Read(text, problem: null));

    /// <summary>
    /// The runs in a file, fit to join a comparison through <see cref="Results.With"/>. They have no schedules, history
    /// or budget.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="problem">
    /// Their instance, whose objectives the values are in. Without it, both objectives are minimised, and the instance
    /// is named by the file.
    /// </param>
    /// <param name="solver">
    /// Their solver's label, where the file has no column for it. Without that either, it is the file's name.
    /// </param>
    public static IReadOnlyList<Run> LoadRuns(string path, Problem? problem = null, string? solver = null)
    {
        string stem = Path.GetFileNameWithoutExtension(path);
        return TextFile.ReadBytes(path, bytes => ToRuns(Read(bytes, problem), problem, solver ?? stem, stem));
    }

    private static IReadOnlyList<IReadOnlyList<Point>> PointsOf(ListedRuns file) =>
        [.. file.Runs.Select(run => run.Points)];

    private static ListedRuns Read(byte[] bytes, Problem? problem)
    {
        if (!TextFile.IsWorkbook(bytes))
            return Read(TextFile.Decode(bytes), problem);
        if (WorkbookSheet.Find(bytes, PointsTable.IsHeader) is { } sheet)
            return new PointsTable(sheet).Read(problem);
        throw new BadInputException("no sheet has a header such as 'solver, run, makespan, flow time'. Add one.");
    }

    /// <summary>A title above plain points may look like a header, but then the rows have only two cells.</summary>
    private static ListedRuns Read(string text, Problem? problem)
    {
        var sheet = CsvSheet.Find(text, PointsTable.IsHeaderInText);
        if (sheet is not null && sheet.Rows[0].Cells.Length > 2)
            return new PointsTable(sheet).Read(problem);
        return PlainPoints.Read(text);
    }

    private static List<Run> ToRuns(ListedRuns file, Problem? problem, string unnamedSolver, string unnamedInstance)
    {
        var entries = problem is null ? file.Runs : EntriesOf(problem, file);
        var problems = new Dictionary<string, Problem>();
        foreach (var instance in entries.GroupBy(entry => entry.Instance))
        {
            string name = instance.Key == "" ? unnamedInstance : instance.Key;
            var points = instance.SelectMany(entry => entry.Points);
            problems[instance.Key] = problem ?? ImportedFronts.StandIn(name, file.Objectives, points);
        }

        var runs = new List<Run>();
        foreach (var ofSolver in entries.GroupBy(entry => entry.Solver))
        {
            var solver = new RecordedSolver(ofSolver.Key == "" ? unnamedSolver : ofSolver.Key, revision: null, []);
            var fronts = ofSolver.Select(entry => ImportedFronts.Of(problems[entry.Instance], entry));
            runs.AddRange(fronts.Select(front => new Run(solver, Budget.Unknown, seed: 0, front, history: () => [])));
        }
        return runs;
    }

    private static ListedRuns.Entry[] EntriesOf(Problem problem, ListedRuns file)
    {
        var entries = file.Runs.Where(run => run.Instance == "" || Names.Same(run.Instance, problem.Name)).ToArray();
        if (entries.Length > 0)
            return entries;
        var others = file.Runs.Select(run => Names.Quote(run.Instance)).Distinct().Take(MostListedInstances);
        throw new BadInputException(
            $"no row is of {problem.Name}. The instances here are {string.Join(", ", others)}."
        );
    }
}
