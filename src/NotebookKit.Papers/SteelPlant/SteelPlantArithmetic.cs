using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using NotebookKit.Exact;
using NotebookKit.Studies;
using static NotebookKit.Papers.SteelPlantPaper;

namespace NotebookKit.Papers;

/// <summary>The steel-plant paper's claims that do not depend on chance. They use the readings that Table 5 needs, whatever a notebook has chosen.</summary>
internal static class SteelPlantArithmetic
{
    private static readonly SteelPlant Example = SteelPlant.Example;

    public static IEnumerable<Claim> All() =>
        [.. Inputs(), .. Fronts().Select(Inferred), .. Summaries(), .. Sizes(), .. Figures()];

    private static Claim Inferred(Claim claim) =>
        claim with
        {
            Assumptions =
            [
                "arcs of works 6–10 inferred from Tables 5 and 7",
                "printed weights",
                "man-hours as durations",
                "values cut off after two decimals",
            ],
        };

    private static string Pair(Point point) => $"({Cut(point.First)}, {Cut(point.Second)})";

    private static IEnumerable<Claim> Inputs()
    {
        var works = Example.Works;
        double longest = works.Max(work => work.Shutdown!.Value),
            shortest = works.Min(work => work.Due - work.Submitted);
        int Agreeing(Func<Work, double> weight) => works.Count(work => Math.Round(weight(work), 2) == work.Weight);
        yield return Claim.Recomputed(
            "Table 1",
            "Each weight is the shutdown over the largest shutdown.",
            $"{works.Count} agree",
            $"{Agreeing(work => work.Shutdown!.Value / longest)} agree"
        ) with
        {
            Basis =
                $"The printed shutdowns are rounded. The shortest allowance d − r over a work's own gives {Agreeing(work => shortest / (work.Due - work.Submitted))} of the weights.",
        };
        var account = Example.Account(Example.Decode(Table5Lists[^1])!);
        yield return Inferred(
            Claim.Recomputed(
                "Table 2",
                "Its hourly costs give the workforce cost of Table 5's last row.",
                Cut(Points(5)[^1].Second),
                Cut(Published(2).Numbers("cost fixed").Zip(account.Crews, (cost, crew) => cost * crew.Released).Sum()),
                Evidence.Fitted
            ) with
            {
                Basis = "Only the fixed costs count: no group comes near the end of its regular hours.",
            }
        );
        yield return Claim.NotCheckable(
            "Table 3",
            "The works have these precedence graphs.",
            "ten graphs",
            $"works 1–5 transcribed; inferred: {ArcInference.Describe(Example)}",
            "Half of the table is unreadable in our copy.",
            Evidence.Fitted
        );
        var (mosa, parameters) = (
            new Mosa(),
            Published(4).Rows().ToDictionary(row => row.Text("parameter"), row => row.Text("value"))
        );
        yield return Claim.Recomputed(
            "Table 4",
            "Our defaults are the paper's α, final temperature and λ.",
            $"{parameters["alpha"]}, {parameters["T_f"]}, {parameters["lambda"]}",
            Invariant($"{mosa.Cooling}, {mosa.FinalTemperature}, {Example.Penalty}")
        ) with
        {
            Basis = "An input, not a result. Q, N and R follow the table too; t_max is off, so that seeds repeat.",
        };
    }

    private static IEnumerable<Claim> Fronts()
    {
        var exact = new ExactSolver().Solve(Example, Budget.Evaluations(100_000_000)).Front;
        var rows = Table5(exact).Rows().ToArray();
        yield return Claim.Recomputed(
            "Table 5",
            "Each of the eight points belongs to a schedule.",
            string.Join(" ", Points(5).Select(Pair)),
            string.Join(" ", rows.Select(row => Pair((row.Number("our z1"), row.Number("our z2"))))),
            Evidence.Fitted
        ) with
        {
            Basis = "The checker's values for lists that we found by enumeration.",
        };
        yield return Claim.Recomputed(
            "Table 5",
            "The points are Pareto optimal.",
            "0 dominated",
            $"{rows.Count(row => row.Number("dominated by") > 0)} dominated",
            Evidence.Fitted
        ) with
        {
            Basis = $"The exact front, proved by branch and bound, has {exact.Count} points.",
        };
        yield return Claim.Recomputed(
            "Figure 14",
            "The true front lies in the same small region as the published one.",
            $"Z1 from {Cut(Points(5).Min(p => p.First))} to {Cut(Points(5).Max(p => p.First))}",
            $"Z1 from {Cut(exact[0].Values.First)} to {Cut(exact[^1].Values.First)}",
            Evidence.Fitted
        );
        var first = Published(7).Rows().First();
        yield return Claim.Recomputed(
            "Table 7",
            "The example has these lower bounds.",
            Pair((first.Number("twft lb"), first.Number("wfc lb"))),
            Pair(Example.LowerBounds),
            Evidence.Fitted
        ) with
        {
            Basis = "An operation arrives at its group when its work's arcs first allow it, which we inferred.",
        };
        var openers = Example
            .Decode(Table5Lists[^1])!
            .GroupBy(o => o.Resource)
            .Select(list => list.MinBy(o => o.Start))
            .OrderBy(o => o.Resource)
            .ToArray();
        yield return Claim.Recomputed(
            "Equation 3",
            "A group's first work ends after just its own man-hours.",
            string.Join(", ", openers.Select(o => Cut(o.End - o.Start))),
            string.Join(", ", openers.Select(o => Cut(o.End))),
            Evidence.Fitted
        ) with
        {
            Basis =
                "The stated start value ignores submission times and arcs, which Table 5 needs. Shown for its last row.",
        };
    }

    private static IEnumerable<Claim> Summaries()
    {
        foreach (int table in new[] { 5, 6 })
        {
            var (points, rows) = (Points(table), Published(table).Rows().TakeLast(2).ToArray());
            Point[] ours =
            [
                (points.Average(p => p.First), points.Average(p => p.Second)),
                (points.Select(p => p.First).StandardDeviation(), points.Select(p => p.Second).StandardDeviation()),
            ];
            foreach (var (row, value, name) in rows.Zip(ours, ["means", "standard deviations"]))
            {
                yield return Claim.Approximated(
                    $"Table {table}",
                    $"The {name} follow from the rows.",
                    Pair((row.Number("twft"), row.Number("wfc"))),
                    Pair(value),
                    Math.Max(Math.Abs(row.Number("twft") - value.First), Math.Abs(row.Number("wfc") - value.Second)),
                    margin: 0.01
                ) with
                {
                    Basis = Invariant(
                        $"From the printed rows: ({value.First:0.0000}, {value.Second:0.0000}), cut off. The rows' hidden digits can move them by 0.01."
                    ),
                };
            }
        }
        int[] dominated =
        [
            .. Points(6)
                .Index()
                .Where(row => !Dominance.NonDominated(Points(6)).Contains(row.Item))
                .Select(row => row.Index + 1),
        ];
        yield return Claim.Recomputed(
            "Table 6",
            "No row dominates another.",
            "none",
            dominated.Length == 0 ? "none" : $"row {string.Join(", ", dominated)} is dominated"
        );
    }

    private static IEnumerable<Claim> Sizes()
    {
        var rows = Published(7).Rows().ToArray();
        string Row(Func<Shipped.Row, double> value) => string.Join(", ", rows.Select(value).Select(Cut));
        yield return Claim.Recomputed(
            "Table 7",
            "The TWFT ratios follow from the means and bounds.",
            Row(r => r.Number("twft ratio")),
            Row(r => r.Number("twft mean") / r.Number("twft lb"))
        );
        yield return Claim.Recomputed(
            "Table 7",
            "The WfC gaps follow from the means and bounds.",
            Row(r => r.Number("wfc gap percent")),
            Row(r => 100 * (r.Number("wfc mean") / r.Number("wfc lb") - 1))
        );

        double[] works = [.. Published(7).Numbers("works")],
            seconds = [.. Published(7).Numbers("cpu seconds")];
        foreach (var (unit, meaning) in new[] { (1, "the number of works"), (10, "tens of works") })
        {
            double[] fit = Fit.Polynomial([.. works.Select(count => count / unit)], seconds, 2);
            yield return Claim.Recomputed(
                "Figure 16",
                $"CPU time follows the printed quadratic in M, with M as {meaning}.",
                "51.21, -216, 400",
                Invariant($"{Cut(fit[2])}, {Math.Truncate(fit[1])}, {Math.Truncate(fit[0])}")
            ) with
            {
                Basis = "Least squares on Table 7, cut off.",
            };
        }

        double rho = Correlation.Spearman(works, Published(7).Numbers("twft ratio")),
            p =
                2
                * StudentT.CDF(
                    0,
                    1,
                    works.Length - 2,
                    -Math.Abs(rho) * Math.Sqrt((works.Length - 2) / (1 - rho * rho))
                );
        yield return Claim.Recomputed(
            "Conclusion: gap and size",
            "In Table 7, the distance from the bounds does not grow significantly with size.",
            "no significant trend",
            p >= 0.05
                ? "no significant trend"
                : Invariant($"the TWFT ratio has Spearman's ρ = {rho:0.00} with size, p = {p:0.000}")
        ) with
        {
            Basis = "Two-sided, by the t approximation, at 0.05.",
        };
    }

    private static IEnumerable<Claim> Figures()
    {
        foreach (int figure in new[] { 1, 2, 5 })
        {
            yield return Claim.NotCheckable(
                $"Figure {figure}",
                "It illustrates the plant or the problem.",
                "a diagram",
                "described in the notebook",
                "An illustration without data.",
                Evidence.Arithmetic
            );
        }

        foreach (int figure in new[] { 3, 4 })
        {
            yield return Claim.NotCheckable(
                $"Figure {figure}",
                "It illustrates a precedence graph.",
                "1→2, 3→2, 2→4",
                "redrawn in the notebook",
                "The graph belongs to none of the example's works.",
                Evidence.Arithmetic
            );
        }

        yield return Claim.NotCheckable(
            "Figure 9",
            "It gives the rule for the initial temperatures.",
            "pseudo-code",
            "the mean change over Q samples, accepted 95% of the time",
            "The figure is missing from our copy.",
            Evidence.Arithmetic
        );
        yield return Claim.Recomputed(
            "Figure 10",
            "Each group's list holds exactly the works that need it.",
            string.Join(" | ", Figure11.Select(list => string.Join(' ', list.Order()))),
            string.Join(
                " | ",
                Example.Groups.Select(
                    (_, k) =>
                        string.Join(
                            ' ',
                            Enumerable.Range(1, Example.Works.Count).Where(m => Example.Works[m - 1].ManHours[k] > 0)
                        )
                )
            )
        ) with
        {
            Basis = "Figure 11's lists against Table 1.",
        };
        string Outcome(IEnumerable<IEnumerable<int>> lists) => Example.Decode(lists) is null ? "a cycle" : "a schedule";
        yield return Inferred(
            Claim.Recomputed(
                "Figure 11",
                "The example solution is feasible.",
                "a schedule",
                Outcome(Figure11),
                Evidence.Fitted
            )
        );
        yield return Claim.Recomputed(
            "Figure 12",
            "Exchanging works 3 and 4 in group 3's list makes a cycle.",
            "a cycle",
            Outcome(Figure11.Select((list, k) => list.Select(work => k == 2 && work is 3 or 4 ? 7 - work : work)))
        );
    }
}
