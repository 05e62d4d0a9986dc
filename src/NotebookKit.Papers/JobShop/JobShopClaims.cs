using NotebookKit.Studies;
using static NotebookKit.Papers.JobShopPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the job shop paper. Pass them all to one <see cref="Claims"/> to have them judged.</summary>
public static class JobShopClaims
{
    private const string LikenessBasis =
        "Welch intervals for differences in mean epsilon, hypervolume gap and R2. "
        + "Two algorithms count as alike within a tenth of the indicator's range (0.1, 0.121, 0.076).";

    /// <summary>The claims that follow from the printed numbers alone, with every slip that we verified.</summary>
    public static IEnumerable<Claim> Arithmetic() => [.. JobShopModelArithmetic.All(), .. JobShopTableArithmetic.All()];

    /// <summary>Tables 3–10 and Figures 5–10, from a study of the four algorithms on the six instances.</summary>
    public static IEnumerable<Claim> Tables(
        Results results,
        Indicator epsilon = Indicator.EpsilonMultiplicative,
        SignificanceTest test = SignificanceTest.FisherPermutation
    )
    {
        const int FirstFigure = 5;
        Claim[] claims =
        [
            MeanTimes(results),
            .. InstanceNames.Select(instance => PatternOfSignificance(results, instance, epsilon, test)),
            SharesOfPooledFronts(results),
            .. Six.Select((six, i) => DrawnFronts(FirstFigure + i, results, six.Name, six.OptimalMakespan)),
        ];
        return Assumptions.RestingOn(results, claims);
    }

    /// <summary>The three conclusions on the algorithms, under the readings that the study was run with.</summary>
    public static IEnumerable<Claim> Conclusions(Results results, Indicator epsilon = Indicator.EpsilonMultiplicative)
    {
        var shares = new ResampledShares(results);
        return Assumptions.RestingOn(
            results,
            AlikeOnSmallerInstances(results, epsilon),
            WinnersOnLargerInstances(results, epsilon),
            Nsga2ContributesMost(results, shares)
        );
    }

    /// <summary>
    /// That annealing improves the fronts, from a study of one memetic solver with it and one without. A budget in
    /// generations gives Figure 1's claim, and one in evaluations the conclusion that the step is worth its cost.
    /// </summary>
    public static IEnumerable<Claim> Annealing(Results results)
    {
        var (plain, annealed) = WithoutAndWithAnnealing(results);
        var gains =
            from instance in results.Instances
            let gain = Lead.InHypervolume(results, instance, annealed.Label, plain.Label)
            select Expect.Above(0, $"gain on {instance}", gain);
        bool equalGenerations = results.Runs[0].Budget.Unit == BudgetUnit.Iterations;
        var claim = equalGenerations ? AnnealingAtEqualGenerations(gains) : AnnealingAtEqualCost(results, gains);

        double Spent(Solver solver) => results.Runs.Where(run => run.Solver == solver).Average(run => run.Evaluations);

        string basis =
            "Welch interval for the gain in mean scaled hypervolume, which must lie above 0. "
            + Invariant($"Runs averaged {Spent(annealed):N0} evaluations with annealing ")
            + Invariant($"and {Spent(plain):N0} without.");
        return Assumptions.RestingOn(results, claim with { Basis = basis });
    }

    private static Claim MeanTimes(Results results)
    {
        var printed = Published(3).Numbers("mean seconds");
        return Claim.NotCheckable(
            "Table 3",
            "A run takes these mean times.",
            published: Invariant($"{printed.Min()} to {printed.Max()} s"),
            analogue: $"{Times(results).Span("our seconds", digits: 2)} s",
            reason: "The machine and the program differ."
        );
    }

    private static Claim PatternOfSignificance(
        Results results,
        string instance,
        Indicator epsilon,
        SignificanceTest test
    )
    {
        const double Level = (double)PublishedPValue.Level;
        var printed = PublishedPValue.On(instance);
        var claim = Claim.Estimated(
            $"Table {PublishedPValue.TableOf(instance)}",
            $"The pattern of significant differences on {instance} recurs.",
            published: $"{printed.Count(cell => cell.IsSignificant)} of {printed.Length} cells below 0.05",
            ExpectedDifferences(results, instance, epsilon)
        );

        var ours = Measures(epsilon)
            .SelectMany(measure => results.PValues(instance, measure.Indicator, test))
            .ToArray();
        int significant = ours.Count(pair => pair.P < Level);
        int afterHolm = ours.Count(pair => pair.Holm < Level);
        return claim with
        {
            Ours = $"{significant} of {ours.Length} below 0.05, {afterHolm} after Holm; {claim.Ours}",
            Basis = $"{ours[0].Test} for the counts. {LikenessBasis}",
        };
    }

    private static Claim SharesOfPooledFronts(Results results)
    {
        const double Margin = 20;
        var shares = new ResampledShares(results);
        var cells =
            from row in Published(10).Rows()
            let instance = row.Text("instance")
            let algorithm = row.Text("algorithm")
            let ours = shares.Estimate(share => share[(instance, algorithm)])
            select Expect.Near(row.Number("percent"), Margin, $"{algorithm} on {instance}", ours);
        var printed = Published(10).Numbers("percent");
        return Claim.Estimated(
            "Table 10",
            "The algorithms contribute these shares of the pooled front.",
            published: Invariant($"{printed.Min()}% to {printed.Max()}%"),
            cells
        ) with
        {
            Basis = Invariant($"Within {Margin} percentage points. {ResampledShares.Basis}"),
        };
    }

    private static Claim DrawnFronts(int figure, Results results, string instance, int optimalMakespan)
    {
        var pooled = results.Front(instance);
        return Claim.NotCheckable(
            $"Figure {figure}",
            $"The four fronts of {instance} and their union lie as drawn.",
            published: "a plot",
            analogue: $"a pooled front of {pooled.Count} points; "
                + Invariant($"shortest makespan {pooled[0].Values.First}, against the optimum {optimalMakespan}"),
            reason: "The paper prints no objective values, and our copy has no figure images."
        );
    }

    private static Claim AlikeOnSmallerInstances(Results results, Indicator epsilon)
    {
        string[] smaller = ["la02", "la03", "la07", "la26"];
        return Claim.Estimated(
            "Conclusion: smaller instances",
            $"The four algorithms do equally well on la02, la03, la07 and la26 ({Readings(results)}).",
            published: "no significant difference",
            smaller.SelectMany(instance => ExpectedDifferences(results, instance, epsilon))
        ) with
        {
            Basis = LikenessBasis,
        };
    }

    private static Claim WinnersOnLargerInstances(Results results, Indicator epsilon)
    {
        // A win puts no lower limit on the difference, whereas likeness limits it on both sides.
        static bool IsWin(Expectation expected) => double.IsNegativeInfinity(expected.Lower);

        string[] larger = ["la32", "la40"];
        var differences = larger.SelectMany(instance => ExpectedDifferences(results, instance, epsilon));
        return Claim.Estimated(
            "Conclusion: larger instances",
            $"NSGA-II and SPEA2 each beat NSGA and SPEA on la32 and la40 ({Readings(results)}).",
            published: "significant by all three indicators",
            differences.Where(IsWin)
        ) with
        {
            Basis = "Welch intervals for differences in mean epsilon, hypervolume gap and R2; each must lie below 0.",
        };
    }

    private static Claim Nsga2ContributesMost(Results results, ResampledShares shares)
    {
        string nsga2 = Methods[0].Label;
        Estimate MeanLeadOver(string rival) =>
            shares.Estimate(share => InstanceNames.Average(name => share[(name, nsga2)] - share[(name, rival)]));

        var leads =
            from rival in Methods[1..]
            select Expect.Above(0, $"lead over {rival.Label} in percentage points", MeanLeadOver(rival.Label));
        return Claim.Estimated(
            "Conclusion: NSGA-II",
            $"NSGA-II contributes most to the pooled fronts ({Readings(results)}).",
            published: "highest or tied on all six instances",
            leads
        ) with
        {
            Basis =
                $"Its share less each rival's, averaged over the instances, must lie above 0. {ResampledShares.Basis}",
        };
    }

    private static Claim AnnealingAtEqualGenerations(IEnumerable<Expectation> gains) =>
        Claim.Estimated(
            "Figure 1",
            "Annealing improves the front at equal generations.",
            published: "a better front",
            gains
        );

    private static Claim AnnealingAtEqualCost(Results results, IEnumerable<Expectation> gains) =>
        Claim.Estimated(
            "Conclusion: annealing",
            $"Annealing improves the fronts at equal cost ({Readings(results)}).",
            published: "better fronts for few evaluations",
            gains
        );

    /// <summary>
    /// What an instance's published table leads one to expect of each pair of algorithms, by each indicator: a lower
    /// mean for the winner where a cell is significant, and otherwise likeness.
    /// </summary>
    private static IEnumerable<Expectation> ExpectedDifferences(Results results, string instance, Indicator epsilon)
    {
        var printed = PublishedPValue.On(instance);
        var pairs = from row in Methods from column in Methods where row != column select (row.Label, column.Label);
        foreach (var measure in Measures(epsilon))
        {
            bool Beats(string row, string column) =>
                PublishedPValue.Find(printed, measure.Printed, row, column).IsSignificant;

            IReadOnlyList<double> Scores(string algorithm) => results.Scores(instance, algorithm, measure.Indicator);

            foreach (var (row, column) in pairs)
            {
                string name = $"{measure.Printed} of {row} − {column} on {instance}";
                var difference = Estimate.Difference(Scores(row), Scores(column));
                if (Beats(row, column))
                    yield return Expect.Below(0, name, difference);
                else if (PlaceOf(row) < PlaceOf(column) && !Beats(column, row))
                    yield return Expect.Near(0, measure.Margin, name, difference);
            }
        }
    }

    private static (Memetic Plain, Memetic Annealed) WithoutAndWithAnnealing(Results results)
    {
        var solvers = results.Runs.Select(run => run.Solver).Distinct();
        Solver[] byAnnealing = [.. solvers.OrderBy(solver => (solver as Memetic)?.Annealing)];
        if (byAnnealing is not [Memetic { Annealing: 0 } plain, Memetic { Annealing: > 0 } annealed])
        {
            throw new BadInputException(
                "The study must have two memetic solvers: one with Annealing = 0 and one with more."
            );
        }
        return (plain, annealed);
    }

    private static string Readings(Results results)
    {
        if (results.Runs[0] is not { Problem: JobShop shop, Solver: Memetic memetic })
            throw new BadInputException("These claims need a study of memetic solvers on job shops.");
        return $"flow time {Names.Kebab(shop.FlowTime)}, {Names.Kebab(memetic.Survival)} survival";
    }
}
