using MathNet.Numerics;
using NotebookKit.Studies;
using static NotebookKit.Papers.SteelPlantPaper;

namespace NotebookKit.Papers;

/// <summary>
/// The claims of the steel-plant paper. Pass them all to one <see cref="Claims"/> to have them judged.
/// </summary>
public static class SteelPlantClaims
{
    private const string Unpublished = "The instance is unpublished, and so are the ranges of its generator.";

    /// <summary>The percentage points by which our percentages may miss the paper's.</summary>
    private const double Margin = 10;

    private const int RunsOfEachFront = 10;

    /// <summary>The stand-in for the instance of Table 6 and Figure 15.</summary>
    private const string TwentyWorks = "works20";

    private static readonly string[] AssumptionsOfWalks =
    [
        "the example, since the paper names no instance",
        "a random start",
        "the best point is the one with the least Z1",
    ];

    /// <summary>
    /// The claims that follow from the printed numbers and the exact front, with every slip that we verified.
    /// </summary>
    public static IEnumerable<Claim> Arithmetic() =>
        [.. SteelPlantExampleArithmetic.All(), .. SteelPlantTableArithmetic.All(), .. SteelPlantFigureArithmetic.All()];

    /// <summary>
    /// That the annealer finds fronts as good as Table 5, from a study of it on the example. Every ten runs give one
    /// reported front.
    /// </summary>
    public static IEnumerable<Claim> Quality(Results results, Front exact, Reporting reporting = Reporting.Union)
    {
        const string Statement = "Ten runs of the annealer find a front as good as this one.";
        if (exact.Problem.Fingerprint != SteelPlant.Example.Fingerprint)
        {
            var underOtherReadings = Claim.NotCheckable(
                "Table 5",
                Statement,
                published: "eight points",
                analogue: $"an exact front of {exact.Count} points",
                reason: "Table 5 holds only under the default readings."
            );
            return [underOtherReadings];
        }

        double PercentOfExact(IEnumerable<Point> points) =>
            100 * Indicators.Hypervolume(points, Corner) / Indicators.Hypervolume(exact.Points, Corner);

        double published = PercentOfExact(Points(5));
        var fronts = Reported(results.RunsOf(exact.Problem.Name, results.Solvers[0]), RunsOfEachFront, reporting);
        var ours = Estimate.Mean(fronts.Select(front => PercentOfExact(front.Points)));
        var claim = Claim.Estimated(
            "Table 5",
            Statement,
            published: Invariant($"{published:0.0}% of the exact hypervolume"),
            [Expect.Near(published, Margin, "mean share in percent", ours)],
            Evidence.Fitted
        ) with
        {
            Basis =
                Invariant($"Hypervolume to {Corner}, within {Margin} percentage points. ")
                + "The published front is itself one random draw.",
            Assumptions = [$"reporting={Names.Kebab(reporting)}"],
        };
        return Assumptions.RestingOn(results, claim);
    }

    /// <summary>Figure 13's two statements, from random walks such as <see cref="RandomWalk"/> makes.</summary>
    public static IEnumerable<Claim> Walks(IEnumerable<IReadOnlyList<Point>> walks)
    {
        IReadOnlyList<Point>[] all = [.. walks];
        return [WalkHalvesBothObjectives(all), SwapsTendToImprove(all)];
    }

    /// <summary>
    /// Tables 6 and 7, Figures 15 and 16 and the conclusion on size, from a study of the annealer on the stand-ins.
    /// </summary>
    public static IEnumerable<Claim> Sizes(Results results, Reporting reporting = Reporting.Union)
    {
        var table7 = Table7(results, reporting);
        return Assumptions.RestingOn(
            results,
            FrontOfTwentyWorks(results),
            PlotOfTwentyWorks(),
            MeansAndBounds(table7),
            Times(table7),
            GapDoesNotGrow(results, works: [.. table7.Numbers("works")])
        );
    }

    /// <summary>
    /// That annealing suits the problem better than a genetic algorithm, from a study of the annealer and then a rival
    /// at equal evaluations.
    /// </summary>
    public static IEnumerable<Claim> Rival(Results results)
    {
        string annealer = results.Solvers[0];
        string rival = results.Solvers[1];
        var leads =
            from instance in results.Instances
            let lead = Lead.InHypervolume(results, instance, annealer, rival)
            select Expect.Above(0, $"lead of {annealer} over {rival} on {instance}", lead);
        var claim = Claim.Estimated(
            "Conclusion: annealing",
            "A single-solution method suits the problem better than a genetic algorithm.",
            published: "argued, not tested",
            leads,
            Evidence.StandIn
        ) with
        {
            Basis =
                "Welch intervals for the lead in mean scaled hypervolume, each of which must lie above 0. "
                + "Our rival's encoding cannot form a cycle, which was the paper's objection.",
        };
        return Assumptions.RestingOn(results, claim);
    }

    private static Claim WalkHalvesBothObjectives(IReadOnlyList<Point>[] walks)
    {
        const double PrintedGain = 50;
        Expectation GainIn(string name, Func<Point, double> objective)
        {
            var gains =
                from walk in walks
                let best = walk.MinBy(point => point.First)
                select 100 * (1 - objective(best) / objective(walk[0]));
            return Expect.Near(PrintedGain, Margin, $"gain in {name} in percent", Estimate.Mean(gains));
        }

        return Claim.Estimated(
            "Figure 13",
            "The best point of a random walk improves both objectives by about half.",
            published: "about 50%",
            [GainIn("Z1", point => point.First), GainIn("Z2", point => point.Second)],
            Evidence.StandIn
        ) with
        {
            Basis = Invariant($"Mean gains over the start, within {Margin} percentage points."),
            Assumptions = AssumptionsOfWalks,
        };
    }

    private static Claim SwapsTendToImprove(IReadOnlyList<Point>[] walks)
    {
        const double LeastLead = 1;
        var leads =
            from walk in walks
            let directions = walk.Zip(walk.Skip(1), (before, after) => Math.Sign(before.First - after.First))
            select 100 * directions.Average();
        return Claim.Estimated(
            "Figure 13",
            "A swap is likelier to improve a solution than to worsen it.",
            published: "likelier",
            [Expect.Above(LeastLead, "improving less worsening swaps, in percent", Estimate.Mean(leads))],
            Evidence.StandIn
        ) with
        {
            Basis = "By Z1. The lead must lie above one percentage point.",
            Assumptions = AssumptionsOfWalks,
        };
    }

    private static Claim FrontOfTwentyWorks(Results results) =>
        Claim.NotCheckable(
            "Table 6",
            "The instance of 20 works has this front.",
            published: $"{Points(6).Count} points",
            analogue: $"{results.Front(TwentyWorks).Count} points on {TwentyWorks}",
            reason: Unpublished,
            Evidence.StandIn
        );

    private static Claim PlotOfTwentyWorks() =>
        Claim.NotCheckable(
            "Figure 15",
            "Its front lies as drawn.",
            published: "a plot of Table 6",
            analogue: $"redrawn, beside that of {TwentyWorks}",
            reason: Unpublished,
            Evidence.StandIn
        );

    private static Claim MeansAndBounds(Table table7) =>
        Claim.NotCheckable(
            "Table 7",
            "The larger instances have these means and bounds.",
            published: $"TWFT ratios of {table7.Span("published ratio")}",
            analogue: table7.Span("our ratio"),
            reason: Unpublished,
            Evidence.StandIn
        );

    private static Claim Times(Table table7) =>
        Claim.NotCheckable(
            "Figure 16",
            "A run takes these times.",
            published: $"{table7.Span("published seconds")} s",
            analogue: $"{table7.Span("our seconds")} s",
            reason: "The machine, the program and the instances differ.",
            Evidence.StandIn
        );

    private static Claim GapDoesNotGrow(Results results, double[] works)
    {
        const string Item = "Conclusion: gap and size";
        const string Statement = "The distance from the bounds does not grow significantly with size.";
        const double LargestRise = 0.1;

        int replicates = results.RunsOf(TwentyWorks, results.Solvers[0]).Count;
        double[][] ratios =
        [
            .. Enumerable.Range(0, replicates).Select(replicate => FlowTimeRatios(results, replicate)),
        ];
        if (ratios.Any(ofReplicate => ofReplicate.Any(double.IsNaN)))
        {
            return Claim.NotCheckable(
                Item,
                Statement,
                published: "no trend",
                analogue: "some runs found no feasible schedule",
                reason: "The due dates are hard.",
                Evidence.StandIn
            );
        }

        var slopes = ratios.Select(ofReplicate => Fit.Line(works, ofReplicate).B);
        var rise = Estimate.Mean(slopes.Select(slope => 10 * slope));
        return Claim.Estimated(
            Item,
            Statement,
            published: "no trend",
            [Expect.Near(0, LargestRise, "rise of the TWFT ratio for ten more works", rise)],
            Evidence.StandIn
        ) with
        {
            Basis =
                Invariant($"A least-squares slope for each replicate, within ±{LargestRise}. ")
                + "The bounds ignore queues, which lengthen with size in our stand-ins, "
                + "so part of any rise is the bounds' own.",
        };
    }

    /// <summary>The TWFT ratio of one replicate's run on each instance.</summary>
    private static double[] FlowTimeRatios(Results results, int replicate) =>
        [
            .. from instance in results.Instances
            let run = results.RunsOf(instance, results.Solvers[0])[replicate]
            select DistanceFromBounds(run.Front).FlowTimeRatio,
        ];
}
