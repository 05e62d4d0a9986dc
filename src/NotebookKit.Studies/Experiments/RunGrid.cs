namespace NotebookKit.Studies;

/// <summary>
/// The runs that an experiment asks for, numbered from 0 by instance, then solver, then replicate. Making the grid
/// checks the experiment.
/// </summary>
internal sealed class RunGrid
{
    /// <summary>Every run's front is held in memory.</summary>
    private const int MostRuns = 10_000_000;

    private readonly Experiment experiment;
    private readonly List<PlannedCell> cells = [];

    public RunGrid(Experiment experiment)
    {
        this.experiment = experiment;
        var instanceLabels = Labels.Of(experiment.Problems);
        Solver[] solvers = [.. experiment.Solvers];
        string[] labels = [.. solvers.Select(solver => solver.Label)];
        string?[] identities = [.. solvers.Select(SolverIdentity.Of)];
        RequireDistinct([.. experiment.Problems.Select(problem => instanceLabels[problem])], "instance", "Name");
        RequireDistinct(labels, "solver", "Label");
        long count = (long)instanceLabels.Count * solvers.Length * experiment.Runs;
        Count = (int)Require.Range(count, 1, MostRuns, "the number of runs");

        foreach (var problem in experiment.Problems)
        {
            var stored = new StoredProblem(problem);
            foreach (var (solver, label, identity) in solvers.Zip(labels, identities))
            {
                var budget = experiment.Budget ?? solver.DefaultBudget(problem);
                cells.Add(new PlannedCell(instanceLabels[problem], stored, label, solver, identity, budget));
            }
        }
        foreach (var cell in cells)
            cell.Solver.RequireSupport(cell.Problem.Problem);
    }

    public int Count { get; }

    public IReadOnlyList<PlannedCell> Cells => cells;

    public PlannedRun this[int index]
    {
        get
        {
            var cell = cells[index / experiment.Runs];
            int replicate = ReplicateOf(index);
            return new PlannedRun(index, cell, replicate, experiment.SeedOf(cell.Problem.Problem, replicate));
        }
    }

    public int ReplicateOf(int index) => index % experiment.Runs + 1;

    /// <summary>The runs of the cell at this place in <see cref="Cells"/>.</summary>
    public IEnumerable<PlannedRun> RunsOf(int cell) =>
        Enumerable.Range(cell * experiment.Runs, experiment.Runs).Select(index => this[index]);

    private static void RequireDistinct(string[] labels, string kind, string property)
    {
        if (labels.Length == 0)
            throw new BadInputException($"The experiment has no {kind}. Give at least one.");
        if (Labels.FirstRepeated(labels) is { } twice)
        {
            throw new BadInputException(
                $"Two {kind}s are called {Names.Quote(twice)}. Remove one, or give it another {property}."
            );
        }
    }
}
