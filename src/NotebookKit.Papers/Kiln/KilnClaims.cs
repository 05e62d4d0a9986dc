using NotebookKit.Studies;
using static NotebookKit.Papers.KilnPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the kiln paper. Pass them all to one <see cref="Claims"/> to have them judged.</summary>
public static class KilnClaims
{
    private const string Unpublished =
        "The paper's instance is unpublished, and each of its values is one run. "
        + "The stand-in was built to have the optimum 0.819, so reaching it confirms nothing.";

    /// <summary>The claims that follow from the printed numbers alone, with every misprint that we verified.</summary>
    public static IEnumerable<Claim> Arithmetic() => KilnTableArithmetic.All();

    /// <summary>
    /// The four conclusions, under the reading that the studies were run with. The longer study has
    /// <see cref="ComparedSettings"/> on <see cref="Draws"/>, and the shorter one those without mutation.
    /// </summary>
    public static IEnumerable<Claim> Conclusions(Results shorter, Results longer) =>
        Assumptions.RestingOn(longer, KilnConclusions.Judge(shorter, longer));

    /// <summary>
    /// Tables 1–4 and Figures 4 and 5, from a study of every published setting on one instance and one of the search
    /// without tabu search.
    /// </summary>
    public static IEnumerable<Claim> Tables(Results results, Results withoutTabu) =>
        [
            .. Assumptions.RestingOn(results, DecisionValues(results)),
            .. Assumptions.RestingOn(withoutTabu, ArchiveWithoutTabu(withoutTabu), LastPopulation(withoutTabu)),
        ];

    /// <summary>
    /// Our question whether another reading gives values like Table 1's, from a study of its settings on one instance.
    /// </summary>
    public static IEnumerable<Claim> Levels(Results results)
    {
        string MediansWhere(Func<double, bool> hasMutation) =>
            Medians(results, Published(1).Rows().Where(row => hasMutation(row.Number("pm"))));

        var claim = Remark.Extension(
            "Table 1",
            $"What does the stand-in give with {KilnConclusions.ReadingOf(results)}, after {results.BudgetRange()}?",
            $"median values are {MediansWhere(pm => pm == 0)} without mutation, "
                + $"and {MediansWhere(pm => pm > 0)} with it",
            MoglsOf(results.Runs[0]).TabuNeedsMutation ? Evidence.Fitted : Evidence.StandIn
        );
        return Assumptions.RestingOn(results, claim);
    }

    /// <summary>
    /// Our question whether tabu search helps in a study of <see cref="ComparedSettings"/> whose values are not of the
    /// published size, so that it cannot count toward the conclusion.
    /// </summary>
    public static IEnumerable<Claim> OutOfRange(Results results)
    {
        int jobs = ((Kiln)results.Runs[0].Problem).Jobs.Count;
        var claim = Remark.Extension(
            "Table 2",
            $"Does tabu search still help with only {results.BudgetRange()} on {jobs} jobs?",
            $"it wins {KilnConclusions.WinsOfTabuSearch(results)} untied pairs of runs, "
                + Invariant($"at a mean μD of {results.Runs.Average(BestDecision):0.00}"),
            Evidence.StandIn
        );
        return Assumptions.RestingOn(results, claim);
    }

    /// <summary>
    /// Our question how much effort tabu search saves, from a study of the settings of Table 4 whose runs stop at the
    /// optimum.
    /// </summary>
    public static IEnumerable<Claim> Effort(Results results)
    {
        string instance = results.Instances[0];
        double MedianEvaluations(double localSearch)
        {
            string setting = Label(Published(4).Rows().Single(row => row.Number("ps") == localSearch));
            return Statistics.Quantile(results.RunsOf(instance, setting).Select(run => (double)run.Evaluations), 0.5);
        }

        var claim = Remark.Extension(
            "Table 4",
            "Where every setting can reach the optimum, does tabu search get there sooner?",
            Invariant($"on the {instance} it takes a median of {MedianEvaluations(localSearch: 0.8):N0} evaluations, ")
                + Invariant($"against {MedianEvaluations(localSearch: 0):N0} without"),
            Evidence.StandIn
        );
        return Assumptions.RestingOn(results, claim);
    }

    private static Claim DecisionValues(Results results)
    {
        Shipped.Row[] rows = [.. AllTables.SelectMany(table => Published(table).Rows())];
        return Claim.NotCheckable(
            "Table 1",
            "The settings reach these decision values.",
            published: Invariant($"{rows.Min(FinalValue):0.000} to {rows.Max(FinalValue):0.000}"),
            analogue: $"medians of {Medians(results, rows)} on the {results.Instances[0]}",
            reason: Unpublished,
            Evidence.StandIn
        ) with
        {
            AlsoIn = Items.Tables(2, 4),
        };
    }

    private static Claim ArchiveWithoutTabu(Results results)
    {
        int[] sizes = [.. results.Runs.Select(run => run.Front.Count)];
        return Claim.NotCheckable(
            "Figure 4",
            "Without tabu search, the archive holds these solutions.",
            published: "7 solutions",
            analogue: $"{sizes.Min()} to {sizes.Max()} distinct points on the {results.Instances[0]}",
            reason: Unpublished,
            Evidence.StandIn
        );
    }

    private static Claim LastPopulation(Results results)
    {
        static double PercentNonDominated(Run run)
        {
            var population = MoglsOf(run).LastPopulation((Kiln)run.Problem, run.Budget, run.Seed);
            Point[] minimised = [.. population.Select(run.Problem.Minimised)];
            var front = Dominance.NonDominated(minimised);
            return Tally.Of(minimised.Select(front.Contains)).Percent;
        }

        return Claim.NotCheckable(
            "Figure 5",
            "This share of the last population is non-dominated.",
            published: "10%",
            analogue: $"{OneDraw.Spread([.. results.Runs.Select(PercentNonDominated)])} on the {results.Instances[0]}",
            reason: $"{Unpublished} Members that tie each count.",
            Evidence.StandIn
        );
    }

    /// <summary>The range of our median μD over the settings in these rows.</summary>
    private static string Medians(Results results, IEnumerable<Shipped.Row> rows)
    {
        double Median(Shipped.Row row) =>
            Statistics.Quantile(BestDecisions(results, results.Instances[0], Label(row)), 0.5);

        double[] medians = [.. rows.Select(Median)];
        string[] ends = [Invariant($"{medians.Min():0.000}"), Invariant($"{medians.Max():0.000}")];
        return string.Join(" to ", ends.Distinct());
    }
}
