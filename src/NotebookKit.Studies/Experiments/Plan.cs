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

    private readonly IRunRecord? record = HostContext.Current.Services?.GetService(typeof(IRunRecord)) as IRunRecord;

    /// <summary>What the session keeps, which serves only where there is no store.</summary>
    private readonly KeptRuns? kept;

    internal Plan(Experiment experiment)
    {
        this.experiment = experiment;
        grid = new RunGrid(experiment);
        kept = experiment.Store is null ? HostContext.Current.Services?.GetService(typeof(KeptRuns)) as KeptRuns : null;
        runs =
        [
            .. Enumerable
                .Range(0, grid.Count)
                .Select(index => Recall(index) ?? kept?.Find(grid[index], experiment.Seed)),
        ];
        if (experiment.Store is null || !Missing.Any())
            return;

        var stored = StoreLookup.Find(grid, experiment.Store);
        int[] reused = [.. Missing.Where(index => stored[index] is not null)];
        foreach (int index in reused)
            runs[index] = stored[index];
        Stored = reused.Length;
        HostContext.Current.Reused(Stored, reused.Sum(index => runs[index]!.Seconds));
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
        HostContext.Current.ThrowIfInterrupted();
        var (shard, shards) = experiment.Shard;
        // Replicates go outermost, so the share of runs done is also that of time, and a stopped study is balanced.
        var due = Missing.Where(index => ShardOf(index, shards) == shard).OrderBy(grid.ReplicateOf);
        PlannedRun[] planned = [.. due.Select(index => grid[index])];

        using var batch = new RunBatch(experiment, planned, runs, stop);
        batch.Execute();
        foreach (var made in planned.Where(each => runs[each.Index] is not null))
            kept?.Keep(made, runs[made.Index]!);
        StoreFault = batch.StoreFault;
        var results = ToResults(batch.Failures);
        WarnOfFaults(results.Failures);
        return results;
    }

    /// <summary>Runs are dealt out in turn, so each shard gets its share of every solver and instance.</summary>
    private static int ShardOf(int index, int shards) => index % shards + 1;

    private Results ToResults(IEnumerable<RunFailure> failures) =>
        new([.. Enumerable.Range(0, Count).Select(HandOver).OfType<Run>()], Count, [.. failures], knownFronts: []);

    private Run? Recall(int index)
    {
        if (record is null || grid[index] is not { Cell.CanBeRecorded: true } planned)
            return null;

        var cell = planned.Cell;
        var run = record.Recall(planned.Key, cell.Problem.Problem, cell.Solver, cell.Budget, planned.Seed);
        return run is null ? null : new Run(run) { Place = (experiment.Seed, planned.Replicate) };
    }

    private Run? HandOver(int index)
    {
        if (record is null || runs[index] is not { } run || !grid[index].Cell.CanBeRecorded)
            return runs[index];
        return record.Observe(grid[index].Key, run);
    }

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
