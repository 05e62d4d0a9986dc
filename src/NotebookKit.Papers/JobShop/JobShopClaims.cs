using MathNet.Numerics.Statistics;
using NotebookKit.Studies;
using static NotebookKit.Papers.JobShopPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the job shop paper. Pass all of them to one <see cref="Claims"/> to have them judged.</summary>
public static class JobShopClaims
{
    private const double ShareMargin = 20;
    private const string Margins =
        "Welch intervals for differences in mean epsilon, hypervolume gap and R2. Two algorithms count as alike within a tenth of the indicator's range (0.1, 0.121, 0.076).";

    /// <summary>The claims that follow from the printed numbers alone, with every slip that we verified.</summary>
    public static IEnumerable<Claim> Arithmetic() => JobShopArithmetic.All();

    /// <summary>Tables 3–10 and Figures 5–10, from a study of the four algorithms on the six instances.</summary>
    public static IEnumerable<Claim> Tables(
        Results results,
        Indicator epsilon = Indicator.EpsilonMultiplicative,
        SignificanceTest test = SignificanceTest.FisherPermutation
    )
    {
        double[] published = [.. Published(3).Numbers("mean seconds")],
            ours = [.. Times(results).Numbers("our seconds")];
        List<Claim> claims =
        [
            Claim.NotCheckable(
                "Table 3",
                "A run takes these mean times.",
                Invariant($"{published.Min()} to {published.Max()} s"),
                $"{Table.Format(ours.Min(), 2)} to {Table.Format(ours.Max(), 2)} s",
                "The machine and the program differ."
            ),
        ];
        foreach (var (instance, _) in Six)
        {
            var claim = Claim.Estimated(
                $"Table {TableOf(instance)}",
                $"The pattern of significant differences on {instance} recurs.",
                $"{Significant(instance).Count} of 36 cells below 0.05",
                Differences(results, instance, epsilon)
            );
            var tests = Measures(epsilon)
                .SelectMany(measure => results.PValues(instance, measure.Indicator, test))
                .ToArray();
            claims.Add(
                claim with
                {
                    Ours =
                        $"{tests.Count(cell => cell.P < 0.05)} of {tests.Length} below 0.05, {tests.Count(cell => cell.Holm < 0.05)} after Holm; {claim.Ours}",
                    Basis = $"{Studies.Statistics.Label(test)} for the counts. {Margins}",
                }
            );
        }
        var shares = new ResampledShares(results);
        var expected = Published(10)
            .Rows()
            .Select(row => new Expectation(
                $"{row["algorithm"]} on {row["instance"]}",
                shares.Estimate(share => share(row.Text("instance"), row.Text("algorithm"))),
                row.Number("percent") - ShareMargin,
                row.Number("percent") + ShareMargin
            ));
        var percents = Published(10).Numbers("percent");
        claims.Add(
            Claim.Estimated(
                "Table 10",
                "The algorithms contribute these shares of the pooled front.",
                Invariant($"{percents.Min()}% to {percents.Max()}%"),
                expected
            ) with
            {
                Basis = Invariant($"Within {ShareMargin} percentage points. {ResampledShares.Basis}"),
            }
        );
        claims.AddRange(
            Six.Select(
                (six, i) =>
                    Claim.NotCheckable(
                        $"Figure {5 + i}",
                        $"The four fronts of {six.Name} and their union lie as drawn.",
                        "a plot",
                        Invariant(
                            $"a pooled front of {results.Front(six.Name).Count} points; shortest makespan {results.Front(six.Name)[0].Values.First}, against the optimum {six.OptimalMakespan}"
                        ),
                        "The paper prints no objective values, and our copy has no figure images."
                    )
            )
        );
        return Assumptions.Resting(claims, results);
    }

    /// <summary>The three conclusions on the algorithms, under the readings that the study was run with.</summary>
    public static IEnumerable<Claim> Conclusions(Results results, Indicator epsilon = Indicator.EpsilonMultiplicative)
    {
        var shares = new ResampledShares(results);
        var leads = Methods
            .Skip(1)
            .Select(other => new Expectation(
                $"lead over {other.Label} in percentage points",
                shares.Estimate(share =>
                    Six.Average(six => share(six.Name, Methods[0].Label) - share(six.Name, other.Label))
                ),
                0,
                double.PositiveInfinity
            ));
        return Assumptions.Resting(
            [
                Claim.Estimated(
                    "Conclusion: smaller instances",
                    $"The four algorithms do equally well on la02, la03, la07 and la26 ({Reading(results)}).",
                    "no significant difference",
                    Six[..4].SelectMany(six => Differences(results, six.Name, epsilon))
                ) with
                {
                    Basis = Margins,
                },
                Claim.Estimated(
                    "Conclusion: larger instances",
                    $"NSGA-II and SPEA2 each beat NSGA and SPEA on la32 and la40 ({Reading(results)}).",
                    "significant by all three indicators",
                    Six[4..]
                        .SelectMany(six => Differences(results, six.Name, epsilon))
                        .Where(e => double.IsInfinity(e.Lower))
                ) with
                {
                    Basis =
                        "Welch intervals for differences in mean epsilon, hypervolume gap and R2; each must lie below 0.",
                },
                Claim.Estimated(
                    "Conclusion: NSGA-II",
                    $"NSGA-II contributes most to the pooled fronts ({Reading(results)}).",
                    "highest or tied on all six instances",
                    leads
                ) with
                {
                    Basis =
                        $"Its share less each rival's, averaged over the instances, must lie above 0. {ResampledShares.Basis}",
                },
            ],
            results
        );
    }

    /// <summary>
    /// That annealing improves the fronts, from a study of one memetic solver with it and one without.
    /// A budget in generations gives Figure 1's claim, and one in evaluations the conclusion that the step is worth its cost.
    /// </summary>
    public static IEnumerable<Claim> Annealing(Results results)
    {
        var solvers = results
            .Runs.Select(run => run.Solver)
            .Distinct()
            .OrderBy(solver => (solver as Memetic)?.Annealing)
            .ToArray();
        if (solvers is not [Memetic { Annealing: 0 } without, Memetic { Annealing: > 0 } annealed])
        {
            throw new BadInputException(
                "The study must have two memetic solvers: one with Annealing = 0 and one with more."
            );
        }

        var gains = results.Instances.Select(instance => new Expectation(
            $"gain on {instance}",
            Estimate.Difference(
                results.Scores(instance, annealed.Label, Indicator.Hypervolume),
                results.Scores(instance, without.Label, Indicator.Hypervolume)
            ),
            0,
            double.PositiveInfinity
        ));
        var claim =
            results.Runs[0].Budget.Unit == BudgetUnit.Iterations
                ? Claim.Estimated(
                    "Figure 1",
                    "Annealing improves the front at equal generations.",
                    "a better front",
                    gains
                )
                : Claim.Estimated(
                    "Conclusion: annealing",
                    $"Annealing improves the fronts at equal cost ({Reading(results)}).",
                    "better fronts for few evaluations",
                    gains
                );
        double Spent(Solver solver) => results.Runs.Where(run => run.Solver == solver).Average(run => run.Evaluations);
        return Assumptions.Resting(
            [
                claim with
                {
                    Basis = Invariant(
                        $"Welch interval for the gain in mean scaled hypervolume, which must lie above 0. Runs averaged {Spent(annealed):N0} evaluations with annealing and {Spent(without):N0} without."
                    ),
                },
            ],
            results
        );
    }

    private static string Reading(Results results) =>
        results.Runs[0] is { Problem: JobShop shop, Solver: Memetic memetic }
            ? $"flow time {Names.Kebab(shop.FlowTime)}, {Names.Kebab(memetic.Survival)} survival"
            : throw new BadInputException("These claims need a study of memetic solvers on job shops.");

    private static HashSet<(string Indicator, string Row, string Column)> Significant(string instance) =>
        [
            .. Published(TableOf(instance))
                .Rows()
                .Where(row => row.Number("value") < 0.05)
                .Select(row => (row.Text("indicator"), row.Text("row algorithm"), row.Text("column algorithm"))),
        ];

    /// <summary>For each pair and indicator, what the published cell leads one to expect: a winner where it is significant, and otherwise likeness.</summary>
    private static IEnumerable<Expectation> Differences(Results results, string instance, Indicator epsilon)
    {
        var wins = Significant(instance);
        return from measure in Measures(epsilon)
            from row in Methods.Index()
            from column in Methods.Index()
            let won = wins.Contains((measure.Printed, row.Item.Label, column.Item.Label))
            where
                won
                || (row.Index < column.Index && !wins.Contains((measure.Printed, column.Item.Label, row.Item.Label)))
            select new Expectation(
                $"{measure.Printed} of {row.Item.Label} − {column.Item.Label} on {instance}",
                Estimate.Difference(
                    results.Scores(instance, row.Item.Label, measure.Indicator),
                    results.Scores(instance, column.Item.Label, measure.Indicator)
                ),
                won ? double.NegativeInfinity : -measure.Margin,
                won ? 0 : measure.Margin
            );
    }

    /// <summary>A study gives each contribution only once, so its error comes from resampling the runs.</summary>
    private sealed class ResampledShares(Results results)
    {
        public const string Basis =
            "Errors come from 300 bootstrap resamples of the runs, which is only approximate for a pooled front.";

        private readonly Dictionary<(string, string), double>[] draws =
        [
            .. Enumerable.Range(0, 301).Select(draw => Shares(results, draw)),
        ];

        public Estimate Estimate(Func<Func<string, string, double>, double> statistic)
        {
            double[] values = [.. draws.Select(shares => statistic((instance, solver) => shares[(instance, solver)]))];
            int runs = results.Cells.Min(cell => results.RunsOf(cell.Instance, cell.Solver).Count);
            return new(values[0], values[1..].StandardDeviation(), runs - 1, runs);
        }

        /// <summary>Draw 0 is the study itself.</summary>
        private static Dictionary<(string, string), double> Shares(Results results, int draw)
        {
            var random = new RandomStream(draw);
            return Six.SelectMany(six =>
                {
                    var fronts = Methods
                        .Select(method => results.RunsOf(six.Name, method.Label))
                        .Select(runs =>
                            Dominance.NonDominated(
                                runs.SelectMany(run => (draw == 0 ? run : runs[random.Next(runs.Count)]).Front.Points)
                            )
                        )
                        .ToArray();
                    var pooled = Dominance.NonDominated(fronts.SelectMany(front => front));
                    return Methods.Zip(fronts, (method, front) =>
                        ((six.Name, method.Label), 100 * Indicators.Contribution(front, pooled))
                    );
                })
                .ToDictionary();
        }
    }
}
