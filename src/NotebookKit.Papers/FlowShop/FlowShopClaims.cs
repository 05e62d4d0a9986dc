using NotebookKit.Exact;
using NotebookKit.Studies;
using static NotebookKit.Papers.FlowShopPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the flow shop paper. Pass all of them to one <see cref="Claims"/> to have them judged.</summary>
public static class FlowShopClaims
{
    private const double Margin = 0.1;
    private const string Paired =
        "Student intervals for differences paired by instance, each of which must lie above 0.";

    /// <summary>The claims that follow from the printed numbers and equations alone, with every slip that we verified.</summary>
    public static IEnumerable<Claim> Arithmetic() => [.. Averages(), .. Rules(), .. Model()];

    /// <summary>Table 1 and Figures 4 and 5, from a study of <see cref="Algorithms"/>.</summary>
    public static IEnumerable<Claim> Tables(Results results, double corner = 1.2)
    {
        var scores = Scores(results, corner);
        var cells =
            from row in Published.Rows()
            where row["jobs"] is int && row.Text("algorithm") != "MOIA"
            from indicator in (string[])["hypervolume", "epsilon"]
            select new Expectation(
                $"{indicator} of {row["algorithm"]} at {row["jobs"]} jobs",
                Estimate.Mean(Of(scores, row).Numbers(indicator)),
                row.Number(indicator) - Margin,
                row.Number(indicator) + Margin
            );
        var immune = scores.Where("algorithm", Immune);
        return Assumptions.Resting(
            [
                Claim.Estimated(
                    "Table 1",
                    "The four annealers have these mean indicators.",
                    "32 cells",
                    cells,
                    Evidence.StandIn
                ) with
                {
                    Basis = Invariant(
                        $"Each within {Margin}, with the hypervolume measured to {corner}. Both indicators depend on the algorithms pooled."
                    ),
                },
                Claim.NotCheckable(
                    "Table 1",
                    "MOIA has these mean indicators.",
                    "0.857 and 1.429 on average",
                    Invariant(
                        $"{immune.Numbers("hypervolume").Average():0.000} and {immune.Numbers("epsilon").Average():0.000} for our {Immune}"
                    ),
                    "The paper gives no steps or parameters for its baseline.",
                    Evidence.StandIn
                ),
                Ranked("Figure 4", "By hypervolume, the annealers rank as drawn.", scores),
                Claim.Estimated(
                    "Figure 5",
                    "PACSA is the best annealer at every number of jobs.",
                    "best on both indicators",
                    Sizes
                        .Select(size => size.Jobs)
                        .Distinct()
                        .SelectMany(jobs => Leads(scores.Where("jobs", jobs), $" at {jobs} jobs")),
                    Evidence.StandIn
                ) with
                {
                    Basis = Paired,
                },
            ],
            results
        );
    }

    /// <summary>The conclusion that PACSA is best, under the readings that the study was run with.</summary>
    public static IEnumerable<Claim> Conclusion(Results results, double corner = 1.2) =>
        Assumptions.Resting(
            [
                Claim.Estimated(
                    "Conclusion: PACSA",
                    $"PACSA outperforms the other annealers ({Reading(results)}).",
                    "best on both indicators",
                    Leads(Scores(results, corner), ""),
                    Evidence.StandIn
                ) with
                {
                    Basis = Paired,
                },
            ],
            results
        );

    /// <summary>The published ranking under one of the readings that we searched.</summary>
    public static IEnumerable<Claim> Ranks(Results results, double corner = 1.2) =>
        Assumptions.Resting(
            [
                Ranked(
                    "Conclusion: ranking",
                    $"The published ranking holds ({Reading(results)}, {results.BudgetRange()}).",
                    Scores(results, corner)
                ),
            ],
            results
        );

    /// <summary>Figure 3, from a study of <see cref="Tunings"/>.</summary>
    public static IEnumerable<Claim> Tuning(Results results, double corner = 1.2)
    {
        var scores = Scores(results, corner);
        IEnumerable<double> Means(FlowMove move) =>
            scores
                .Where("move", move)
                .Rows()
                .GroupBy(row => row["instance"], row => row.Number("hypervolume"))
                .Select(values => values.Average());
        var lead = Estimate.Mean(Means(FlowMove.Insertion).Zip(Means(FlowMove.Swap), (a, b) => a - b));
        return Assumptions.Resting(
            [
                Claim.Estimated(
                    "Figure 3",
                    "Insertion is a better move than the swap.",
                    "SPO chosen",
                    [new("lead in hypervolume", lead, 0, double.PositiveInfinity)],
                    Evidence.StandIn
                ) with
                {
                    Basis = Paired,
                },
            ],
            results
        );
    }

    private static string Reading(Results results) =>
        results.Runs[0] is { Problem: FlowShop shop, Solver: FlowAnnealer annealer }
            ? $"transport {Names.Kebab(shop.TransportModel)}, {Names.Kebab(annealer.ChangeScale)} changes"
            : throw new BadInputException("These claims need a study of the paper's algorithms on flow shops.");

    private static Claim Ranked(string item, string statement, Table scores)
    {
        var claim = Claim.Estimated(
            item,
            statement,
            string.Join(" > ", Annealers.Select(method => method.Label)),
            Annealers.Zip(Annealers.Skip(1), (a, b) => Lead(scores, a.Label, b.Label, "hypervolume", "")),
            Evidence.StandIn
        );
        return claim with { Ours = $"{Order(scores)}; {claim.Ours}", Basis = Paired };
    }

    private static IEnumerable<Expectation> Leads(Table scores, string where) =>
        from other in Annealers.Skip(1)
        from indicator in (string[])["hypervolume", "epsilon"]
        select Lead(scores, Annealers[0].Label, other.Label, indicator, @where);

    private static Expectation Lead(Table scores, string better, string worse, string indicator, string where) =>
        new(
            $"lead of {better} over {worse} in {indicator}{where}",
            Estimate.Mean(
                scores
                    .Where("algorithm", better)
                    .Numbers(indicator)
                    .Zip(scores.Where("algorithm", worse).Numbers(indicator), (a, b) =>
                        indicator == "epsilon" ? b - a : a - b
                    )
            ),
            0,
            double.PositiveInfinity
        );

    private static IEnumerable<Claim> Averages()
    {
        var algorithms = Published.Rows().GroupBy(row => row.Text("algorithm")).ToArray();
        foreach (string indicator in new[] { "hypervolume", "epsilon" })
        {
            yield return Claim.Recomputed(
                "Table 1",
                $"The average {indicator} is the mean of the four rows.",
                string.Join(", ", algorithms.Select(rows => rows.Last().Text(indicator))),
                string.Join(
                    ", ",
                    algorithms.Select(rows =>
                        Invariant(
                            $"{Math.Round(rows.SkipLast(1).Average(row => row.Exact(indicator)), 3, MidpointRounding.AwayFromZero):0.000}"
                        )
                    )
                )
            );
        }
        yield return Claim.Recomputed(
            "Table 1",
            "The numbers of jobs and stages make the stated number of sizes.",
            "15",
            $"{Sizes.Length}"
        ) with
        {
            Basis = "Four numbers of jobs by three of stages. The averages show no hidden fifth.",
        };
    }

    private static IEnumerable<Claim> Rules()
    {
        var pacsa = new FlowAnnealer(AcceptanceRule.Parameterised);
        Point[] changes = [(10, 30), (-10, 30), (40, 20)];
        string Like(double lambda) =>
            Annealers
                .Skip(1)
                .First(method =>
                    changes
                        .DistinctBy(change =>
                            Math.Round(
                                (pacsa with { Lambda = lambda }).Rise(change)
                                    / new FlowAnnealer(method.Rule).Rise(change),
                                9
                            )
                        )
                        .Count() == 1
                )
                .Label[..^2];
        yield return Claim.Recomputed(
            "Figure 2",
            "λ = −1, 0 and 1 give these three rules.",
            "SL, C, W",
            $"{Like(-1)}, {Like(0)}, {Like(1)}"
        ) with
        {
            Basis =
                "The rule whose rise is a constant multiple of the parameterised one's. At λ = 0 the multiple is 1/√2.",
        };
        double rise = new FlowAnnealer(AcceptanceRule.Linear).Rise(changes[0]);
        yield return Claim.Recomputed(
            "Equation 14",
            "The formula gives the chance of accepting a worse move.",
            Invariant($"{Math.Min(1, Math.Exp(rise / 100)):0.000}"),
            Invariant($"{Math.Exp(-rise / 100):0.000}")
        ) with
        {
            Basis =
                "Equations 14–16 and 18 lack a minus sign, so they would accept every move that worsens both objectives. Shown for Δ = (10, 30) at t = 100.",
        };
        yield return Claim.Recomputed(
            "Equation 18",
            "The formula tells λ = 0.5 from λ = −0.5.",
            Invariant($"{(pacsa with { Lambda = -0.5 }).Acceptance(changes[0], 100):0.000} for both"),
            Invariant(
                $"{pacsa.Acceptance(changes[0], 100):0.000} and {(pacsa with { Lambda = -0.5 }).Acceptance(changes[0], 100):0.000}"
            )
        ) with
        {
            Basis =
                "It has min in both branches. For λ ≥ 0 we take the larger probability, which makes λ = 1 the weak rule, as the paper says.",
        };
        Point[] front = [(1, 2), (2, 1)];
        yield return Claim.Recomputed(
            "Equation 19",
            "The formula gives the epsilon of one end of a two-point front.",
            Table.Format(Indicators.EpsilonMultiplicative(front, front[..1]), 3),
            Table.Format(Indicators.EpsilonMultiplicative(front[..1], front), 3)
        ) with
        {
            Basis = "Its sets are reversed, so any single point of the reference set would score a perfect 1.",
        };
        yield return Claim.NotCheckable(
            "Figure 1",
            "Annealing follows this pseudo-code.",
            "single-objective annealing",
            "restated in the notebook",
            "A description without data. Step 4 of the printed procedure loops when its counter exceeds 100, so it would cool after every move.",
            Evidence.Arithmetic
        );
    }

    private static IEnumerable<Claim> Model()
    {
        var schedule = Tiny.Decode([1, 2, 3, 4]);
        yield return Claim.Recomputed(
            "Equation 2",
            "The MILP's second objective is the total tardiness.",
            Table.Text(schedule.GroupBy(o => o.Job).Sum(job => job.Max(o => o.End) - Tiny.Jobs[job.Key - 1].Due)),
            Table.Text(Tiny.Check(schedule).Values.Second)
        ) with
        {
            Basis =
                "The model omits T ≥ 0, so early jobs would offset late ones. Shown for our tiny instance in job order.",
        };
        int missed = new ExactSolver()
            .Solve(Tiny)
            .Front.Points.Except(new AllPermutations().Solve(Tiny).Front.Points)
            .Count();
        yield return Claim.Recomputed(
            "Conclusion: permutations",
            "Permutations describe every schedule.",
            "misses 0 of the front",
            $"misses {missed} of the front"
        ) with
        {
            Basis = "On our tiny instance, where one job overtakes another at a stage of two machines.",
        };
    }
}
