namespace NotebookKit.Studies;

/// <summary>
/// An experiment's runs: those that its store holds, and those that are still to be made.
/// <see cref="Experiment.Plan"/> makes one.
/// </summary>
public sealed class Plan
{
    private const int MostFailuresShown = 10;

    private readonly Experiment experiment;
    private readonly RunGrid grid;

    /// <summary>The runs by their index in the grid, with null for each that is missing.</summary>
    private readonly Run?[] runs;

    internal Plan(Experiment experiment)
    {
        this.experiment = experiment;
        grid = new RunGrid(experiment);
        if (experiment.Store is null)
        {
            runs = new Run?[grid.Count];
            return;
        }

        runs = StoreLookup.Find(grid, experiment.Store);
        Stored = runs.Count(run => run is not null);
        HostContext.Current.Reused(Stored, runs.Sum(run => run?.Seconds ?? 0));
    }

    /// <summary>The number of runs in the whole experiment.</summary>
    public int Count => runs.Length;

    /// <summary>The number of runs that the store held when the plan was made.</summary>
    public int Stored { get; }

    /// <summary>Why the store could not be written, if that ended the last <see cref="Run"/>; otherwise null.</summary>
    public string? StoreFault { get; private set; }

    private IEnumerable<int> Missing => Enumerable.Range(0, Count).Where(index => runs[index] is null);

    /// <summary>The shards, from 1, that lack a run if the experiment is cut into this many.</summary>
    public IReadOnlyList<int> MissingShards(int count)
    {
        Experiment.RequireShardCount(count);
        return [.. Missing.Select(index => ShardOf(index, count)).Distinct().Order()];
    }

    /// <summary>The runs that there are so far. It makes none.</summary>
    public Results ToResults() => ToResults(failures: []);

    /// <summary>
    /// Makes the missing runs of the experiment's shard. Unlike <see cref="Experiment.Run"/>, it returns even if
    /// every run fails.
    /// </summary>
    public Results Run(CancellationToken stop = default)
    {
        var (shard, shards) = experiment.Shard;
        // Replicates go outermost, so the share of runs done is also that of time, and a stopped study is balanced.
        var due = Missing.Where(index => ShardOf(index, shards) == shard).OrderBy(grid.ReplicateOf);

        using var batch = new RunBatch(experiment, [.. due.Select(index => grid[index])], runs, stop);
        batch.Execute();
        StoreFault = batch.StoreFault;
        var results = ToResults(batch.Failures);
        WarnOfFaults(results.Failures);
        return results;
    }

    /// <summary>Runs are dealt out in turn, so each shard gets its share of every solver and instance.</summary>
    private static int ShardOf(int index, int shards) => index % shards + 1;

    private Results ToResults(IEnumerable<RunFailure> failures) =>
        new(runs.OfType<Run>(), Count, [.. failures], knownFronts: []);

    private void WarnOfFaults(IReadOnlyList<RunFailure> failures)
    {
        var warn = HostContext.Current.Warn;
        foreach (var failure in failures.Take(MostFailuresShown))
            warn(failure.ToString());
        if (failures.Count > MostFailuresShown)
            warn($"{failures.Count - MostFailuresShown} more runs failed.");
        if (StoreFault is not null)
            warn(StoreFault);
    }
}
