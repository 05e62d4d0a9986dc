using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>The steel-plant paper's two statements on its Figure 13, from random walks on the example.</summary>
internal static class SteelPlantWalks
{
    public static Claim[] Judge(IReadOnlyList<Point>[] walks)
    {
        if (walks.Length == 0 || walks.Any(walk => walk.Count < 2))
            throw new BadInputException("These claims need at least one walk, each with at least one swap.");

        static bool GainsInEither(Point after, Point before) =>
            after.First < before.First || after.Second < before.Second;

        var conclusion = SteelPlantConclusions.Swaps;
        Claim[] claims =
        [
            BestPoint(walks),
            Improving(walks, Dominates, "give a better solution").On(conclusion, conclusion.Readings[0]),
            Improving(walks, GainsInEither, "improve at least one objective").On(conclusion, conclusion.Readings[1]),
            MoreOftenBetterThanWorse(walks).On(conclusion, conclusion.Readings[2]),
        ];
        string[] assumptions = ["the example, since the paper names no instance", "a random start"];
        return [.. claims.Select(claim => claim with { Assumptions = assumptions, NeedsPaperScale = true })];
    }

    private static bool Dominates(Point point, Point other) =>
        point != other && point.First <= other.First && point.Second <= other.Second;

    private static double PercentOf(IReadOnlyList<Point> walk, Func<Point, Point, bool> afterAndBefore) =>
        Tally.Of(walk.Skip(1).Zip(walk, afterAndBefore)).Percent;

    private static Claim MoreOftenBetterThanWorse(IReadOnlyList<Point>[] walks)
    {
        const double NegligiblePoints = 1;
        double[] better = [.. walks.Select(walk => PercentOf(walk, Dominates))];
        double[] worse = [.. walks.Select(walk => PercentOf(walk, (after, before) => Dominates(before, after)))];
        var lead = Lead.Paired(better, worse);
        return Claim.Estimated(
            "Figure 13",
            "A random swap gives a better solution more often than a worse one.",
            published: "improving is likelier than not",
            [Expect.Above(0, "the lead", lead) with { Negligible = NegligiblePoints }]
        ) with
        {
            Ours = Invariant(
                $"{better.Average():0.0}% of swaps give a better solution and {worse.Average():0.0}% a worse one"
            ),
            Basis =
                $"The lead in percentage points, {lead}, must lie above 0. "
                + Invariant($"It fails if it is not significant and lies below {NegligiblePoints}."),
        };
    }

    private static Claim BestPoint(IReadOnlyList<Point>[] walks)
    {
        const double PrintedGain = 50;
        double[] GainsIn(Func<Point, double> objective) =>
            [.. walks.Select(walk => 100 * (1 - objective(walk.MinBy(point => point.First)) / objective(walk[0])))];

        double[] z1 = GainsIn(point => point.First);
        double[] z2 = GainsIn(point => point.Second);
        return Claim.NotSignificant(
            "Figure 13",
            "The best point of one random walk improves both objectives by this much.",
            published: "about 50%",
            ours: $"single walks gain {OneDraw.Spread(z1)} in Z1, and {OneDraw.Spread(z2)} in Z2",
            [OneDraw.PValue(PrintedGain, z1), OneDraw.PValue(PrintedGain, z2)],
            Evidence.StandIn
        ) with
        {
            Basis = $"{OneDraw.Basis} The best point is the one with the least Z1.",
            Runs = walks.Length,
        };
    }

    private static Claim Improving(IReadOnlyList<Point>[] walks, Func<Point, Point, bool> improves, string outcome)
    {
        var percent = Estimate.Mean(walks.Select(walk => PercentOf(walk, improves)));
        return Claim.Estimated(
            "Figure 13",
            "More than half of all random swaps improve a solution.",
            published: "improving is likelier than not",
            [Expect.Above(50, "the percentage of improving swaps", percent)]
        ) with
        {
            Ours = Invariant($"{percent.Value:0}% of random swaps on the paper's example {outcome}"),
            Basis = $"The mean percentage over the walks, {percent}, must lie above 50.",
        };
    }
}
