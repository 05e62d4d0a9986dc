using NotebookKit.Studies;
using static NotebookKit.Papers.OpenShopPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the open shop paper. Pass all of them to one <see cref="Claims"/> to have them judged.</summary>
public static class OpenShopClaims
{
    private const string Unpublished = "The instances are unpublished; only their generator is known.";
    private const string Paired =
        "A Student interval for the difference, paired by instance and replicate, which must lie above 0.";

    /// <summary>The claims that follow from the printed numbers and equations alone, with every slip that we verified.</summary>
    public static IEnumerable<Claim> Arithmetic() => OpenShopArithmetic.All();

    /// <summary>Tables 6 and 7 and the conclusions on the TH method, from exact runs on <see cref="Small"/>.</summary>
    public static IEnumerable<Claim> Compromises(Results proofs)
    {
        var (table, fronts) = (Table6(proofs), proofs.Runs.Select(run => run.Front).ToArray());
        double Picks(Front front) => Methods.Select(method => method.Pick(front)).Distinct().Count();
        double Imbalance(Front front) =>
            Methods
                .Where(method => method.Theta == 0.5)
                .Select(method => Payoff.Of(front).Satisfaction(method.Pick(front).Values))
                .Average(mu => Math.Abs(mu.First - mu.Second));
        return Assumptions.Resting(
            [
                Claim.NotCheckable(
                    "Table 6",
                    "The small instances have these ideals.",
                    table.Span("published ideal"),
                    table.Span("our ideal"),
                    Unpublished,
                    Evidence.StandIn
                ),
                Claim.NotCheckable(
                    "Table 7",
                    "The sweep on 4x4-d picks these points.",
                    "3 points",
                    $"{Picks(proofs.Front("4x4-d"))} points on our 4x4-d",
                    Unpublished,
                    Evidence.StandIn
                ),
                Claim.Estimated(
                    "Conclusion: TH",
                    "The sweep yields two or three distinct points.",
                    "2 or 3",
                    [new("mean over the instances", Estimate.Mean(fronts.Select(Picks)), 1.5, 3.5)],
                    Evidence.StandIn
                ) with
                {
                    Basis = "The mean must lie between 1.5 and 3.5.",
                },
                Claim.Estimated(
                    "Conclusion: TH",
                    "Equal weights give a balanced point.",
                    "balanced",
                    [new("mean |μ1 − μ2|", Estimate.Mean(fronts.Select(Imbalance)), double.NegativeInfinity, 0.25)],
                    Evidence.StandIn
                ) with
                {
                    Basis = "The two satisfactions must differ by less than 0.25, on average over γ and the instances.",
                },
            ],
            proofs
        );
    }

    /// <summary>Tables 8–10 and the conclusion that PMOPSO is better on each metric, from a study of <see cref="Algorithms"/> at the paper's unequal budgets.</summary>
    public static IEnumerable<Claim> Comparison(Results results, SwarmMetrics metrics)
    {
        var (ours, published) = (metrics.Of(results), PublishedMetrics());
        static string Means(Table table, string metric) =>
            string.Join(
                " and ",
                ((string[])["PMOPSO", "CMOPSO"]).Select(method =>
                    Table.Format(table.Where("method", method).Numbers(metric).Average(), 3)
                )
            );
        return Metrics
            .SelectMany(metric =>
                new[]
                {
                    Claim.NotCheckable(
                        $"Table {metric.Table}",
                        $"The runs have these values of {metric.Name}.",
                        $"means {Means(published, metric.Name)}",
                        $"means {Means(ours, metric.Name)}",
                        Unpublished,
                        Evidence.StandIn
                    ),
                    Claim.Estimated(
                        "Conclusion: PMOPSO",
                        $"PMOPSO is better than CMOPSO in {metric.Name}.",
                        "significantly better",
                        [
                            new(
                                "lead",
                                Estimate.Mean(
                                    ours.Where("method", "PMOPSO")
                                        .Numbers(metric.Name)
                                        .Zip(ours.Where("method", "CMOPSO").Numbers(metric.Name), (a, b) =>
                                            metric.Higher ? a - b : b - a
                                        )
                                ),
                                0,
                                double.PositiveInfinity
                            ),
                        ],
                        Evidence.StandIn
                    ) with
                    {
                        Basis =
                            $"{Paired} {ours.Numbers("points").Count(points => points < 3)} of {ours.RowCount} fronts have fewer than three points.",
                        Assumptions =
                        [
                            $"printed-diversity={Settings.Format(metrics.PrintedDiversity)}",
                            $"survivors-only={Settings.Format(metrics.SurvivorsOnly)}",
                        ],
                    },
                }
            )
            .Resting(results);
    }

    /// <summary>That PMOPSO is still better when both swarms get the same evaluations.</summary>
    public static IEnumerable<Claim> EqualCost(Results results)
    {
        var leads = results.Instances.SelectMany(instance =>
            results
                .Scores(instance, "PMOPSO", Indicator.Hypervolume)
                .Zip(results.Scores(instance, "CMOPSO", Indicator.Hypervolume), (a, b) => a - b)
        );
        return Assumptions.Resting(
            [
                Claim.Estimated(
                    "Conclusion: PMOPSO",
                    "PMOPSO is better than CMOPSO at equal evaluations.",
                    "not compared",
                    [new("lead in scaled hypervolume", Estimate.Mean(leads), 0, double.PositiveInfinity)],
                    Evidence.StandIn
                ) with
                {
                    Basis = Paired,
                },
            ],
            results
        );
    }

    /// <summary>That each of the four differences helps, from a study of <see cref="Switches"/> at equal evaluations.</summary>
    public static IEnumerable<Claim> Differences(Results results) =>
        Gains(results)
            .Select(gain =>
                Claim.Estimated(
                    "Conclusion: differences",
                    $"The proposed {gain.Name} improves the fronts.",
                    "not tested apart",
                    [gain with { Name = "gain in scaled hypervolume" }],
                    Evidence.StandIn
                ) with
                {
                    Basis = Paired,
                }
            )
            .Resting(results);
}
