namespace NotebookKit.Studies;

// The tables that compare solvers.
public sealed partial class Results
{
    /// <summary>
    /// Each solver's median and quartiles on each instance, with the best median marked. The p-value is two-sided, against that best solver, and
    /// Holm-adjusted over every pair on the instance, since the best was picked after the fact. A12 is the chance that the best solver's run wins.
    /// </summary>
    public Table Compare(
        Indicator indicator = Indicator.Hypervolume,
        SignificanceTest test = SignificanceTest.MannWhitney
    )
    {
        var rows = Instances.SelectMany(instance => Standings(instance, indicator, test)).ToArray();
        return new(
            [
                "instance",
                "solver",
                "runs",
                "median",
                "lower quartile",
                "upper quartile",
                "best",
                "p against best",
                "A12",
            ],
            rows.Select(row =>
                new object?[]
                {
                    row.Instance,
                    row.Solver,
                    row.Runs,
                    row.Median,
                    row.Lower,
                    row.Upper,
                    row.IsBest ? "best" : "",
                    row.P,
                    row.Effect,
                }
            )
        )
        {
            Title = $"Solvers compared by {Studies.ReferenceSet.Label(indicator)}",
            Note =
                $"{TestNote(test)} A12 is the chance that a run of the best solver beats one of this solver. {Method()}",
            Digits = 3,
            Provenance = Provenance,
            Alike = ["median", "lower quartile", "upper quartile"],
            IsBest = (row, column) => column == 3 && rows[row].IsBest,
        };
    }

    /// <summary><see cref="Compare"/> in the compact form of a paper: a row for each instance, and a column for each solver with its median and interquartile range.</summary>
    public Table Summary(
        Indicator indicator = Indicator.Hypervolume,
        SignificanceTest test = SignificanceTest.MannWhitney
    )
    {
        var rows = Instances
            .Select(instance => Standings(instance, indicator, test).ToDictionary(row => row.Solver))
            .ToArray();
        string Cell(Standing row) =>
            Invariant(
                $"{row.Median:0.000} ({row.Upper - row.Lower:0.000}){(row.IsBest ? " ★" : row.P < 0.05 ? " −" : " ≈")}"
            );
        return new(
            ["instance", .. Solvers],
            rows.Select(
                (row, i) =>
                    (object?[])
                        [
                            Instances[i],
                            .. Solvers.Select(solver => row.GetValueOrDefault(solver) is { } cell ? Cell(cell) : null),
                        ]
            )
        )
        {
            Title = $"Median {Studies.ReferenceSet.Label(indicator)} (interquartile range)",
            Note =
                $"★ is the best median, − is worse than it at 5%, and ≈ is not shown to be. {TestNote(test)} {Method()}",
            Provenance = Provenance,
            IsBest = (row, column) =>
                column > 0 && rows[row].GetValueOrDefault(Solvers[column - 1]) is { IsBest: true },
        };
    }

    /// <summary>One-sided p-values for "the row's solver is better than the column's", raw and Holm-adjusted over the ordered pairs on each instance.</summary>
    public Table Pairwise(
        Indicator indicator = Indicator.Hypervolume,
        SignificanceTest test = SignificanceTest.MannWhitney
    ) =>
        Table.From(
            Instances.SelectMany(instance =>
                PValues(instance, indicator, test)
                    .Select(pair => new
                    {
                        instance,
                        pair.Row,
                        pair.Column,
                        pair.P,
                        pair.Holm,
                    })
            )
        ) with
        {
            Title = $"Is the row better than the column by {Studies.ReferenceSet.Label(indicator)}?",
            Note = $"{Statistics.Label(test)}, one-sided. {Method()}",
            Provenance = Provenance,
        };

    /// <summary>The solvers ranked on each instance by their median score, with Friedman's test over the instances.</summary>
    public Ranking Rank(Indicator indicator = Indicator.Hypervolume) =>
        new(
            Solvers,
            Instances.Select(instance =>
                Solvers.Select(solver => Statistics.Quantile(Losses(instance, solver, indicator), 0.5))
            )
        )
        {
            About = ($"by median {Studies.ReferenceSet.Label(indicator)}", Budgets(), Provenance),
        };

    /// <summary>The percentage of each instance's reference front that each solver found. A shared point counts for everyone.</summary>
    public Table Contributions() =>
        Table.From(
            Cells.Select(cell => new
            {
                cell.Instance,
                cell.Solver,
                Percent = 100
                    * Indicators.Contribution(Front(cell.Instance, cell.Solver).Points, Front(cell.Instance).Points),
                ReferencePoints = Front(cell.Instance).Count,
            })
        ) with
        {
            Title = "Contributions to the reference front",
            Note = Budgets(),
            Provenance = Provenance,
        };

    /// <summary>
    /// For each run, the evaluations and seconds after which all that it had seen held <paramref name="share"/> of the reference front's hypervolume.
    /// They are empty for a run that never did.
    /// </summary>
    public Table TimeToTarget(double share = 0.95) =>
        ByRun(["evaluations to target", "seconds to target"], (cell, run, _) => ReferenceSet(cell.Instance)
                .Reached(run, share)
                is { } step
                ?
                [
                    [step.Evaluations, step.Seconds],
                ]
                :
                [
                    [null, null],
                ]) with
        {
            Title = Invariant($"Time to {100 * share:0.###}% of the reference front's hypervolume"),
            Note = Method(),
        };

    /// <summary>The tests of <see cref="Pairwise"/> on one instance: one for each ordered pair of solvers.</summary>
    public IReadOnlyList<PairTest> PValues(string instance, Indicator indicator, SignificanceTest test)
    {
        var pairs = (
            from row in SolversOn(instance)
            from column in SolversOn(instance)
            where row != column
            select (row, column, P: P(instance, row, column, indicator, test, Alternative.Less))
        ).ToArray();
        return
        [
            .. pairs.Zip(Statistics.Holm(pairs.Select(pair => pair.P)), (pair, holm) =>
                new PairTest(pair.row, pair.column, pair.P, holm, Statistics.Label(test))
            ),
        ];
    }

    private static string TestNote(SignificanceTest test) =>
        $"{Statistics.Label(test)}, two-sided, Holm-adjusted over the pairs on each instance.";

    private Standing[] Standings(string instance, Indicator indicator, SignificanceTest test)
    {
        string[] solvers = [.. SolversOn(instance)];
        var medians = solvers.ToDictionary(
            solver => solver,
            solver => Statistics.Quantile(Losses(instance, solver, indicator), 0.5)
        );
        string best = solvers
            .OrderBy(solver => medians[solver])
            .ThenBy(solver => Losses(instance, solver, indicator).Average())
            .First();
        var pairs = solvers.SelectMany((one, i) => solvers.Skip(i + 1).Select(other => (one, other))).ToArray();
        var adjusted = pairs
            .Zip(
                Statistics.Holm(
                    pairs.Select(pair => P(instance, pair.one, pair.other, indicator, test, Alternative.TwoSided))
                )
            )
            .Where(pair => pair.First.one == best || pair.First.other == best)
            .ToDictionary(pair => pair.First.one == best ? pair.First.other : pair.First.one, pair => pair.Second);
        return
        [
            .. from solver in solvers
            let values = Scores(instance, solver, indicator)
            select new Standing(
                instance,
                solver,
                values.Count,
                Statistics.Quantile(values, 0.5),
                Statistics.Quantile(values, 0.25),
                Statistics.Quantile(values, 0.75),
                medians[solver] == medians[best],
                solver == best ? null : adjusted[solver],
                solver == best
                    ? null
                    : Statistics.VarghaDelaney(Losses(instance, solver, indicator), Losses(instance, best, indicator))
            ),
        ];
    }

    /// <summary>The scores, signed so that lower is better.</summary>
    private IEnumerable<double> Losses(string instance, string solver, Indicator indicator) =>
        Scores(instance, solver, indicator).Select(score => Studies.ReferenceSet.Sign(indicator) * score);

    private double P(
        string instance,
        string row,
        string column,
        Indicator indicator,
        SignificanceTest test,
        Alternative alternative
    )
    {
        var (first, second) = (Losses(instance, row, indicator), Losses(instance, column, indicator));
        if (Require.Defined(test, nameof(test)) != SignificanceTest.Wilcoxon)
        {
            return (
                test == SignificanceTest.MannWhitney
                    ? Statistics.MannWhitney(first, second, alternative)
                    : Statistics.FisherPermutation(first, second, alternative)
            ).P;
        }

        var paired = RunsOf(instance, row)
            .Zip(first)
            .Join(
                RunsOf(instance, column).Zip(second),
                run => run.First.Seed,
                run => run.First.Seed,
                (a, b) => (a.Second, Other: b.Second)
            )
            .ToArray();
        return
            paired.Length > 0 && RunsOf(instance, row).Concat(RunsOf(instance, column)).All(run => run.Budget.IsKnown)
            ? Statistics.Wilcoxon(paired.Select(pair => pair.Second), paired.Select(pair => pair.Other), alternative).P
            : throw new BadInputException(
                $"Wilcoxon's test pairs runs by seed, but {Names.Quote(row)} and {Names.Quote(column)} share none on {instance}. Use the Mann–Whitney test."
            );
    }

    /// <summary>Equal medians are all best. The one with the best mean is the yardstick, and has neither a p-value nor an effect.</summary>
    private sealed record Standing(
        string Instance,
        string Solver,
        int Runs,
        double Median,
        double Lower,
        double Upper,
        bool IsBest,
        double? P,
        double? Effect
    );
}
