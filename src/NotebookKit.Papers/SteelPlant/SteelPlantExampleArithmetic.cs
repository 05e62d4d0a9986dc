using NotebookKit.Exact;
using NotebookKit.Studies;
using static NotebookKit.Papers.SteelPlantPaper;

namespace NotebookKit.Papers;

/// <summary>
/// The steel-plant paper's claims on its example of ten works that do not depend on chance. They use the readings that
/// Table 5 needs, whatever a notebook has chosen.
/// </summary>
internal static class SteelPlantExampleArithmetic
{
    /// <summary>What we had to infer or choose in order to reproduce Table 5.</summary>
    public static readonly string[] Inferred =
    [
        "arcs of works 6–10 inferred from Tables 5 and 7",
        "printed weights",
        "man-hours as durations",
        "values cut off after two decimals",
    ];

    /// <summary>More than the proof of the example's front needs.</summary>
    private static readonly Budget ProofBudget = Budget.Evaluations(100_000_000);

    private static readonly SteelPlant Example = SteelPlant.Example;

    private static readonly Schedule LastRowOfTable5 = Example.Decode(Table5Lists[^1])!;

    public static Claim[] All()
    {
        var exact = new ExactSolver().Solve(Example, ProofBudget).Front;
        return
        [
            WeightsFollowShutdowns(),
            PrecedenceGraphs(),
            PointsHaveSchedules(exact),
            LowerBounds(),
            EndOfFirstWork(),
            TrueFront(exact),
        ];
    }

    private static Claim WeightsFollowShutdowns()
    {
        const double HoursOfDay = 24;
        static string Show(IEnumerable<double> weights) =>
            string.Join(", ", weights.Select(weight => Invariant($"{Math.Round(weight, 2)}")));

        double[] shutdowns = [.. Example.Works.Select(work => HoursOfDay / (work.Due - work.Submitted))];
        return Claim.Recomputed(
            "Table 1",
            "Each weight is the shutdown τ over the largest shutdown.",
            published: Show(Example.Works.Select(work => work.Weight)),
            ours: Show(shutdowns.Select(shutdown => shutdown / shutdowns.Max())),
            Evidence.Fitted
        ) with
        {
            Basis = "The printed τ are rounded. We infer that τ = 24/(d − r), which gives all ten of them.",
        };
    }

    private static Claim PrecedenceGraphs() =>
        Claim.NotCheckable(
            "Table 3",
            "The works have these precedence graphs.",
            published: "ten graphs",
            analogue: "five transcribed, and five inferred",
            reason: $"Half of the table is unreadable in our copy. We infer {ArcInference.Describe(Example)}.",
            Evidence.Fitted
        );

    private static Claim PointsHaveSchedules(Front exact)
    {
        var ours = Table5(exact).Rows().Select(row => new Point(row.Number("our z1"), row.Number("our z2")));
        int found = Points(5).Zip(ours).Count(pair => Cut(pair.First) == Cut(pair.Second));
        return Claim.Recomputed(
            "Table 5",
            "Each point belongs to a schedule, at Table 2's costs.",
            published: $"{Points(5).Count} points",
            ours: $"{found} points",
            Evidence.Fitted
        ) with
        {
            AlsoIn = ["Table 2", "Figure 14"],
            Basis = "The checker's values, to the last digit, for lists that we found by enumeration.",
            Assumptions = Inferred,
        };
    }

    private static Claim LowerBounds() =>
        Claim.Recomputed(
            "Table 7",
            "The example has these lower bounds.",
            published: Cut(PrintedBounds),
            ours: Cut(Example.LowerBounds),
            Evidence.Fitted
        ) with
        {
            Basis = "An operation arrives at its group when its work's arcs first allow it, which we inferred.",
            Assumptions = Inferred,
        };

    private static Claim EndOfFirstWork()
    {
        var groups = LastRowOfTable5.GroupBy(operation => operation.Resource);
        double latestStart = groups.Max(group => group.Min(operation => operation.Start));
        return Remark.Misprint(
            "Equation 3",
            "The recursion has a start value for each group's first work.",
            published: "it ends after just its own man-hours",
            ours: $"in Table 5's last row it first waits up to {Cut(latestStart)} hours",
            discrepancy: latestStart,
            Evidence.Fitted
        ) with
        {
            Basis = "The stated start value leaves out submission times and arcs, which Table 5 needs.",
            Assumptions = Inferred,
        };
    }

    private static Claim TrueFront(Front exact)
    {
        int optimal = Table5(exact).Numbers("dominated by").Count(points => points == 0);
        double share = PercentOfExact(Points(5), exact);
        return Remark.Extension(
            "Table 5",
            "How far is the best front that the authors found from the true one?",
            Invariant($"the exact front has {exact.Count} points, {optimal} of them in Table 5, ")
                + Invariant($"which has {share:0}% of its hypervolume"),
            Evidence.Fitted
        ) with
        {
            Assumptions = Inferred,
        };
    }
}
