using MathNet.Numerics;
using NotebookKit.Studies;
using static NotebookKit.Papers.SteelPlantPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the steel-plant paper. Pass all of them to one <see cref="Claims"/> to have them judged.</summary>
public static class SteelPlantClaims
{
    private const string Unpublished = "The instance is unpublished, and so are the ranges of its generator.";
    private const double Margin = 10;

    /// <summary>The claims that follow from the printed numbers and the exact front, with every slip that we verified.</summary>
    public static IEnumerable<Claim> Arithmetic() => SteelPlantArithmetic.All();

    /// <summary>That the annealer finds fronts as good as Table 5, from a study of it on the example. Every ten runs give one reported front.</summary>
    public static IEnumerable<Claim> Quality(Results results, Front exact, Reporting reporting = Reporting.Union)
    {
        double Share(IEnumerable<Point> points) =>
            100 * Indicators.Hypervolume(points, Corner) / Indicators.Hypervolume(exact.Points, Corner);
        const string statement = "Ten runs of the annealer find a front as good as this one.";
        if (exact.Problem.Fingerprint != SteelPlant.Example.Fingerprint)
        {
            return
            [
                Claim.NotCheckable(
                    "Table 5",
                    statement,
                    "eight points",
                    $"an exact front of {exact.Count} points",
                    "Table 5 holds only under the default readings."
                ),
            ];
        }

        double published = Share(Points(5));
        var shares = Reported(results.RunsOf(exact.Problem.Name, results.Solvers[0]), 10, reporting)
            .Select(front => Share(front.Points));
        return Assumptions.Resting(
            [
                Claim.Estimated(
                    "Table 5",
                    statement,
                    Invariant($"{published:0.0}% of the exact hypervolume"),
                    [new("mean share in percent", Estimate.Mean(shares), published - Margin, published + Margin)],
                    Evidence.Fitted
                ) with
                {
                    Basis = Invariant(
                        $"Hypervolume to {Corner}, within {Margin} percentage points. The published front is itself one random draw."
                    ),
                    Assumptions = [$"reporting={Names.Kebab(reporting)}"],
                },
            ],
            results
        );
    }

    /// <summary>Figure 13's two statements, from random walks such as <see cref="RandomWalk"/> makes.</summary>
    public static IEnumerable<Claim> Walks(IEnumerable<IReadOnlyList<Point>> walks)
    {
        var all = walks.ToArray();
        Expectation Gain(string name, Func<Point, double> objective) =>
            new(
                $"gain in {name} in percent",
                Estimate.Mean(all.Select(walk => 100 * (1 - objective(walk.MinBy(p => p.First)) / objective(walk[0])))),
                50 - Margin,
                50 + Margin
            );
        var lead = Estimate.Mean(
            all.Select(walk => 100 * walk.Zip(walk.Skip(1), (from, to) => Math.Sign(from.First - to.First)).Average())
        );
        string[] assumptions =
        [
            "the example, since the paper names no instance",
            "a random start",
            "the best point is the one with the least Z1",
        ];
        yield return Claim.Estimated(
            "Figure 13",
            "The best point of a random walk improves both objectives by about half.",
            "about 50%",
            [Gain("Z1", p => p.First), Gain("Z2", p => p.Second)],
            Evidence.StandIn
        ) with
        {
            Basis = Invariant($"Mean gains over the start, within {Margin} percentage points."),
            Assumptions = assumptions,
        };
        yield return Claim.Estimated(
            "Figure 13",
            "A swap is likelier to improve a solution than to worsen it.",
            "likelier",
            [new("improving less worsening swaps, in percent", lead, 1, double.PositiveInfinity)],
            Evidence.StandIn
        ) with
        {
            Basis = "By Z1. The lead must lie above one percentage point.",
            Assumptions = assumptions,
        };
    }

    /// <summary>Tables 6 and 7, Figures 15 and 16 and the conclusion on size, from a study of the annealer on the stand-ins.</summary>
    public static IEnumerable<Claim> Sizes(Results results, Reporting reporting = Reporting.Union)
    {
        var (table, twenty) = (Table7(results, reporting), results.Front("works20"));
        double[][] ratios =
        [
            .. Enumerable
                .Range(0, results.RunsOf("works20", results.Solvers[0]).Count)
                .Select(i =>
                    results
                        .Instances.Select(instance => Gaps(results.RunsOf(instance, results.Solvers[0])[i].Front).First)
                        .ToArray()
                ),
        ];
        const string trend = "The distance from the bounds does not grow significantly with size.";
        return Assumptions.Resting(
            [
                Claim.NotCheckable(
                    "Table 6",
                    "The instance of 20 works has this front.",
                    $"{Points(6).Count} points",
                    $"{twenty.Count} points on works20",
                    Unpublished,
                    Evidence.StandIn
                ),
                Claim.NotCheckable(
                    "Figure 15",
                    "Its front lies as drawn.",
                    "a plot of Table 6",
                    "redrawn, beside that of works20",
                    Unpublished,
                    Evidence.StandIn
                ),
                Claim.NotCheckable(
                    "Table 7",
                    "The larger instances have these means and bounds.",
                    $"TWFT ratios of {table.Span("published ratio")}",
                    table.Span("our ratio"),
                    Unpublished,
                    Evidence.StandIn
                ),
                Claim.NotCheckable(
                    "Figure 16",
                    "A run takes these times.",
                    $"{table.Span("published seconds")} s",
                    $"{table.Span("our seconds")} s",
                    "The machine, the program and the instances differ.",
                    Evidence.StandIn
                ),
                ratios.SelectMany(run => run).Any(double.IsNaN)
                    ? Claim.NotCheckable(
                        "Conclusion: gap and size",
                        trend,
                        "no trend",
                        "some runs found no feasible schedule",
                        "The due dates are hard.",
                        Evidence.StandIn
                    )
                    : Claim.Estimated(
                        "Conclusion: gap and size",
                        trend,
                        "no trend",
                        [
                            new(
                                "rise of the TWFT ratio for ten more works",
                                Estimate.Mean(ratios.Select(run => 10 * Fit.Line([.. table.Numbers("works")], run).B)),
                                -0.1,
                                0.1
                            ),
                        ],
                        Evidence.StandIn
                    ) with
                    {
                        Basis =
                            "A least-squares slope for each replicate, within ±0.1. The bounds ignore queues, which lengthen with size in our stand-ins, so part of any rise is the bounds' own.",
                    },
            ],
            results
        );
    }

    /// <summary>That annealing suits the problem better than a genetic algorithm, from a study of the annealer and then a rival at equal evaluations.</summary>
    public static IEnumerable<Claim> Rival(Results results) =>
        Assumptions.Resting(
            [
                Claim.Estimated(
                    "Conclusion: annealing",
                    "A single-solution method suits the problem better than a genetic algorithm.",
                    "argued, not tested",
                    results.Instances.Select(instance => new Expectation(
                        $"lead of {results.Solvers[0]} over {results.Solvers[1]} on {instance}",
                        Estimate.Difference(
                            results.Scores(instance, results.Solvers[0], Indicator.Hypervolume),
                            results.Scores(instance, results.Solvers[1], Indicator.Hypervolume)
                        ),
                        0,
                        double.PositiveInfinity
                    )),
                    Evidence.StandIn
                ) with
                {
                    Basis =
                        "Welch intervals for the lead in mean scaled hypervolume, each of which must lie above 0. Our rival's encoding cannot form a cycle, which was the paper's objection.",
                },
            ],
            results
        );
}
