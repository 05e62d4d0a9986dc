using System.Reflection;
using System.Security.Cryptography;
using System.Text.Json;

namespace NotebookKit.Studies;

/// <summary>The start of a line in a store: all of a run but its genes and history. <c>docs/formats.md</c> describes it, and releases must keep reading it.</summary>
internal sealed record StoredRun(
    int Format,
    string Key,
    string Kit,
    string Problem,
    string Instance,
    string Fingerprint,
    Dictionary<string, object?> Readings,
    string Solver,
    string Label,
    int Revision,
    Dictionary<string, object?> Parameters,
    Dictionary<string, double> Budget,
    long Seed,
    long RootSeed,
    int Replicate,
    RunStatus Status,
    long Evaluations,
    long Iterations,
    double Seconds,
    StoredRun.Aim[] Objectives,
    double[][] Front,
    long[][] Costs,
    double[][] Bounds,
    string Encoding
)
{
    public const int Version = 1;

    /// <summary>All that decides a solver's runs, or null where that cannot be known. The defaults of the kit's own solvers are left out, so a release may add a parameter.</summary>
    public static string? Identity(Solver solver)
    {
        if (solver.Revision is not { } revision)
            return null;
        var others = solver
            .GetType()
            .GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(p =>
                p.SetMethod is { IsPublic: true }
                && !Settings.IsScalar(p.PropertyType)
                && p.DeclaringType != typeof(Solver)
            )
            .OrderBy(p => p.Name, StringComparer.Ordinal)
            .ToArray();
        // A solver of one's own may hold text or lists. Anything else, such as a lambda, could change unseen.
        if (
            others.Any(p =>
                (p.PropertyType.GetElementType() ?? p.PropertyType) is var type
                && type != typeof(string)
                && !Settings.IsScalar(type)
            )
        )
        {
            return null;
        }

        string described = solver.GetType().Assembly.GetName().Name is "NotebookKit" or "NotebookKit.Exact"
            ? $"{solver}"
            : $"{solver.Name} {Settings.Describe(Settings.Of(solver))}";
        return Invariant(
            $"{described} {revision}{string.Concat(others.Select(p => $" {p.Name}={JsonSerializer.Serialize(p.GetValue(solver))}"))}"
        );
    }

    public static string KeyOf(string fingerprint, string solver, Budget budget, long seed) =>
        Convert.ToHexStringLower(
            SHA256.HashData(
                System.Text.Encoding.UTF8.GetBytes(
                    Invariant($"{fingerprint}\n{solver}\n{(int)budget.Unit} {budget.Amount}\n{seed}")
                )
            ),
            0,
            16
        );

    public static StoredRun Of(Run run, string key, StoredProblem problem, string label) =>
        new(
            Version,
            key,
            Extending.Kit.Version,
            run.Problem.Kind,
            run.Problem.Name,
            problem.Fingerprint!,
            Settings.Of(run.Problem).ToDictionary(),
            run.Solver.Name,
            label,
            run.Solver.Revision!.Value,
            Settings.Of(run.Solver).ToDictionary(),
            new() { [Names.Kebab(run.Budget.Unit)] = run.Budget.Amount },
            run.Seed,
            run.Place!.Value.RootSeed,
            run.Place.Value.Replicate,
            run.Status,
            run.Evaluations,
            run.Iterations,
            run.Seconds,
            [
                .. run.Problem.Objectives.Select(o => new Aim(
                    o.Name,
                    o.Sense == Sense.Minimise ? "min" : "max",
                    o.Scale
                )),
            ],
            Pairs(run.Front.Points),
            [.. run.Front.Select(solution => new[] { solution.Cost.First, solution.Cost.Second })],
            Pairs(run.LowerBounds),
            run.EncodingName
        );

    public Run ToRun(StoredProblem problem, Solver solver, StoredLine line)
    {
        var (encoding, (unit, amount)) = (string.Intern(Encoding), Budget.Single());
        var solutions = Costs.Select(
            (cost, i) =>
                new Solution(
                    problem.Problem,
                    new(cost[0], cost[1]),
                    () => line.Detail().Genes[i],
                    () => problem.Decode(encoding, line.Detail(), i)
                )
        );
        return new(
            solver,
            NotebookKit.Budget.Of(Enum.Parse<BudgetUnit>(unit, ignoreCase: true), amount),
            Seed,
            new(problem.Problem, solutions),
            () => [.. line.Detail().History.Select(step => new Improvement((long)step[0], step[1], (step[2], step[3])))]
        )
        {
            Evaluations = Evaluations,
            Iterations = Iterations,
            Seconds = Seconds,
            Status = Status,
            LowerBounds = [.. Bounds.Select(pair => new Point(pair[0], pair[1]))],
            EncodingName = encoding,
            Place = (RootSeed, Replicate),
        };
    }

    private static double[][] Pairs(IEnumerable<Point> points) =>
        [.. points.Select(point => new[] { point.First, point.Second })];

    public sealed record Aim(string Name, string Sense, long Scale);
}

/// <summary>The bulky rest of a line. A schedule is written out only where no encoding of the problem can rebuild it from genes.</summary>
internal sealed record StoredDetail(int[][] Genes, double[][]?[] Schedules, double[][] History)
{
    public static StoredDetail Of(Run run, bool decodable) =>
        new(
            [.. run.Front.Select(solution => solution.Genes.ToArray())],
            [
                .. run.Front.Select(solution =>
                    decodable && solution.Genes.Count > 0
                        ? null
                        : solution.Schedule?.Select(o => new[] { o.Job, o.Resource, o.Unit, o.Start, o.End }).ToArray()
                ),
            ],
            [
                .. run.History.Select(step =>
                    new[] { step.Evaluations, Math.Round(step.Seconds, 7), step.Values.First, step.Values.Second }
                ),
            ]
        );
}

/// <summary>An instance with what its stored runs share: its fingerprint, which is slow to compute, and its decoders.</summary>
internal sealed class StoredProblem(Problem problem)
{
    private readonly Lazy<HashSet<string>> encodings = new(() =>
        [.. problem.CreateAllSpaces().Select(space => space.EncodingName)]
    );
    private readonly Lazy<SearchSpace[]> spaces = new(() => [.. problem.CreateAllSpaces()]);

    public Problem Problem => problem;

    public string? Fingerprint { get; } = problem.Fingerprint;

    public bool Knows(string encoding) => encodings.Value.Contains(encoding);

    public Schedule? Decode(string encoding, StoredDetail detail, int point)
    {
        if (detail.Schedules[point] is { } rows)
            return new(problem, rows.Select(o => new Operation((int)o[0], (int)o[1], (int)o[2], o[3], o[4])));
        lock (spaces)
            return spaces.Value.FirstOrDefault(space => space.EncodingName == encoding)?.Decode(detail.Genes[point]);
    }
}
