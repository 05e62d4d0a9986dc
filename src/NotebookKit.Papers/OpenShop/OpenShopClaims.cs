using NotebookKit.Studies;
using static NotebookKit.Papers.OpenShopPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the open shop paper. Pass them all to one <see cref="Claims"/> to have them judged.</summary>
public static class OpenShopClaims
{
    private const string Unpublished = "The instances are unpublished; only their generator is known.";

    /// <summary>
    /// The claims that follow from the printed numbers and from exact fronts, with every misprint that we verified.
    /// </summary>
    public static IEnumerable<Claim> Arithmetic() =>
        [.. OpenShopExactChecks.All(), .. OpenShopModelArithmetic.All(), .. OpenShopTableArithmetic.All()];

    /// <summary>
    /// The conclusions on the TH method, from exact runs on <see cref="SmallDraws"/>, and under the primary reading
    /// also Tables 6 and 7.
    /// </summary>
    public static IEnumerable<Claim> Compromises(Results proofs)
    {
        var conclusions = OpenShopCompromises.Judge(proofs);
        bool isPrimary = conclusions[0].Reading == OpenShopConclusions.Primary;
        return Assumptions.RestingOn(
            proofs,
            isPrimary ? [.. conclusions, Ideals(proofs), PointsOfSweep(proofs)] : conclusions
        );
    }

    /// <summary>
    /// The conclusion that PMOPSO is better on each metric, from a study of <see cref="Algorithms"/> at the paper's
    /// unequal budgets, and under the primary reading also Tables 8–10.
    /// </summary>
    public static IEnumerable<Claim> Comparison(Results results, SwarmMetrics metrics)
    {
        var ours = metrics.Of(results);
        string reading = OpenShopConclusions.ReadingOf(results, metrics);
        List<Claim> claims =
        [
            .. Metrics.Select(metric => PmopsoIsBetterIn(metric, ours).On(OpenShopConclusions.Pmopso, reading)),
        ];
        if (reading == OpenShopConclusions.Primary)
            claims.Add(Values(ours));
        return Assumptions.RestingOn(results, claims);
    }

    /// <summary>
    /// Our question whether some reading gives metrics of the published size, from <see cref="Magnitudes"/>.
    /// </summary>
    public static IEnumerable<Claim> Range(Table magnitudes)
    {
        var nearest = magnitudes.Rows().MinBy(row => Math.Abs(row.Number("percent of published") - 100));
        var claim = Remark.Extension(
            "Table 9",
            "Does any combination of the readings bring our diversity into the published range?",
            Invariant($"the nearest of {magnitudes.RowCount} has {nearest.Number("percent of published"):0}% ")
                + $"of the published mean, with {nearest.Text("reading")}",
            Evidence.Fitted
        );
        return [claim];
    }

    /// <summary>Our question whether PMOPSO is still better when both swarms get the same evaluations.</summary>
    public static IEnumerable<Claim> EqualCost(Results results)
    {
        IEnumerable<double> Hypervolumes(string swarm) =>
            results.Instances.SelectMany(instance => results.Scores(instance, swarm, Indicator.Hypervolume));

        var claim = Remark.Extension(
            "Section 5.4",
            "PMOPSO's start takes most of its evaluations. Is it still ahead if CMOPSO gets as many?",
            $"its lead in scaled hypervolume is {Lead.Paired(Hypervolumes(Pmopso), Hypervolumes(Cmopso))}",
            Evidence.StandIn
        );
        return Assumptions.RestingOn(results, claim);
    }

    /// <summary>
    /// Our question what each of the four differences adds, from a study of <see cref="Switches"/> at equal
    /// evaluations.
    /// </summary>
    public static IEnumerable<Claim> Differences(Results results)
    {
        var gains = SwarmDifference.All.Select(difference => $"{difference.Gain(results)} from the {difference.Name}");
        var claim = Remark.Extension(
            "Section 4",
            "Which of the four differences between the swarms earns the gain, at equal evaluations?",
            $"scaled hypervolume gains {string.Join(", ", gains)}",
            Evidence.StandIn
        );
        return Assumptions.RestingOn(results, claim);
    }

    private static Claim Ideals(Results proofs)
    {
        var table = Table6(proofs);
        return Claim.NotCheckable(
            "Table 6",
            "The small instances, drawn as Table 4 says, have these ideals.",
            published: table.Span("published ideal"),
            analogue: table.Span("our ideal"),
            reason: Unpublished,
            Evidence.StandIn
        ) with
        {
            AlsoIn = ["Table 4"],
        };
    }

    private static Claim PointsOfSweep(Results proofs) =>
        Claim.NotCheckable(
            "Table 7",
            "The sweep on 4x4-d picks these points.",
            published: "3 points",
            analogue: $"{OpenShopCompromises.DistinctPicks(proofs.Front("4x4-d"))} on our draw",
            reason: Unpublished,
            Evidence.StandIn
        );

    private static Claim Values(Table ours)
    {
        static string Means(Table runs) =>
            string.Join(", ", Metrics.Select(metric => Table.Format(runs.Numbers(metric.Name).Average(), digits: 3)));

        return Claim.NotCheckable(
            "Table 8",
            "On instances drawn as Table 5 says, the runs have this mean quality, diversity and spacing.",
            published: Means(PublishedMetrics()),
            analogue: Means(ours),
            reason: Unpublished,
            Evidence.StandIn
        ) with
        {
            AlsoIn = [.. Items.Tables(9, 10), "Table 5"],
        };
    }

    /// <summary>
    /// Our fronts are far smaller than the paper's, so they count as stand-ins although the generator is the paper's.
    /// </summary>
    private static Claim PmopsoIsBetterIn(PublishedMetric metric, Table ours)
    {
        const int FewestPointsWithSpacing = 3;
        bool isSpacing = metric.Name == "spacing";
        double[] Printed(string method) => [.. PublishedMetrics().Where("method", method).Numbers(metric.Name)];
        double[] Ours(string method) =>
            [
                .. from run in ours.Where("method", method).Rows()
                where !isSpacing || run.Whole("points") >= FewestPointsWithSpacing
                select run.Number(metric.Name),
            ];

        string item = $"Table {metric.ValuesTable}";
        string statement = $"PMOPSO is better than CMOPSO in {metric.Name}.";
        string published = Means(Printed(Pmopso), Printed(Cmopso));
        double[] proposed = Ours(Pmopso);
        double[] common = Ours(Cmopso);
        // Where no front has two points, every diversity is 0, which would only repeat the metric of quality.
        if (metric.Name != "quality" && (proposed.All(value => value == 0) || common.All(value => value == 0)))
        {
            string tooFew = $"too few fronts have the points that {metric.Name} needs";
            return Claim.NotCheckable(
                item,
                statement,
                published,
                tooFew,
                "Our fronts are too small.",
                Evidence.StandIn
            );
        }

        var lead = isSpacing ? Estimate.Difference(common, proposed) : Lead.Paired(proposed, common);
        return Claim.Estimated(item, statement, published, [Expect.Above(0, "the lead", lead)], Evidence.StandIn) with
        {
            Ours = $"PMOPSO's mean {metric.Name} is {Means(proposed, common)}, where the paper has {published}",
            Basis =
                $"The lead, {lead}, must lie above 0. Spacing is taken only from fronts of three points or more. "
                + "Our fronts are much smaller than the paper's, so they count as stand-ins.",
        };
    }

    private static string Means(double[] proposed, double[] common) =>
        $"{Table.Format(proposed.Average(), digits: 3)} against {Table.Format(common.Average(), digits: 3)}";
}
