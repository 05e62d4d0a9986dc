using System.Globalization;
using NotebookKit.Exact;
using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>The best front that the kit knows of an instance, against which any run can be measured.</summary>
public sealed class Reference
{
    private Reference(Front front, bool proven, string command) => (Front, Proven, Command) = (front, proven, command);

    /// <summary>The points, with their schedules.</summary>
    public Front Front { get; }

    /// <summary>Whether the front is proved complete. Otherwise it is only the best known, and a run may beat it.</summary>
    public bool Proven { get; }

    /// <summary>The command that made the front.</summary>
    public string Command { get; }

    /// <summary>For a legend: "exact", "best known", or "auto's" where an unproven one was computed just now.</summary>
    public string Label =>
        Proven ? "exact"
        : Command.StartsWith("nbkit", StringComparison.Ordinal) ? "best known"
        : "auto's";

    /// <summary>
    /// The shipped front of a built-in instance under its default readings, with each schedule decoded and checked again. Where none is shipped,
    /// one is computed now, in a few seconds: by the exact solver for a small instance, and otherwise by <see cref="Auto"/>.
    /// </summary>
    public static Reference Of(Problem problem)
    {
        if (Stored(problem) is { } stored)
            return stored;
        bool small =
            problem is Kiln { Jobs.Count: <= 500 } or SteelPlant { Works.Count: <= 10 }
            || (
                problem is OpenShop or JobShop { FlowTime: FlowTime.FromZero }
                && problem.CreateSpace().Length <= (problem is JobShop ? 40 : 16)
            );
        var (solver, budget) = small
            ? ((Solver)new ExactSolver(), Budget.Evaluations(20_000_000))
            : (new Auto(), Budget.Evaluations(2 * (long)new Auto().DefaultBudget(problem).Amount));
        var run = solver.Solve(problem, budget, seed: 0);
        return new(
            run.Front,
            run.Status == RunStatus.Proven,
            Invariant($"computed now by {solver.Name}, with seed 0 and {budget}")
        );
    }

    /// <summary>
    /// A row for each run with its gap to the reference of its instance: the reference points that it found or beat, its share of the reference's hypervolume,
    /// and the percentages by which it misses the best value of each objective.
    /// </summary>
    public static Table Gaps(params IEnumerable<Run> runs)
    {
        Run[] all = [.. runs];
        var references = all.Select(run => run.Problem).Distinct().ToDictionary(problem => problem, Of);
        return new(
            ["instance", "solver", "reference", "points", "reached", "hypervolume %", "first gap %", "second gap %"],
            all.Select(run =>
            {
                var (reference, ours) = (references[run.Problem], run.Front.Minimised);
                var best = reference.Front.Minimised;
                if (best.Count == 0)
                    return [run.Problem.Name, run.Solver.Label, reference.Label, 0, 0, null, null, null];
                var box = Bounds.Of(best);
                // A front of one point has no range, so a tenth of its values stands in.
                if (best.Count == 1)
                {
                    box = box with
                    {
                        Upper = (
                            box.Lower.First + Math.Max(1e-9, Math.Abs(box.Lower.First) / 10),
                            box.Lower.Second + Math.Max(1e-9, Math.Abs(box.Lower.Second) / 10)
                        ),
                    };
                }

                double Volume(IEnumerable<Point> points) => Indicators.Hypervolume(box.Normalise(points), (1.1, 1.1));
                double? Gap(Func<Point, double> value) =>
                    ours.Count == 0 || (value(box.Lower) == 0 && ours.Min(value) != 0)
                        ? null
                        : 100 * (ours.Min(value) - value(box.Lower)) / Math.Max(1e-300, Math.Abs(value(box.Lower)));
                return new object?[]
                {
                    run.Problem.Name,
                    run.Solver.Label,
                    reference.Label,
                    best.Count,
                    (int)Math.Round(best.Count * Indicators.Coverage(ours, best)),
                    100 * (Volume(ours) / Volume(best)),
                    Gap(point => point.First),
                    Gap(point => point.Second),
                };
            })
        )
        {
            Title = "Gaps to the reference fronts",
            Note =
                "Hypervolume is scaled by the reference's own range and measured to (1.1, 1.1), so a run far from it scores 0. A gap is between the best values of one objective.",
            Digits = 3,
            Provenance = Provenance.Join(
                Provenance.Of(all),
                $"References: {string.Join("; ", references.Values.Select(reference => reference.Command))}."
            ),
        };
    }

    /// <summary>The instance, the size of its front, and how sure it is.</summary>
    public override string ToString() => $"{Front.Problem.Name}, {Label} front: {Front.Count} points ({Command})";

    /// <summary>Names are only a hint: the data and readings must be those of the built-in instance. A job shop is recognised under any name.</summary>
    internal static Reference? Stored(Problem problem)
    {
        string? fingerprint = problem.Fingerprint;
        var entries = Shipped
            .Csv("fronts/index")
            .Where("problem", problem.Kind)
            .Rows()
            .Where(row => problem is JobShop || row.Text("instance") == problem.Name)
            .OrderBy(row => row.Text("instance") != problem.Name);
        if (
            entries
                .Where(row => Catalogue.BuiltIn(problem.Kind, row.Text("instance")).Fingerprint == fingerprint)
                .Take(1)
                .ToArray()
            is not [var entry]
        )
        {
            return null;
        }

        var space = problem.CreateSpace();
        var table = Shipped.Csv($"fronts/{entry["instance"]}");
        var solutions = table
            .Rows()
            .Select(row =>
            {
                int[] genes =
                [
                    .. row.Text("genes").Split(' ').Select(gene => int.Parse(gene, CultureInfo.InvariantCulture)),
                ];
                var (schedule, cost) = (space.Decode(genes)!, space.Evaluate(genes));
                bool IsStored(Point values) =>
                    Math.Abs(values.First - row.Number(table.Columns[0])) < 1e-6
                    && Math.Abs(values.Second - row.Number(table.Columns[1])) < 1e-6;
                return
                    problem.Check(schedule) is { Feasible: true } check
                    && IsStored(check.Values)
                    && IsStored(problem.ToValues(cost))
                    ? new Solution(problem, cost, () => genes, () => schedule)
                    : throw new InvalidDataException(
                        $"A stored schedule of {problem.Name} does not give its stored values."
                    );
            });
        return new(new(problem, solutions), entry.Text("status") == "proven", entry.Text("command"));
    }
}
