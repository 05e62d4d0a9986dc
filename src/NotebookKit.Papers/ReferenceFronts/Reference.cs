using NotebookKit.Exact;
using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>The best front that the kit knows of an instance, against which any run can be measured.</summary>
public sealed class Reference
{
    private const long MostProofNodes = 20_000_000;

    /// <summary>A user's runs start from seed 1, so this one is not the very run that is measured.</summary>
    private const long Seed = 0;

    private readonly bool shipped;

    internal Reference(Front front, bool proven, string command, bool shipped)
    {
        Front = front;
        Proven = proven;
        Command = command;
        this.shipped = shipped;
    }

    /// <summary>The points, with their schedules.</summary>
    public Front Front { get; }

    /// <summary>
    /// Whether the front is proved complete. Otherwise it is only the best known, and a run may beat it.
    /// </summary>
    public bool Proven { get; }

    /// <summary>The command that made the front.</summary>
    public string Command { get; }

    /// <summary>For a legend: "exact", "best known", or "auto's" where an unproven one was computed just now.</summary>
    public string Label
    {
        get
        {
            if (Proven)
                return "exact";
            return shipped ? "best known" : "auto's";
        }
    }

    /// <summary>
    /// The shipped front of a built-in instance under its default readings, with each schedule decoded and checked
    /// again. Where none is shipped, one is computed now, in a few seconds: by the exact solver for a small instance,
    /// and otherwise by <see cref="Auto"/>.
    /// </summary>
    public static Reference Of(Problem problem) =>
        ShippedFront.Of(problem) is { } known
            ? new(known.Front, known.Proven, known.Command, shipped: true)
            : Compute(problem);

    /// <summary>
    /// A row for each run with its gap to the reference of its instance: the reference points that it found or beat,
    /// its share of the reference's hypervolume, and the percentages by which it misses each objective's best value.
    /// </summary>
    public static Table Gaps(params IEnumerable<Run> runs) => GapTable.Of([.. runs]);

    /// <summary>The instance, the size of its front, and how sure it is.</summary>
    public override string ToString() => $"{Front.Problem.Name}, {Label} front: {Front.Count} points ({Command})";

    private static Reference Compute(Problem problem)
    {
        bool isSmall = ProblemKinds.Of(problem.GetType())?.ExactMethodOf(problem) is { IsQuick: true };
        Solver solver = isSmall ? new ExactSolver() : new Auto();
        long evaluations = isSmall ? MostProofNodes : 2 * (long)solver.DefaultBudget(problem).Amount;
        var run = solver.Solve(problem, Budget.Evaluations(evaluations), Seed);
        string command = Invariant($"computed now by {solver.Name}, with seed {Seed} and {run.Budget}");
        return new(run.Front, run.Status == RunStatus.Proven, command, shipped: false);
    }
}
