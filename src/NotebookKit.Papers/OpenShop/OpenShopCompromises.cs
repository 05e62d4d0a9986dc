using NotebookKit.Studies;
using static NotebookKit.Papers.OpenShopPaper;

namespace NotebookKit.Papers;

/// <summary>
/// The open shop paper's conclusions on the TH method, from exact fronts of draws from its generator.
/// </summary>
internal static class OpenShopCompromises
{
    private const string OfTradeOffs =
        "A front of one point offers no choice, and none of the paper's twelve is one, so those are left out.";

    public static Claim[] Judge(Results proofs)
    {
        string reading = OpenShopConclusions.ReadingOf(proofs);
        var evidence = reading == OpenShopConclusions.Primary ? Evidence.Rerun : Evidence.StandIn;
        Front[] fronts = [.. proofs.Runs.Select(run => run.Front).Where(front => front.Count > 1)];
        if (fronts.Length == 0)
            throw new BadInputException("These claims need an instance whose front has two points or more.");

        return
        [
            FewPoints(fronts, evidence).On(OpenShopConclusions.ThPoints, reading),
            FollowsWeights(fronts, evidence).On(OpenShopConclusions.ThWeights, reading),
            SometimesBalanced(fronts, evidence).On(OpenShopConclusions.ThWeights, reading),
        ];
    }

    public static int DistinctPicks(Front front) => Methods.Select(method => method.Pick(front)).Distinct().Count();

    private static Claim FewPoints(Front[] fronts, Evidence evidence)
    {
        var twoOrThree = Tally.Of(fronts.Select(front => DistinctPicks(front) is 2 or 3));
        return Claim.Estimated(
            "Table 7",
            "On more than half of the instances, the 22 settings pick two or three distinct points.",
            published: "usually two or three",
            [Expect.Above(0.5, "the share", twoOrThree.Chance)],
            evidence
        ) with
        {
            Ours = $"the sweep picks two or three points on {twoOrThree} generated instances that have a trade-off",
            Basis = $"The share, {twoOrThree.Chance}, must lie above one half. {OfTradeOffs}",
        };
    }

    private static Claim FollowsWeights(Front[] fronts, Evidence evidence)
    {
        static double PercentFollowing(Front front) =>
            Tally.Of(Satisfactions(front, theta: 0.7).Select(mu => mu.First >= mu.Second)).Percent;

        var percent = Estimate.Mean(fronts.Select(PercentFollowing));
        return Claim.Estimated(
            "Table 7",
            "The objective with the larger weight is usually the better satisfied.",
            published: "usually in line with the weights",
            [Expect.Above(50, "the percentage", percent)],
            evidence
        ) with
        {
            Ours =
                Invariant($"the objective with the larger weight is at least as well satisfied ")
                + Invariant($"in {percent.Value:0}% of the settings"),
            Basis = $"The mean over the instances, {percent}, must lie above 50. {OfTradeOffs}",
        };
    }

    private static Claim SometimesBalanced(Front[] fronts, Evidence evidence)
    {
        const double Balanced = 0.25;
        const double Sometimes = 0.1;
        static bool HasBalancedPick(Front front) =>
            Satisfactions(front, theta: 0.5).Any(mu => Math.Abs(mu.First - mu.Second) < Balanced);

        var balanced = Tally.Of(fronts.Select(HasBalancedPick));
        return Claim.Estimated(
            "Table 7",
            "With equal weights, the two satisfactions are sometimes close.",
            published: "sometimes balanced",
            [Expect.Above(Sometimes, "the share", balanced.Chance)],
            evidence
        ) with
        {
            Ours = $"equal weights give a balanced point on {balanced} instances",
            Basis = Invariant($"They must be within {Balanced} on a share, {balanced.Chance}, above {Sometimes}."),
        };
    }

    /// <summary>The satisfactions of the point that is picked at each γ.</summary>
    private static IEnumerable<Point> Satisfactions(Front front, double theta) =>
        from method in Methods
        where method.Theta == theta
        select Payoff.Of(front).Satisfaction(method.Pick(front).Values);
}
