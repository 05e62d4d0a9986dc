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
    private readonly Func<IReadOnlyList<Improvement>> history;

    internal Run(Solver solver, Budget budget, long seed, Front front, Func<IReadOnlyList<Improvement>> history)
    {
        (Solver, Budget, Seed, Front, this.history) = (solver, budget, seed, front, history);
        foreach (var solution in front)
            solution.Run ??= this;
    }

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
    public IReadOnlyList<Improvement> History => field ??= history();

    /// <summary>The evaluations spent.</summary>
    public long Evaluations { get; internal init; }

    /// <summary>The iterations completed.</summary>
    public long Iterations { get; internal init; }

    /// <summary>The solver's own wall time.</summary>
    public double Seconds { get; internal init; }

    /// <summary>How the run ended.</summary>
    public RunStatus Status { get; internal init; }

    /// <summary>What an unfinished proof has shown: each point of the true front is in <see cref="Front"/>, or is no better than one of these. Otherwise empty.</summary>
    public IReadOnlyList<Point> LowerBounds { get; internal init; } = [];

    internal string Encoding { get; init; } = SearchSpace.Usual;

    /// <summary>The run's place in an experiment.</summary>
    internal (long RootSeed, int Replicate)? Place { get; set; }

    /// <summary>The non-dominated values among the first <paramref name="evaluations"/> solutions, by rising first value.</summary>
    public IReadOnlyList<Point> BestAfter(long evaluations) =>
        [
            .. Dominance
                .NonDominated(
                    History
                        .TakeWhile(step => step.Evaluations <= evaluations)
                        .Select(step => Problem.Minimised(step.Values))
                )
                .Select(Problem.Minimised)
                .OrderBy(p => p.First),
        ];

    internal Run By(Solver solver) =>
        new(solver, Budget, Seed, Front, history)
        {
            Evaluations = Evaluations,
            Iterations = Iterations,
            Seconds = Seconds,
            Status = Status,
            LowerBounds = LowerBounds,
            Encoding = Encoding,
            Place = Place,
        };

    /// <summary>The run as <c>nbkit solve --json</c> prints it, with the schedule of every point.</summary>
    public string ToJson() => RunJson.Write(this);

    /// <summary>One line on what ran and how it ended.</summary>
    public override string ToString() =>
        Invariant(
            $"{Solver.Label} on {Problem.Name}, seed {Seed}: {Front.Count} point{(Front.Count == 1 ? "" : "s")} from {Evaluations:N0} evaluations in {Seconds:0.###} s ({Names.Kebab(Status)})"
        );
}
