using System.Collections.Concurrent;

namespace NotebookKit.Cli;

/// <summary>Gives a notebook its runs from its record, and checks a sample of them against the present code.</summary>
/// <param name="path">The record.</param>
/// <param name="notebook">The header that the notebook would write now.</param>
/// <param name="unfit">Is told why, if the notebook has been changed so that the record does not serve it.</param>
internal sealed class RecordReplay(string path, RecordHeader notebook, Action<string> unfit) : IRunRecord
{
    private const long SampleSeed = 1;

    /// <summary>
    /// Besides a run of each solver, encoding and reading, the sample has as many runs as once took this long.
    /// </summary>
    private const double SampleSeconds = 3;

    private const int MostSampled = 200;

    private const string Cure =
        "Compute the runs with --scale quick or --scale paper, or write the record again with --write-record.";

    private readonly RecordFile record = RecordFile.Load(path);
    private readonly ConcurrentDictionary<string, RecalledRun> recalled = [];
    private int counted;

    /// <summary>False if a parameter is not as it was when the record was made.</summary>
    public bool CheckParameters()
    {
        var recorded = record.Header.Parameters;
        var changed = notebook.Parameters.Where(parameter =>
            recorded.GetValueOrDefault(parameter.Key) != parameter.Value
        );
        string[] settings = [.. changed.Select(parameter => $"{parameter.Key} is {parameter.Value}")];
        if (settings.Length > 0)
            unfit(string.Join(" and ", settings));
        return settings.Length == 0;
    }

    public Run? Recall(string key, Problem problem, Solver solver, Budget budget, long seed)
    {
        if (!record.Runs.TryGetValue(key, out var line))
        {
            if (record.Header.Code == notebook.Code)
                throw new BadInputException($"{path} lacks {solver.Label} on {problem.Name}, so it is stale. {Cure}");

            unfit($"the notebook was edited, and asks for {solver.Label} on {problem.Name}");
            return null;
        }

        var run = recalled.GetOrAdd(key, _ => Recalled(line, problem, solver, budget, seed));
        return line.ToRun(problem, solver, budget, seed, () => run.Computed.Value);
    }

    public Run Observe(string key, Run run) => run;

    /// <summary>The number of runs first recalled since the last call.</summary>
    public int CountNewRuns()
    {
        int before = counted;
        counted = recalled.Count;
        return counted - before;
    }

    /// <summary>Computes a seeded sample of the recalled runs again, and returns its size.</summary>
    /// <exception cref="BadInputException">One of them is not as recorded.</exception>
    public int CheckSample()
    {
        var sample = Sample();
        try
        {
            RecalledRun[] longestFirst = [.. sample.OrderByDescending(run => run.Line.Seconds)];
            Parallel.ForEach(Partitioner.Create(longestFirst, loadBalance: true), run => _ = run.Computed.Value);
        }
        catch (AggregateException faults) when (faults.InnerException is BadInputException mismatch)
        {
            throw mismatch;
        }
        return sample.Count;
    }

    private RecalledRun Recalled(RecordedRun line, Problem problem, Solver solver, Budget budget, long seed)
    {
        string readings = Settings.Describe(Settings.Of(problem));
        var computed = new Lazy<Run>(() => Compute(line, problem, solver, budget, seed));
        return new RecalledRun(line, Traits: [solver.Name, line.Encoding, readings], computed);
    }

    private HashSet<RecalledRun> Sample()
    {
        RecalledRun[] shuffled = [.. recalled.Values.OrderBy(run => run.Line.Key, StringComparer.Ordinal)];
        new RandomStream(SampleSeed).Shuffle<RecalledRun>(shuffled);

        HashSet<RecalledRun> sample = [];
        foreach (string trait in shuffled.SelectMany(run => run.Traits).Distinct())
        {
            if (!sample.Any(run => run.Traits.Contains(trait)))
                sample.Add(QuickOne(shuffled.Where(run => run.Traits.Contains(trait))));
        }

        double secondsLeft = SampleSeconds;
        foreach (var run in shuffled)
        {
            if (sample.Count < MostSampled && run.Line.Seconds <= secondsLeft && sample.Add(run))
                secondsLeft -= run.Line.Seconds;
        }
        return sample;
    }

    /// <summary>
    /// The first of the quickest quarter, so that a solver with long runs does not keep the user waiting.
    /// </summary>
    private static RecalledRun QuickOne(IEnumerable<RecalledRun> runs)
    {
        double limit = Studies.Statistics.Quantile(runs.Select(run => run.Line.Seconds), 0.25);
        return runs.First(run => run.Line.Seconds <= limit);
    }

    private Run Compute(RecordedRun line, Problem problem, Solver solver, Budget budget, long seed)
    {
        var run = (solver with { Threads = 1 }).Solve(problem, budget, seed);
        if (line.Describes(run))
            return run;
        throw new BadInputException(
            Invariant($"{path} is not what this code gives: {solver.Label} on {problem.Name} from seed {seed} ")
                + $"comes out otherwise than recorded, so no finding here can be trusted. {Cure}"
        );
    }

    /// <summary>A line that the notebook has used, with the means to compute its run again, once.</summary>
    /// <remarks>Its traits are its solver, its encoding and its instance's readings.</remarks>
    private sealed record RecalledRun(RecordedRun Line, string[] Traits, Lazy<Run> Computed);
}
