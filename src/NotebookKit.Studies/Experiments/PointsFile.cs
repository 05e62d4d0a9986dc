using System.Globalization;

namespace NotebookKit.Studies;

/// <summary>
/// Fronts made anywhere. In plain text, a line is a point, a blank line ends a run, and <c>#</c> starts a comment.
/// In a CSV or xlsx table, a row is a point, and the columns <c>run</c>, <c>solver</c> (or <c>algorithm</c>) and <c>instance</c> say whose.
/// </summary>
public static partial class PointsFile
{
    private static readonly string[] SolverNames = ["solver", "algorithm", "method"],
        RunNames = ["run", "replicate", "set"],
        InstanceNames = ["instance"];

    /// <summary>The points of each run in a file.</summary>
    public static IReadOnlyList<IReadOnlyList<Point>> Load(string path) =>
        [.. TextFile.ReadBytes(path, bytes => Read(bytes, null)).Runs.Select(run => run.Points)];

    /// <summary>The points of each run in a text. In plain text, lines with no number in them before the first point are a header.</summary>
    public static IReadOnlyList<IReadOnlyList<Point>> Parse(string text) =>
        [.. Read(text, null).Runs.Select(run => run.Points)];

    /// <summary>The runs in a file, fit to join a comparison through <see cref="Results.With"/>. They have no schedules, history or budget.</summary>
    /// <param name="path">The file.</param>
    /// <param name="problem">Their instance, whose objectives the values are in. Without it, both objectives are minimised, and the instance is named by the file.</param>
    /// <param name="solver">Their solver's label, where the file has no column for it. Without that either, it is the file's name.</param>
    public static IReadOnlyList<Run> LoadRuns(string path, Problem? problem = null, string? solver = null) =>
        TextFile.ReadBytes(path, bytes =>
        {
            var (name, (objectives, found)) = (Path.GetFileNameWithoutExtension(path), Read(bytes, problem));
            Listed[] listed =
            [
                .. found.Where(run => problem is null || run.Instance == "" || Names.Same(run.Instance, problem.Name)),
            ];
            if (listed.Length == 0)
            {
                throw new BadInputException(
                    $"no row is of {problem!.Name}. The instances here are {string.Join(", ", found.Select(run => Names.Quote(run.Instance)).Distinct().Take(20))}."
                );
            }

            Objective Aim(int which, IEnumerable<double> values) =>
                new(
                    objectives[which],
                    Scale: (long)
                        Math.Clamp(
                            Math.Min(
                                Decimals.Scale(values.Where(value => Math.Abs(value) < 1e15)),
                                Math.Pow(10, 15 - Math.Ceiling(Math.Log10(values.Max(Math.Abs) + 1e-300)))
                            ),
                            1,
                            1e18
                        )
                );
            var problems = listed
                .GroupBy(run => run.Instance, run => run.Points)
                .ToDictionary(
                    runs => runs.Key,
                    runs =>
                        problem
                        ?? new RecordedProblem(
                            "external",
                            [
                                Aim(0, runs.SelectMany(run => run).Select(point => point.First)),
                                Aim(1, runs.SelectMany(run => run).Select(point => point.Second)),
                            ],
                            null
                        )
                        {
                            Name = runs.Key == "" ? name : runs.Key,
                        }
                );
            return (
                from runs in listed.GroupBy(run => run.Solver)
                let maker = new RecordedSolver(runs.Key == "" ? solver ?? name : runs.Key, null, [])
                from run in runs
                select new Run(maker, Budget.Unknown, 0, ToFront(problems[run.Instance], run), () => [])
            ).ToArray();
        });

    /// <summary>A value is taken as the nearest that its objective can have, provided that this rounds to what the file says.</summary>
    private static Front ToFront(Problem problem, Listed run)
    {
        long Cost(Objective objective, double value) =>
            objective.ToCost(value) is var cost
            && Math.Abs(objective.ToValue(cost) - value)
                <= 0.500001 / Decimals.Scale([value])
                    + 1e-7 * Math.Abs(value)
                    + (problem is RecordedProblem ? 1.0 / objective.Scale : 0)
                ? cost
                : throw new BadInputException(
                    Invariant(
                        $"the run that starts on line {run.Line} has the {objective.Name} {value}, which {problem.Name} cannot have. Check the order and the units of the columns."
                    )
                );
        return new(
            problem,
            run.Points.Select(point => new Solution(
                problem,
                new(Cost(problem.Objectives[0], point.First), Cost(problem.Objectives[1], point.Second)),
                () => [],
                () => null
            ))
        );
    }

    private static bool IsHeader(string[] cells) =>
        cells.Length > 2
        && Sheet.Has(cells, [.. SolverNames, .. RunNames, .. InstanceNames, "seed"])
        && cells.All(cell => Number(cell) is null);

    private static (string[] Objectives, Listed[] Runs) Read(byte[] bytes, Problem? problem) =>
        !SheetFile.IsWorkbook(bytes)
            ? Read(TextFile.Decode(bytes), problem)
            : Read(
                SheetFile.FromWorkbook(bytes, IsHeader)
                    ?? throw new BadInputException(
                        "no sheet has a header such as 'solver, run, makespan, flow time'. Add one."
                    ),
                problem
            );

    private static (string[] Objectives, Listed[] Runs) Read(string text, Problem? problem)
    {
        // Only a header above the first number counts, and one of plain words must not be a mere title.
        var sheet = SheetFile.FromText(text, cells =>
            IsHeader(cells)
            && (
                cells.Length < 6
                || cells.Count(cell => Sheet.Has([cell], [.. SolverNames, .. RunNames, .. InstanceNames])) > 1
            )
        );
        if (sheet?.Rows[0].Cells.Length > 2)
            return Read(sheet, problem);
        List<Listed> runs = [];
        bool ended = true;
        foreach (var (line, words) in WordLines(text))
        {
            string joined = string.Join(' ', words).Replace("\"", "");
            bool commas =
                joined.Contains(';')
                || (
                    words.Length == 2
                    && words.All(word => word.Trim('"') is [not ',', .., not ','] number && number.Contains(','))
                );
            string[] values = (commas ? joined.Replace(',', '.') : joined).Split(
                [' ', ',', ';'],
                StringSplitOptions.RemoveEmptyEntries
            );
            if (values.Length == 0)
                ended = true;
            if (
                values.Length == 0
                || (runs.Count == 0 && char.IsLetter(values[0][0]) && values.All(value => Number(value) is null))
            )
            {
                continue;
            }

            if (values.Length != 2)
            {
                throw new BadInputException(
                    $"line {line} has {values.Length} values, but a point has two. Write them as in '12.5 3', or add a header that names a column 'run'."
                );
            }

            double Value(int i) =>
                Number(values[i]) is { } number && Math.Abs(number) <= 1e150
                    ? number
                    : throw new BadInputException(
                        $"line {line}, value {i + 1}: {Names.Quote(values[i])} must be a number such as 12.5, at most 1e150 in size."
                    );
            if (ended)
                runs.Add(new("", "", line, []));
            runs[^1].Points.Add((Value(0), Value(1)));
            ended = false;
        }
        return runs.Count > 0
            ? (["first objective", "second objective"], [.. runs])
            : throw new BadInputException(
                "there are no points here. Write two numbers on each line, and a blank line between runs."
            );
    }

    private static (string[] Objectives, Listed[] Runs) Read(Sheet sheet, Problem? problem)
    {
        int instance = sheet.Find(InstanceNames),
            solver = sheet.Find(SolverNames),
            run = sheet.Find(RunNames),
            seed = sheet.Find("seed"),
            evaluations = sheet.Find("evaluations");
        int[] rest =
        [
            .. sheet
                .Header.Cells.Index()
                .Where(cell => cell.Item.Trim() != "")
                .Select(cell => cell.Index)
                .Except([instance, solver, run, seed, evaluations]),
        ];
        if (rest.Length > 2)
            rest = Array.FindAll(rest, column => sheet.Rows.Any(row => row.TryNumber(column) is not null));
        int[] named = [.. problem?.Objectives.Select(objective => sheet.Find(objective.Name)) ?? []];
        // The kit's own files end with the evaluations and then the objectives.
        int[] values =
            named is [>= 0, >= 0] ? named
            : rest.Length == 2 || (rest.Length > 2 && evaluations == sheet.Header.Cells.Length - 3) ? rest[^2..]
            : throw new BadInputException(
                $"line {sheet.Header.Line}: {rest.Length} columns could be objectives ({string.Join(", ", rest.Take(8).Select(column => Names.Quote(sheet.Header.Text(column))))}), but a point has two. Keep two."
            );
        if (named is [var first, var second] && (first == values[1] || second == values[0]))
            Array.Reverse(values);
        double Value(Sheet.Row row, int column) =>
            row.Number(column) is var number && Math.Abs(number) <= 1e150
                ? number
                : throw row.Bad(column, "at most 1e150 in size");
        string Key(Sheet.Row row, int column) =>
            column >= 0 && row.Text(column) == "" && column != seed
                ? throw row.Bad(column, "a name or a number")
                : row.Key(column);
        return (
            [.. values.Select(sheet.Header.Text)],
            [
                .. sheet
                    .Rows.GroupBy(row =>
                        (
                            Instance: Key(row, instance),
                            Solver: Key(row, solver),
                            Run: Number(Key(row, run))?.ToString(CultureInfo.InvariantCulture) ?? Key(row, run),
                            Seed: Key(row, seed)
                        )
                    )
                    .Select(rows => new Listed(
                        rows.Key.Instance,
                        rows.Key.Solver,
                        rows.First().Line,
                        [.. rows.Select(row => new Point(Value(row, values[0]), Value(row, values[1])))]
                    )),
            ]
        );
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    /// <summary>The words of each line, without <c>#</c> comments. A blank line has none; a line that is all comment is left out.</summary>
    private static IEnumerable<(int Number, string[] Words)> WordLines(string text)
    {
        foreach (var (number, line) in TextFile.Lines(text))
        {
            // A spreadsheet's #N/A must not pass for a comment, or its row would vanish.
            int comment = Comment().Match(line) is { Success: true } start ? start.Index : -1;
            string[] words = (comment < 0 ? line : line[..comment]).Split(
                (char[]?)null,
                StringSplitOptions.RemoveEmptyEntries
            );
            if (words.Length > 0 || comment < 0)
                yield return (number, words);
        }
    }

    [System.Text.RegularExpressions.GeneratedRegex(@"#(?!N/A|DIV/0!|VALUE!|REF!|NUM!|NULL!|NAME\?)")]
    private static partial System.Text.RegularExpressions.Regex Comment();

    private sealed record Listed(string Instance, string Solver, int Line, List<Point> Points);
}
