using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace NotebookKit.Studies;

/// <summary>The end of a race.</summary>
/// <param name="Survivors">The candidates that were never shown to be worse, best mean rank first.</param>
/// <param name="Standings">Every candidate, with the rounds that it ran and its mean rank among those then left.</param>
/// <param name="Runs">The runs that the race made.</param>
public sealed record RaceResult(IReadOnlyList<Solver> Survivors, Table Standings, int Runs)
{
    /// <summary>The survivor with the best mean rank. Its score in the race flatters it, so judge it on other instances.</summary>
    public Solver Winner => Survivors[0];
}

/// <summary>
/// Tuning by F-Race (Birattari and others, 2002). Each round runs the candidates that are left on the next training instance, with a new seed.
/// Once Friedman's test finds a difference, those that Conover's test puts behind the leader drop out.
/// </summary>
/// <param name="Training">The instances to tune on, used in turn.</param>
/// <param name="Candidates">The solvers, such as a <see cref="Sweep{T}.Sample"/>.</param>
/// <param name="Budget">Every run's budget.</param>
public sealed record Race(IEnumerable<Problem> Training, IEnumerable<Solver> Candidates, Budget Budget)
{
    /// <summary>The most rounds.</summary>
    public int Rounds
    {
        get;
        init => field = Require.Range(value, 1, 100_000);
    } = 20;

    /// <summary>The round after which the first test is made.</summary>
    public int FirstTest
    {
        get;
        init => field = Require.Range(value, 2, 100_000);
    } = 5;

    /// <summary>The level of each test. Tests are repeated without correction, so it is a setting of the race and not an error rate.</summary>
    public double Alpha
    {
        get;
        init => field = Require.Fraction(value);
    } = 0.05;

    /// <summary>What a run is scored by.</summary>
    public Indicator Indicator
    {
        get;
        init => field = Require.Defined(value);
    }

    /// <summary>The root seed.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>As <see cref="Experiment.Store"/>.</summary>
    public string? Store { get; init; } = HostContext.Current.Store;

    /// <summary>Races until one candidate is left or the rounds are over. A stopped race reports its finished rounds. A candidate whose run fails drops out.</summary>
    public RaceResult Run(CancellationToken stop = default)
    {
        var all = new Experiment(Training, Candidates)
        {
            Runs = 1,
            Budget = Budget,
            Store = null,
        };
        _ = new Plan(all);
        var (instances, runners, runs) = (
            all.Problems.ToArray(),
            all.Solvers.Select(solver => new Runner(solver)).ToArray(),
            new List<Run>()
        );
        List<Runner> left = [.. runners];
        for (int round = 0; round < Rounds && left.Count > 1; round++)
        {
            var results = (
                all with
                {
                    Problems = [instances[round % instances.Length]],
                    Solvers = left.Select(runner => runner.Solver),
                    Seed = RandomStream.Derive(Seed, "race", round),
                    Store = Store,
                }
            ).Run(stop);
            if (results.Runs.Count + results.Failures.Count < left.Count)
                break;
            runs.AddRange(results.Runs);
            left.RemoveAll(runner => !results.Solvers.Contains(runner.Solver.Label));
            foreach (var runner in left)
            {
                runner.Losses.Add(
                    ReferenceSet.Sign(Indicator)
                        * results.Scores(results.Instances[0], runner.Solver.Label, Indicator)[0]
                );
            }

            left = Judge(left);
        }
        var standings = runners
            .OrderByDescending(left.Contains)
            .ThenByDescending(runner => runner.Losses.Count)
            .ThenBy(runner => runner.MeanRank)
            .Select(runner => new
            {
                Candidate = runner.Solver.Label,
                Rounds = runner.Losses.Count,
                runner.MeanRank,
                Outcome = runner == left[0] ? "winner"
                : left.Contains(runner) ? "survived"
                : "dropped",
            });
        return new(
            [.. left.Select(runner => runner.Solver)],
            Table.From(standings) with
            {
                Title = $"A race by {ReferenceSet.Label(Indicator)}",
                Note = Invariant(
                    $"{runs.Count} runs of {Budget}, where running all candidates in every round would take {runners.Length * Rounds}. Friedman's and Conover's tests at {Alpha}, from round {FirstTest}. A mean rank is among the candidates then left."
                ),
                Digits = 3,
                Provenance = Invariant($"Race from seed {Seed}. {Provenance.Of(runs)}"),
            },
            runs.Count
        );
    }

    /// <summary>The least difference of two rank sums that Conover's (1999) test calls significant.</summary>
    internal static double LeastDifference(double[][] ranks, double alpha)
    {
        int rounds = ranks.Length,
            candidates = ranks[0].Length,
            freedom = (rounds - 1) * (candidates - 1);
        double spread =
            rounds * ranks.Sum(round => round.Sum(rank => rank * rank))
            - Enumerable.Range(0, candidates).Sum(i => Math.Pow(ranks.Sum(round => round[i]), 2));
        return StudentT.InvCDF(0, 1, freedom, 1 - alpha / 2) * Math.Sqrt(2 * Math.Max(0, spread) / freedom);
    }

    /// <summary>Those who stay, best first.</summary>
    private List<Runner> Judge(List<Runner> left)
    {
        double[][] ranks =
        [
            .. left[0].Losses.Select((_, round) => left.Select(runner => runner.Losses[round]).Ranks()),
        ];
        foreach (var (i, runner) in left.Index())
            runner.MeanRank = ranks.Average(round => round[i]);
        bool differ = left.Count > 1 && ranks.Length >= FirstTest && Statistics.Friedman(ranks).P < Alpha;
        double limit = differ
            ? left.Min(runner => runner.MeanRank!.Value) + LeastDifference(ranks, Alpha) / ranks.Length
            : double.PositiveInfinity;
        return [.. left.Where(runner => runner.MeanRank <= limit).OrderBy(runner => runner.MeanRank)];
    }

    private sealed class Runner(Solver solver)
    {
        public Solver Solver => solver;

        public List<double> Losses { get; } = [];

        public double? MeanRank { get; set; }
    }
}
