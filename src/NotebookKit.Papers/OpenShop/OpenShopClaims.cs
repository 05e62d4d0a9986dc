using NotebookKit.Studies;
using static NotebookKit.Papers.OpenShopPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the open shop paper. Pass them all to one <see cref="Claims"/> to have them judged.</summary>
public static class OpenShopClaims
{
    private const string Unpublished = "The instances are unpublished; only their generator is known.";

    private const string PairedBasis =
        "A Student interval for the difference, paired by instance and replicate, which must lie above 0.";

    /// <summary>
    /// The claims that follow from the printed numbers and equations alone, with every slip that we verified.
    /// </summary>
    public static IEnumerable<Claim> Arithmetic() =>
        [.. OpenShopModelArithmetic.All(), .. OpenShopTableArithmetic.All()];

    /// <summary>Tables 6 and 7 and the conclusions on the TH method, from exact runs on <see cref="Small"/>.</summary>
    public static IEnumerable<Claim> Compromises(Results proofs) =>
        Assumptions.RestingOn(
            proofs,
            Ideals(proofs),
            PointsOfSweep(proofs),
            SweepYieldsFewPoints(proofs),
            EqualWeightsBalance(proofs)
        );

    /// <summary>
    /// Tables 8–10 and the conclusion that PMOPSO is better on each metric, from a study of <see cref="Algorithms"/> at
    /// the paper's unequal budgets.
    /// </summary>
    public static IEnumerable<Claim> Comparison(Results results, SwarmMetrics metrics)
    {
        var ours = metrics.Of(results);
        List<Claim> claims = [];
        foreach (var metric in Metrics)
        {
            claims.Add(ValuesOf(metric, ours));
            claims.Add(PmopsoIsBetterIn(metric, ours, metrics));
        }
        return Assumptions.RestingOn(results, claims);
    }

    /// <summary>That PMOPSO is still better when both swarms get the same evaluations.</summary>
    public static IEnumerable<Claim> EqualCost(Results results)
    {
        IEnumerable<double> LeadsOn(string instance)
        {
            var proposed = results.Scores(instance, Pmopso, Indicator.Hypervolume);
            var common = results.Scores(instance, Cmopso, Indicator.Hypervolume);
            return proposed.Zip(common, (a, b) => a - b);
        }

        var lead = Estimate.Mean(results.Instances.SelectMany(LeadsOn));
        var claim = Claim.Estimated(
            "Conclusion: PMOPSO",
            "PMOPSO is better than CMOPSO at equal evaluations.",
            published: "not compared",
            [Expect.Above(0, "lead in scaled hypervolume", lead)],
            Evidence.StandIn
        );
        return Assumptions.RestingOn(results, claim with { Basis = PairedBasis });
    }

    /// <summary>
    /// That each of the four differences helps, from a study of <see cref="Switches"/> at equal evaluations.
    /// </summary>
    public static IEnumerable<Claim> Differences(Results results) =>
        Assumptions.RestingOn(results, SwarmDifference.All.Select(difference => Helps(difference, results)));

    private static Claim Ideals(Results proofs)
    {
        var table = Table6(proofs);
        return Claim.NotCheckable(
            "Table 6",
            "The small instances have these ideals.",
            published: table.Span("published ideal"),
            analogue: table.Span("our ideal"),
            reason: Unpublished,
            Evidence.StandIn
        );
    }

    private static Claim PointsOfSweep(Results proofs) =>
        Claim.NotCheckable(
            "Table 7",
            "The sweep on 4x4-d picks these points.",
            published: "3 points",
            analogue: $"{DistinctPicks(proofs.Front("4x4-d"))} points on our 4x4-d",
            reason: Unpublished,
            Evidence.StandIn
        );

    private static Claim SweepYieldsFewPoints(Results proofs)
    {
        var picks = Estimate.Mean(proofs.Runs.Select(run => (double)DistinctPicks(run.Front)));
        return Claim.Estimated(
            "Conclusion: TH",
            "The sweep yields two or three distinct points.",
            published: "2 or 3",
            [new Expectation("mean over the instances", picks, Lower: 1.5, Upper: 3.5)],
            Evidence.StandIn
        ) with
        {
            Basis = "The mean must lie between 1.5 and 3.5.",
        };
    }

    private static Claim EqualWeightsBalance(Results proofs)
    {
        const double Margin = 0.25;
        var imbalance = Estimate.Mean(proofs.Runs.Select(run => ImbalanceAtEqualWeights(run.Front)));
        return Claim.Estimated(
            "Conclusion: TH",
            "Equal weights give a balanced point.",
            published: "balanced",
            [Expect.Below(Margin, "mean |μ1 − μ2|", imbalance)],
            Evidence.StandIn
        ) with
        {
            Basis =
                Invariant($"The two satisfactions must differ by less than {Margin}, ")
                + "on average over γ and the instances.",
        };
    }

    private static Claim ValuesOf(PublishedMetric metric, Table ours)
    {
        string Mean(Table runs, string method) => Table.Format(Values(runs, method, metric).Average(), digits: 3);
        string Means(Table runs) => $"means {Mean(runs, Pmopso)} and {Mean(runs, Cmopso)}";

        return Claim.NotCheckable(
            $"Table {metric.ValuesTable}",
            $"The runs have these values of {metric.Name}.",
            published: Means(PublishedMetrics()),
            analogue: Means(ours),
            reason: Unpublished,
            Evidence.StandIn
        );
    }

    private static Claim PmopsoIsBetterIn(PublishedMetric metric, Table ours, SwarmMetrics readings)
    {
        var lead = Lead.Paired(Values(ours, Pmopso, metric), Values(ours, Cmopso, metric), metric.HigherIsBetter);
        int smallFronts = ours.Numbers("points").Count(points => points < 3);
        return Claim.Estimated(
            "Conclusion: PMOPSO",
            $"PMOPSO is better than CMOPSO in {metric.Name}.",
            published: "significantly better",
            [Expect.Above(0, "lead", lead)],
            Evidence.StandIn
        ) with
        {
            Basis = $"{PairedBasis} {smallFronts} of {ours.RowCount} fronts have fewer than three points.",
            Assumptions =
            [
                $"printed-diversity={Settings.Format(readings.PrintedDiversity)}",
                $"survivors-only={Settings.Format(readings.SurvivorsOnly)}",
            ],
        };
    }

    private static Claim Helps(SwarmDifference difference, Results results) =>
        Claim.Estimated(
            "Conclusion: differences",
            $"The proposed {difference.Name} improves the fronts.",
            published: "not tested apart",
            [Expect.Above(0, "gain in scaled hypervolume", difference.Gain(results))],
            Evidence.StandIn
        ) with
        {
            Basis = PairedBasis,
        };

    private static int DistinctPicks(Front front) => Methods.Select(method => method.Pick(front)).Distinct().Count();

    /// <summary>The mean of |μ1 − μ2| over the points that the TH method picks with θ1 = θ2.</summary>
    private static double ImbalanceAtEqualWeights(Front front)
    {
        var payoff = Payoff.Of(front);
        var imbalances =
            from method in Methods
            where method.Theta == 0.5
            let satisfaction = payoff.Satisfaction(method.Pick(front).Values)
            select Math.Abs(satisfaction.First - satisfaction.Second);
        return imbalances.Average();
    }

    private static IReadOnlyList<double> Values(Table runs, string method, PublishedMetric metric) =>
        runs.Where("method", method).Numbers(metric.Name);
}
