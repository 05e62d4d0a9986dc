using NotebookKit.Studies;
using static NotebookKit.Papers.KilnPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the kiln paper. Pass them all to one <see cref="Claims"/> to have them judged.</summary>
public static class KilnClaims
{
    private const string Unpublished =
        "The paper's instance is unpublished. "
        + "The stand-in was built to have the optimum 0.819, so reaching it confirms nothing.";

    /// <summary>The paper's conclusions on its parameters, each with the pairs of settings that it ranks.</summary>
    private static readonly Conclusion[] Conclusions =
    [
        new(
            "Conclusion: mutation rate",
            "A mutation probability of 0.2 beats higher ones at every crossover probability",
            Published: "0.2 is best",
            RankedPairs(tables: [1], "pm", better: 0.2, isWorse: pm => pm > 0.2)
        ),
        new(
            "Conclusion: mutation",
            "Mutation is necessary",
            Published: "0.2 beats 0",
            RankedPairs(tables: [1], "pm", better: 0.2, isWorse: pm => pm == 0)
        ),
        new(
            "Conclusion: local search",
            "Local search helps",
            Published: "0.8 beats 0",
            RankedPairs(LocalSearchTables, "ps", better: 0.8, isWorse: ps => ps == 0)
        ),
    ];

    /// <summary>
    /// The claims that follow from the printed numbers and equations alone, with every slip that we verified.
    /// </summary>
    public static IEnumerable<Claim> Arithmetic() => [.. KilnModelArithmetic.All(), .. KilnTableArithmetic.All()];

    /// <summary>
    /// Tables 1–4, Figures 4 and 5 and the conclusions, from a study of every published setting on one instance and one
    /// of the search without tabu search.
    /// </summary>
    public static IEnumerable<Claim> Tables(Results results, Results withoutTabu)
    {
        Claim[] figures = [ArchiveWithoutTabu(withoutTabu), ProgressWithoutTabu(withoutTabu)];
        var tables = AllTables.Select(table => DecisionValues(table, results));
        var conclusions = Conclusions.Select(conclusion => JudgedByDecisionValue(conclusion, results));
        return
        [
            .. Assumptions.RestingOn(results, tables.Concat(conclusions)),
            .. Assumptions.RestingOn(withoutTabu, figures),
        ];
    }

    /// <summary>
    /// The conclusions again, judged by effort, from a study of the settings of Tables 1 and 4 whose runs stop at the
    /// optimum.
    /// </summary>
    public static IEnumerable<Claim> Effort(Results results) =>
        Assumptions.RestingOn(results, Conclusions.Select(conclusion => JudgedByEffort(conclusion, results)));

    private static Claim DecisionValues(int table, Results results)
    {
        string instance = results.Instances[0];
        double OurMedian(Shipped.Row row) => Statistics.Quantile(BestDecisions(results, instance, Label(row)), 0.5);

        double[] printed = [.. Published(table).Rows().Select(FinalValue)];
        double[] ours = [.. Published(table).Rows().Select(OurMedian)];
        return Claim.NotCheckable(
            $"Table {table}",
            "The settings reach these decision values.",
            published: Invariant($"{printed.Min():0.000} to {printed.Max():0.000}"),
            analogue: Invariant($"medians of {ours.Min():0.000} to {ours.Max():0.000} on {instance}"),
            reason: Unpublished,
            Evidence.StandIn
        );
    }

    private static Claim ArchiveWithoutTabu(Results results)
    {
        int[] sizes = [.. results.Runs.Select(run => run.Front.Count)];
        return Claim.NotCheckable(
            "Figure 4",
            "Without tabu search, the archive holds these solutions.",
            published: "7 solutions",
            analogue: $"{sizes.Min()} to {sizes.Max()} points on {results.Instances[0]}",
            reason: Unpublished,
            Evidence.StandIn
        );
    }

    private static Claim ProgressWithoutTabu(Results results)
    {
        double[] bests = [.. results.Runs.Select(BestDecision)];
        return Claim.NotCheckable(
            "Figure 5",
            "The search improves as drawn, to this best solution.",
            published: "(0.400, 0.919)",
            analogue: Invariant($"μD from {bests.Min():0.000} to {bests.Max():0.000} on {results.Instances[0]}"),
            reason: Unpublished,
            Evidence.StandIn
        );
    }

    private static Claim JudgedByDecisionValue(Conclusion conclusion, Results results)
    {
        const double LeastGain = 0.01;
        string instance = results.Instances[0];
        double[] Bests(string setting) => BestDecisions(results, instance, setting);

        var gains =
            from pair in conclusion.Pairs
            let gain = Estimate.Difference(Bests(pair.Better), Bests(pair.Worse))
            select Expect.Above(LeastGain, $"gain of {pair.Better} over {pair.Worse}", gain);
        return Claim.Estimated(
            conclusion.Item,
            $"{conclusion.Statement}, judged by the best μD on {instance}.",
            conclusion.Published,
            gains,
            Evidence.StandIn
        ) with
        {
            Basis = Invariant($"Welch intervals for the gain in mean μD, each of which must lie above {LeastGain}."),
        };
    }

    private static Claim JudgedByEffort(Conclusion conclusion, Results results)
    {
        IEnumerable<double> LogEffort(string instance, string setting) =>
            results.RunsOf(instance, setting).Select(run => Math.Log10(run.Evaluations));

        var savings =
            from instance in results.Instances
            from pair in conclusion.Pairs
            where results.Solvers.Contains(pair.Better) && results.Solvers.Contains(pair.Worse)
            let saving = Estimate.Difference(LogEffort(instance, pair.Worse), LogEffort(instance, pair.Better))
            select Expect.Above(0, $"saving of {pair.Better} over {pair.Worse} on {instance}", saving);
        return Claim.Estimated(
            conclusion.Item,
            $"{conclusion.Statement}, judged by the evaluations needed on {string.Join(", ", results.Instances)}.",
            conclusion.Published,
            savings,
            Evidence.StandIn
        ) with
        {
            Basis =
                "Welch intervals for the saving in mean log₁₀ evaluations, each of which must lie above 0. "
                + "A run that misses the optimum counts at the limit.",
        };
    }

    /// <summary>The labels of the settings that differ in one parameter, within a table and at equal pc.</summary>
    private static (string Better, string Worse)[] RankedPairs(
        int[] tables,
        string parameter,
        double better,
        Func<double, bool> isWorse
    ) =>
        [
            .. from table in tables
            from winner in Published(table).Rows()
            where winner.Number(parameter) == better
            from loser in Published(table).Rows()
            where isWorse(loser.Number(parameter)) && loser.Number("pc") == winner.Number("pc")
            select (Label(winner), Label(loser)),
        ];

    private sealed record Conclusion(
        string Item,
        string Statement,
        string Published,
        (string Better, string Worse)[] Pairs
    );
}
