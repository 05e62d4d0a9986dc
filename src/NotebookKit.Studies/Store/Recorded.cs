namespace NotebookKit.Studies;

/// <summary>Stands for the solver of runs that were read from a file.</summary>
internal sealed record RecordedSolver(string Called, int? Made, (string Name, object? Value)[] Recorded) : Solver
{
    /// <summary>What else sets its runs apart from those of a namesake.</summary>
    public string Identity { get; init; } = "";

    public override string Name => Called;

    public override int? Revision => Made;

    internal override IEnumerable<(string Name, object? Value)> Parameters => Recorded;

    public override bool Supports(Problem problem) => false;

    protected override void Explore(Search search) =>
        throw new BadInputException(
            $"{Label} stands for runs that were read from a file. Use the solver itself to make new ones."
        );
}

/// <summary>Stands for an instance of which only the objectives are known.</summary>
internal sealed record RecordedProblem(string Called, Objective[] Pair, string? Digest) : Problem
{
    public override string Kind => Called;

    public override IReadOnlyList<Objective> Objectives => Pair;

    public override string? Fingerprint => Digest;

    public override SearchSpace CreateSpace() =>
        throw new BadInputException(
            $"Only the fronts of {Name} were read, not its data, so it cannot be solved. Load the instance itself."
        );

    internal override IEnumerable<SearchSpace> Spaces() => [];
}
