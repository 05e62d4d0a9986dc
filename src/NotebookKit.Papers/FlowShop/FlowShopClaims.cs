using NotebookKit.Studies;
using static NotebookKit.Papers.FlowShopPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the flow shop paper. Pass them all to one <see cref="Claims"/> to have them judged.</summary>
public static class FlowShopClaims
{
    private const string PairedBasis =
        "Student intervals for differences paired by instance, each of which must lie above 0.";

    private static readonly string[] BothIndicators = ["hypervolume", "epsilon"];

    /// <summary>
    /// The claims that follow from the printed numbers and equations alone, with every slip that we verified.
    /// </summary>
    public static IEnumerable<Claim> Arithmetic() => FlowShopArithmetic.All();

    /// <summary>Table 1 and Figures 4 and 5, from a study of <see cref="Algorithms"/>.</summary>
    public static IEnumerable<Claim> Tables(Results results, double corner = 1.2)
    {
        var scores = Scores(results, corner);
        return Assumptions.RestingOn(
            results,
            MeansOfAnnealers(scores, corner),
            MeansOfMoia(scores),
            Ranking("Figure 4", "By hypervolume, the annealers rank as drawn.", scores),
            PacsaIsBestAtEverySize(scores)
        );
    }

    /// <summary>The conclusion that PACSA is best, under the readings that the study was run with.</summary>
    public static IEnumerable<Claim> Conclusion(Results results, double corner = 1.2)
    {
        var claim = Claim.Estimated(
            "Conclusion: PACSA",
            $"PACSA outperforms the other annealers ({Readings(results)}).",
            published: "best on both indicators",
            LeadsOfPacsa(Scores(results, corner)),
            Evidence.StandIn
        );
        return Assumptions.RestingOn(results, claim with { Basis = PairedBasis });
    }

    /// <summary>The published ranking under one of the readings that we searched.</summary>
    public static IEnumerable<Claim> Ranks(Results results, double corner = 1.2)
    {
        string statement = $"The published ranking holds ({Readings(results)}, {results.BudgetRange()}).";
        return Assumptions.RestingOn(results, Ranking("Conclusion: ranking", statement, Scores(results, corner)));
    }

    /// <summary>Figure 3, from a study of <see cref="Tunings"/>.</summary>
    public static IEnumerable<Claim> Tuning(Results results, double corner = 1.2)
    {
        var scores = Scores(results, corner);
        IEnumerable<double> MeanOnEachInstance(FlowMove move) =>
            from run in scores.Where("move", move).Rows()
            group run.Number("hypervolume") by run["instance"] into hypervolumes
            select hypervolumes.Average();

        var lead = Lead.Paired(MeanOnEachInstance(FlowMove.Insertion), MeanOnEachInstance(FlowMove.Swap));
        var claim = Claim.Estimated(
            "Figure 3",
            "Insertion is a better move than the swap.",
            published: "SPO chosen",
            [Expect.Above(0, "lead in hypervolume", lead)],
            Evidence.StandIn
        );
        return Assumptions.RestingOn(results, claim with { Basis = PairedBasis });
    }

    private static Claim MeansOfAnnealers(Table scores, double corner)
    {
        const double Margin = 0.1;
        var cells =
            from row in Published.Rows()
            where row["jobs"] is int && row.Text("algorithm") != Moia
            from indicator in BothIndicators
            let name = $"{indicator} of {row["algorithm"]} at {row["jobs"]} jobs"
            let ours = Estimate.Mean(ScoresBeside(row, scores).Numbers(indicator))
            select Expect.Near(row.Number(indicator), Margin, name, ours);
        return Claim.Estimated(
            "Table 1",
            "The four annealers have these mean indicators.",
            published: "32 cells",
            cells,
            Evidence.StandIn
        ) with
        {
            Basis =
                Invariant($"Each within {Margin}, with the hypervolume measured to {corner}. ")
                + "Both indicators depend on the algorithms pooled.",
        };
    }

    private static Claim MeansOfMoia(Table scores)
    {
        var immune = scores.Where("algorithm", Immune);
        double hypervolume = immune.Numbers("hypervolume").Average();
        double epsilon = immune.Numbers("epsilon").Average();
        return Claim.NotCheckable(
            "Table 1",
            "MOIA has these mean indicators.",
            published: "0.857 and 1.429 on average",
            analogue: Invariant($"{hypervolume:0.000} and {epsilon:0.000} for our {Immune}"),
            reason: "The paper gives no steps or parameters for its baseline.",
            Evidence.StandIn
        );
    }

    /// <summary>That each annealer has a larger hypervolume than the next in the published ranking.</summary>
    private static Claim Ranking(string item, string statement, Table scores)
    {
        string[] ranking = [.. Annealers.Select(annealer => annealer.Label)];
        var leads = ranking.Zip(ranking[1..], (better, worse) => ExpectedLead(scores, better, worse, "hypervolume"));
        var claim = Claim.Estimated(item, statement, published: string.Join(" > ", ranking), leads, Evidence.StandIn);
        return claim with { Ours = $"{Order(scores)}; {claim.Ours}", Basis = PairedBasis };
    }

    private static Claim PacsaIsBestAtEverySize(Table scores)
    {
        var leads =
            from jobs in JobCounts
            from lead in LeadsOfPacsa(scores.Where("jobs", jobs))
            select lead with
            {
                Name = $"{lead.Name} at {jobs} jobs",
            };
        return Claim.Estimated(
            "Figure 5",
            "PACSA is the best annealer at every number of jobs.",
            published: "best on both indicators",
            leads,
            Evidence.StandIn
        ) with
        {
            Basis = PairedBasis,
        };
    }

    private static IEnumerable<Expectation> LeadsOfPacsa(Table scores) =>
        from rival in Annealers[1..]
        from indicator in BothIndicators
        select ExpectedLead(scores, Annealers[0].Label, rival.Label, indicator);

    private static Expectation ExpectedLead(Table scores, string better, string worse, string indicator)
    {
        var lead = Lead.Paired(
            scores.Where("algorithm", better).Numbers(indicator),
            scores.Where("algorithm", worse).Numbers(indicator),
            higherIsBetter: indicator == "hypervolume"
        );
        return Expect.Above(0, $"lead of {better} over {worse} in {indicator}", lead);
    }

    private static string Readings(Results results)
    {
        if (results.Runs[0] is not { Problem: FlowShop shop, Solver: FlowAnnealer annealer })
            throw new BadInputException("These claims need a study of the paper's algorithms on flow shops.");
        return $"transport {Names.Kebab(shop.TransportModel)}, {Names.Kebab(annealer.ChangeScale)} changes";
    }
}
