namespace NotebookKit;

/// <summary>How a run ended.</summary>
public enum RunStatus
{
    /// <summary>The budget was spent, or the algorithm came to its own end.</summary>
    Done,

    /// <summary>The front is proved complete for the problem itself.</summary>
    Proven,

    /// <summary>The run was stopped, and holds the best found until then.</summary>
    Cancelled,
}

/// <summary>A solution that nothing evaluated before it was as good as.</summary>
/// <param name="Evaluations">The evaluations spent when it was found.</param>
/// <param name="Seconds">The wall time by then.</param>
/// <param name="Values">Its objective values.</param>
public readonly record struct Improvement(long Evaluations, double Seconds, Point Values);

/// <summary>The outcome of one solver on one instance, with all that is needed to repeat it.</summary>
public sealed class Run
{
    internal Run(Solver solver, Budget budget, long seed, Front front, IReadOnlyList<Improvement> history, long evaluations, long iterations, double seconds, RunStatus status) =>
        (Solver, Budget, Seed, Front, History, Evaluations, Iterations, Seconds, Status) = (solver, budget, seed, front, history, evaluations, iterations, seconds, status);

    /// <summary>The instance.</summary>
    public Problem Problem => Front.Problem;

    /// <summary>The solver, with its parameters.</summary>
    public Solver Solver { get; }

    /// <summary>The budget that it was given.</summary>
    public Budget Budget { get; }

    /// <summary>The seed that it was given.</summary>
    public long Seed { get; }

    /// <summary>The solutions that it returned. It is empty only if none met a hard constraint.</summary>
    public Front Front { get; }

    /// <summary>Every improvement, in the order found.</summary>
    public IReadOnlyList<Improvement> History { get; }

    /// <summary>The evaluations spent.</summary>
    public long Evaluations { get; }

    /// <summary>The iterations completed.</summary>
    public long Iterations { get; }

    /// <summary>The solver's own wall time.</summary>
    public double Seconds { get; }

    /// <summary>How the run ended.</summary>
    public RunStatus Status { get; }

    /// <summary>The non-dominated values among the first <paramref name="evaluations"/> solutions, by rising first value.</summary>
    public IReadOnlyList<Point> BestAfter(long evaluations) =>
        [.. Dominance.NonDominated(History.TakeWhile(step => step.Evaluations <= evaluations).Select(step => Problem.Minimised(step.Values)))
            .Select(Problem.Minimised).OrderBy(p => p.First)];

    /// <summary>The run as <c>nbkit solve --json</c> prints it, with the schedule of every point.</summary>
    public string ToJson() => RunJson.Write(this);

    /// <summary>One line on what ran and how it ended.</summary>
    public override string ToString() => Invariant(
        $"{Solver.Label} on {Problem.Name}, seed {Seed}: {Front.Count} point{(Front.Count == 1 ? "" : "s")} from {Evaluations:N0} evaluations in {Seconds:0.###} s ({Names.Kebab(Status)})");
}
