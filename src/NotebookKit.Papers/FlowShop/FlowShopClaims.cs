using NotebookKit.Studies;
using static NotebookKit.Papers.FlowShopPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the flow shop paper. Pass them all to one <see cref="Claims"/> to have them judged.</summary>
public static class FlowShopClaims
{
    private const string PairedBasis =
        "Student intervals for differences paired by instance, each of which must lie above 0. "
        + "The paper states neither its machine counts nor its decoder, so ours are stand-ins.";

    private const string FailsIfNegligible =
        "A lead points the other way if it is not significant and is shown to be less than Table 1's.";

    private static readonly string[] BothIndicators = ["hypervolume", "epsilon"];

    /// <summary>
    /// The claims that follow from the printed numbers and equations alone, with every misprint that we verified.
    /// </summary>
    public static IEnumerable<Claim> Arithmetic() => FlowShopArithmetic.All();

    /// <summary>
    /// Table 1, Figures 4 and 5 and the conclusion on the immune algorithm, from a study of <see cref="Algorithms"/>.
    /// </summary>
    public static IEnumerable<Claim> Tables(Results results, double corner = 1.2)
    {
        var scores = Scores(results, corner);
        return [.. Assumptions.RestingOn(results, MeansOfAnnealers(scores, corner), Ranking(scores)), AgainstMoia()];
    }

    /// <summary>The conclusion that PACSA is best, under the reading that the study was run with.</summary>
    public static IEnumerable<Claim> Conclusion(Results results, double corner = 1.2)
    {
        string reading = FlowShopConclusions.ReadingOf(results);
        var scores = Scores(results, corner);
        string pacsa = Annealers[0].Label;
        string[] rivals = [.. Annealers[1..].Select(annealer => annealer.Label)];
        var leads =
            from rival in rivals
            from indicator in BothIndicators
            select ExpectedLead(scores, pacsa, rival, indicator);

        string bestRival = rivals.MaxBy(rival => MeanHypervolume(scores, rival))!;
        var claim = Claim.Estimated(
            "Table 1",
            "PACSA leads each other rule on each indicator.",
            published: "PACSA is best on both indicators",
            leads,
            Evidence.StandIn
        ) with
        {
            AlsoIn = ["Figure 4"],
            Ours =
                Invariant($"PACSA's mean hypervolume is {MeanHypervolume(scores, pacsa):0.00}, ")
                + Invariant($"against {MeanHypervolume(scores, bestRival):0.00} for its best rival, {bestRival}, ")
                + Invariant(
                    $"where the paper has {Printed(pacsa, "hypervolume")} and {Printed(bestRival, "hypervolume")}"
                ),
            Basis = $"{PairedBasis} {FailsIfNegligible}",
        };
        return Assumptions.RestingOn(results, claim.On(FlowShopConclusions.Pacsa, reading));
    }

    /// <summary>Our question how the four rules rank under the reading that a study was run with.</summary>
    public static IEnumerable<Claim> Ranks(Results results, double corner = 1.2)
    {
        var claim = Remark.Extension(
            "Figure 4",
            $"How do the rules rank with {FlowShopConclusions.ReadingOf(results)}?",
            $"by mean hypervolume, {Order(Scores(results, corner))}",
            Evidence.StandIn
        );
        return Assumptions.RestingOn(results, claim);
    }

    /// <summary>
    /// The conclusions on the move and on λ, under the reading that the study was run with. It is a study of
    /// <see cref="Choices"/>, or of <see cref="Tunings"/>, which has no other λ.
    /// </summary>
    public static IEnumerable<Claim> Tuning(Results results, double corner = 1.2)
    {
        bool hasOtherLambda = results.Runs.Any(run => run.Solver is FlowAnnealer { Lambda: < 0 });
        string reading = FlowShopConclusions.ReadingOf(results, isTuning: !hasOtherLambda);
        var scores = Scores(results, corner).Numbers("hypervolume");
        var scoredRuns = results.Runs.Zip(scores, (run, hypervolume) => (Run: run, Hypervolume: hypervolume));
        double[] MeansByInstance(Func<Solver, bool> isWanted) =>
            [
                .. from scored in scoredRuns
                where isWanted(scored.Run.Solver)
                group scored.Hypervolume by scored.Run.Problem.Name into onInstance
                select onInstance.Average(),
            ];

        double[] chosen = MeansByInstance(solver => solver is FlowAnnealer { Move: FlowMove.Insertion, Lambda: >= 0 });
        double[] withSwap = MeansByInstance(solver => solver is FlowAnnealer { Move: FlowMove.Swap, Lambda: >= 0 });
        double[] withOtherLambda = MeansByInstance(solver => solver is FlowAnnealer { Lambda: < 0 });

        var move = Choice("insertion", chosen, "the swap", withSwap) with { AlsoIn = ["Figure 3"] };
        List<Claim> claims = [move.On(FlowShopConclusions.Insertion, reading)];
        if (hasOtherLambda)
            claims.Add(Choice("λ = 0.5", chosen, "λ = −0.5", withOtherLambda).On(FlowShopConclusions.Lambda, reading));
        return Assumptions.RestingOn(results, claims);
    }

    private static Claim Choice(string chosen, double[] ofChosen, string other, double[] ofOther) =>
        Claim.Estimated(
            "Section 4.1",
            $"The hypervolume is higher with {chosen} than with {other}.",
            published: $"{chosen} is chosen",
            [Expect.Above(0, "the lead", Lead.Paired(ofChosen, ofOther))],
            Evidence.StandIn
        ) with
        {
            Ours =
                Invariant($"{chosen} gives a mean hypervolume of {ofChosen.Average():0.00}, ")
                + Invariant($"against {ofOther.Average():0.00} for {other}"),
            Basis = $"The lead is {Lead.Paired(ofChosen, ofOther)}. {PairedBasis}",
        };

    private static Claim MeansOfAnnealers(Table scores, double corner)
    {
        var cells = Table1(scores).Rows().Where(row => row["jobs"] is int && !row.Text("algorithm").Contains(Moia));
        string Span(string column) =>
            Invariant($"{cells.Min(row => row.Number(column)):0.00} to {cells.Max(row => row.Number(column)):0.00}");

        return Claim.NotCheckable(
            "Table 1",
            "The four annealers have these mean hypervolumes and epsilons.",
            published: $"{Span("published hypervolume")}; {Span("published epsilon")}",
            analogue: $"{Span("our hypervolume")}; {Span("our epsilon")}",
            reason: "Both depend on the algorithms that are pooled, and MOIA is not described. "
                + Invariant($"The hypervolume's corner is not stated either; ours is {corner}."),
            Evidence.StandIn
        ) with
        {
            AlsoIn = ["Figure 5"],
        };
    }

    private static Claim AgainstMoia() =>
        Claim
            .NotCheckable(
                "Table 1",
                "PACSA leads MOIA on both indicators.",
                published: "averages of 1.145 and 1.127, against 0.857 and 1.429",
                analogue: $"our {Immune} is another algorithm, so beating it shows nothing",
                reason: "The paper cites its immune algorithm, but gives none of its steps or parameters.",
                Evidence.StandIn
            )
            .On(FlowShopConclusions.PacsaAndMoia);

    /// <summary>That each annealer has a larger hypervolume than the next in the published ranking.</summary>
    private static Claim Ranking(Table scores)
    {
        string[] ranking = [.. Annealers.Select(annealer => annealer.Label)];
        var leads = ranking.Zip(ranking[1..], (better, worse) => ExpectedLead(scores, better, worse, "hypervolume"));
        var claim = Claim.Estimated(
            "Figure 4",
            "By mean hypervolume, the annealers rank in this order.",
            published: string.Join(" > ", ranking),
            leads,
            Evidence.StandIn
        );
        return claim with { Ours = Order(scores), Basis = $"{PairedBasis} {FailsIfNegligible}" };
    }

    /// <summary>An algorithm's average in Table 1.</summary>
    private static double Printed(string algorithm, string indicator) =>
        Published.Where("jobs", "average").Where("algorithm", algorithm).Numbers(indicator)[0];

    private static double MeanHypervolume(Table scores, string algorithm) =>
        scores.Where("algorithm", algorithm).Numbers("hypervolume").Average();

    private static Expectation ExpectedLead(Table scores, string better, string worse, string indicator)
    {
        var lead = Lead.Paired(
            scores.Where("algorithm", better).Numbers(indicator),
            scores.Where("algorithm", worse).Numbers(indicator),
            higherIsBetter: indicator == "hypervolume"
        );
        return Expect.Above(0, $"the lead of {better} over {worse} in {indicator}", lead) with
        {
            Negligible = Math.Abs(Printed(better, indicator) - Printed(worse, indicator)),
        };
    }
}
