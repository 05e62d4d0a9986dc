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
            HourlyCosts(),
            PrecedenceGraphs(),
            DefaultParameters(),
            PointsHaveSchedules(exact),
            PointsAreOptimal(exact),
            RegionOfTrueFront(exact),
            LowerBounds(),
            EndOfFirstWork(),
        ];
    }

    private static Claim WeightsFollowShutdowns()
    {
        var works = Example.Works;
        int Agreeing(Func<Work, double> weight) => works.Count(work => Math.Round(weight(work), 2) == work.Weight);

        double largestShutdown = works.Max(work => work.Shutdown!.Value);
        int byShutdown = Agreeing(work => work.Shutdown!.Value / largestShutdown);
        double shortestAllowance = works.Min(work => work.Due - work.Submitted);
        int byAllowance = Agreeing(work => shortestAllowance / (work.Due - work.Submitted));
        return Claim.Recomputed(
            "Table 1",
            "Each weight is the shutdown over the largest shutdown.",
            published: $"{works.Count} agree",
            ours: $"{byShutdown} agree"
        ) with
        {
            Basis =
                "The printed shutdowns are rounded. "
                + $"The shortest allowance d − r over a work's own gives {byAllowance} of the weights.",
        };
    }

    private static Claim HourlyCosts()
    {
        var crews = Example.Account(LastRowOfTable5).Crews;
        var costs = Published(2).Numbers("cost fixed").Zip(crews, (hourly, crew) => hourly * crew.Released);
        return Claim.Recomputed(
            "Table 2",
            "Its hourly costs give the workforce cost of Table 5's last row.",
            published: Cut(Points(5)[^1].Second),
            ours: Cut(costs.Sum()),
            Evidence.Fitted
        ) with
        {
            Basis = "Only the fixed costs count: no group comes near the end of its regular hours.",
            Assumptions = Inferred,
        };
    }

    private static Claim PrecedenceGraphs() =>
        Claim.NotCheckable(
            "Table 3",
            "The works have these precedence graphs.",
            published: "ten graphs",
            analogue: $"works 1–5 transcribed; inferred: {ArcInference.Describe(Example)}",
            reason: "Half of the table is unreadable in our copy.",
            Evidence.Fitted
        );

    private static Claim DefaultParameters()
    {
        var printed = Published(4).Rows().ToDictionary(row => row.Text("parameter"), row => row.Text("value"));
        var mosa = new Mosa();
        return Claim.Recomputed(
            "Table 4",
            "Our defaults are the paper's α, final temperature and λ.",
            published: $"{printed["alpha"]}, {printed["T_f"]}, {printed["lambda"]}",
            ours: Invariant($"{mosa.Cooling}, {mosa.FinalTemperature}, {Example.Penalty}")
        ) with
        {
            Basis = "An input, not a result. Q, N and R follow the table too; t_max is off, so that seeds repeat.",
        };
    }

    private static Claim PointsHaveSchedules(Front exact)
    {
        var ours = Table5(exact).Rows().Select(row => new Point(row.Number("our z1"), row.Number("our z2")));
        return Claim.Recomputed(
            "Table 5",
            "Each of the eight points belongs to a schedule.",
            published: string.Join(" ", Points(5).Select(Cut)),
            ours: string.Join(" ", ours.Select(Cut)),
            Evidence.Fitted
        ) with
        {
            Basis = "The checker's values for lists that we found by enumeration.",
            Assumptions = Inferred,
        };
    }

    private static Claim PointsAreOptimal(Front exact)
    {
        int dominated = Table5(exact).Numbers("dominated by").Count(points => points > 0);
        return Claim.Recomputed(
            "Table 5",
            "The points are Pareto optimal.",
            published: "0 dominated",
            ours: $"{dominated} dominated",
            Evidence.Fitted
        ) with
        {
            Basis = $"The exact front, proved by branch and bound, has {exact.Count} points.",
            Assumptions = Inferred,
        };
    }

    private static Claim RegionOfTrueFront(Front exact)
    {
        static string RangeOfZ1(IEnumerable<Point> points)
        {
            var (lower, upper) = Bounds.Of(points);
            return $"Z1 from {Cut(lower.First)} to {Cut(upper.First)}";
        }

        return Claim.Recomputed(
            "Figure 14",
            "The true front lies in the same small region as the published one.",
            published: RangeOfZ1(Points(5)),
            ours: RangeOfZ1(exact.Points),
            Evidence.Fitted
        ) with
        {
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
        var groups = LastRowOfTable5.GroupBy(operation => operation.Resource).OrderBy(group => group.Key);
        Operation[] firstWorks = [.. groups.Select(group => group.MinBy(operation => operation.Start))];
        return Claim.Recomputed(
            "Equation 3",
            "A group's first work ends after just its own man-hours.",
            published: string.Join(", ", firstWorks.Select(work => Cut(work.End - work.Start))),
            ours: string.Join(", ", firstWorks.Select(work => Cut(work.End))),
            Evidence.Fitted
        ) with
        {
            Basis =
                "The stated start value ignores submission times and arcs, which Table 5 needs. "
                + "Shown for its last row.",
            Assumptions = Inferred,
        };
    }
}
