using System.Runtime.ExceptionServices;

namespace NotebookKit.Studies;

/// <summary>
/// Instances × solvers × seeds, run on all cores. A run's seed comes from the root seed, the instance's name and the
/// replicate alone, so solvers meet the same seeds, and the results do not depend on threads, shards or interruptions.
/// </summary>
/// <param name="Problems">The instances. Two may share a name if their readings differ.</param>
/// <param name="Solvers">The solvers, each with a label of its own.</param>
public sealed record Experiment(IEnumerable<Problem> Problems, IEnumerable<Solver> Solvers)
{
    private const int MostReplicates = 1_000_000;
    private const int MostThreads = 4096;
    private const int MostShards = 1_000_000;

    /// <summary>The instances.</summary>
    public IEnumerable<Problem> Problems
    {
        get;
        init => field = [.. value];
    } = [.. Problems];

    /// <summary>The solvers.</summary>
    public IEnumerable<Solver> Solvers
    {
        get;
        init => field = [.. value];
    } = [.. Solvers];

    /// <summary>The runs of each solver on each instance.</summary>
    public int Runs
    {
        get;
        init => field = Require.Range(value, 1, MostReplicates);
    } = 10;

    /// <summary>The root seed.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>Every run's budget. Unless set, each solver uses its own default.</summary>
    public Budget? Budget { get; init; }

    /// <summary>The most runs at one time. Each run gets one thread, so that equal seconds are equal effort.</summary>
    public int Threads
    {
        get;
        init => field = Require.Range(value, 1, MostThreads);
    } = Environment.ProcessorCount;

    /// <summary>
    /// A folder that keeps each run as it finishes, so that only missing ones are computed. A problem with no
    /// fingerprint or a solver with no revision, as in a notebook cell, is always run afresh.
    /// </summary>
    public string? Store { get; init; } = HostContext.Current.Store;

    /// <summary>
    /// The part of the runs that this process computes, counted from 1. The results also hold whatever else of the
    /// experiment is in the store.
    /// </summary>
    public (int Index, int Count) Shard
    {
        get;
        init
        {
            RequireShardCount(value.Count);
            Require.Range(value.Index, 1, value.Count);
            field = value;
        }
    } = (1, 1);

    /// <summary>
    /// The seed of a replicate, counted from 1. Giving it to
    /// <see cref="Solver.Solve(Problem, NotebookKit.Budget?, long, CancellationToken)"/> repeats that run.
    /// </summary>
    public long SeedOf(Problem problem, int replicate) => RandomStream.Derive(Seed, problem.Name, replicate);

    /// <summary>Checks the experiment and finds which of its runs the store holds, without making any.</summary>
    public Plan Plan() => new(this);

    /// <summary>
    /// Makes the runs. One that throws is listed in <see cref="Results.Failures"/> and the others go on; only if none
    /// succeeds is the exception passed on. If the experiment is stopped, the results hold the finished runs, and say
    /// that they are incomplete.
    /// </summary>
    public Results Run(CancellationToken stop = default)
    {
        var results = Plan().Run(stop);
        if (results.Runs.Count == 0 && results.Failures.Count > 0)
            ExceptionDispatchInfo.Throw(results.Failures[0].Error);
        return results;
    }

    /// <summary>The size of the study.</summary>
    public override string ToString()
    {
        string size = Invariant($"{Problems.Count()} instances × {Solvers.Count()} solvers × {Runs} runs");
        string budget = Budget?.ToString() ?? "default budgets";
        return Invariant($"{size}, root seed {Seed}, {budget}");
    }

    internal static void RequireShardCount(int count) => Require.Range(count, 1, MostShards, "the number of shards");
}
