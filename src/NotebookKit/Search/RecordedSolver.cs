namespace NotebookKit.Extending;

/// <summary>
/// Stands for the solver of runs that were read from a file. It describes them, but cannot make new ones.
/// Two that were built apart are never equal, so their runs can be told apart even under one name.
/// </summary>
public sealed record RecordedSolver : Solver
{
    /// <summary>Describes a solver by what the file says of it.</summary>
    public RecordedSolver(string name, int? revision, IEnumerable<(string Name, object? Value)> parameters)
    {
        Name = name;
        Revision = revision;
        Parameters = parameters.ToList();
    }

    /// <inheritdoc/>
    public override string Name { get; }

    /// <inheritdoc/>
    public override int? Revision { get; }

    internal IReadOnlyList<(string Name, object? Value)> Parameters { get; }

    /// <inheritdoc/>
    public override bool Supports(Problem problem) => false;

    /// <inheritdoc/>
    protected override void Explore(Search search) =>
        throw new BadInputException(
            $"{Label} stands for runs that were read from a file. Use the solver itself to make new ones."
        );
}
