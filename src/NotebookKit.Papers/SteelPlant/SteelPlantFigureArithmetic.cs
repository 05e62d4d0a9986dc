using NotebookKit.Studies;
using static NotebookKit.Papers.SteelPlantPaper;

namespace NotebookKit.Papers;

/// <summary>The steel-plant paper's claims in the figures that explain its problem and its encoding.</summary>
internal static class SteelPlantFigureArithmetic
{
    private static readonly SteelPlant Example = SteelPlant.Example;

    public static Claim[] All() =>
        [
            Diagram("Figure 1"),
            Diagram("Figure 2"),
            Diagram("Figure 5"),
            PrecedenceGraph("Figure 3"),
            PrecedenceGraph("Figure 4"),
            InitialTemperatures(),
            ListsHoldTheirWorks(),
            ExampleSolutionIsFeasible(),
            ExchangeMakesACycle(),
        ];

    private static Claim Diagram(string item) =>
        Claim.NotCheckable(
            item,
            "It illustrates the plant or the problem.",
            published: "a diagram",
            analogue: "described in the notebook",
            reason: "An illustration without data.",
            Evidence.Arithmetic
        );

    private static Claim PrecedenceGraph(string item) =>
        Claim.NotCheckable(
            item,
            "It illustrates a precedence graph.",
            published: "1→2, 3→2, 2→4",
            analogue: "redrawn in the notebook",
            reason: "The graph belongs to none of the example's works.",
            Evidence.Arithmetic
        );

    private static Claim InitialTemperatures() =>
        Claim.NotCheckable(
            "Figure 9",
            "It gives the rule for the initial temperatures.",
            published: "pseudo-code",
            analogue: "the mean change over Q samples, accepted 95% of the time",
            reason: "The figure is missing from our copy.",
            Evidence.Arithmetic
        );

    private static Claim ListsHoldTheirWorks()
    {
        static IEnumerable<int> WorksThatNeed(int group) =>
            Enumerable.Range(1, Example.Works.Count).Where(work => Example.Works[work - 1].ManHours[group - 1] > 0);

        static string Show(IEnumerable<IEnumerable<int>> lists) =>
            string.Join(" | ", lists.Select(works => string.Join(' ', works.Order())));

        return Claim.Recomputed(
            "Figure 10",
            "Each group's list holds exactly the works that need it.",
            published: Show(Figure11),
            ours: Show(Enumerable.Range(1, Example.Groups.Count).Select(WorksThatNeed))
        ) with
        {
            Basis = "Figure 11's lists against Table 1.",
        };
    }

    private static Claim ExampleSolutionIsFeasible() =>
        Claim.Recomputed(
            "Figure 11",
            "The example solution is feasible.",
            published: "a schedule",
            ours: Outcome(Figure11),
            Evidence.Fitted
        ) with
        {
            Assumptions = SteelPlantExampleArithmetic.Inferred,
        };

    private static Claim ExchangeMakesACycle()
    {
        int[][] lists = [.. Figure11.Select(works => works.ToArray())];
        int[] group3 = lists[2];
        int placeOf3 = Array.IndexOf(group3, 3);
        int placeOf4 = Array.IndexOf(group3, 4);
        (group3[placeOf3], group3[placeOf4]) = (group3[placeOf4], group3[placeOf3]);
        return Claim.Recomputed(
            "Figure 12",
            "Exchanging works 3 and 4 in group 3's list makes a cycle.",
            published: "a cycle",
            ours: Outcome(lists)
        );
    }

    private static string Outcome(IEnumerable<IEnumerable<int>> lists) =>
        Example.Decode(lists) is null ? "a cycle" : "a schedule";
}
