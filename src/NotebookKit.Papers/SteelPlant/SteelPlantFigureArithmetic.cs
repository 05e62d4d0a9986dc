using NotebookKit.Studies;
using static NotebookKit.Papers.SteelPlantPaper;

namespace NotebookKit.Papers;

/// <summary>The steel-plant paper's claims in the figures that explain its encoding.</summary>
internal static class SteelPlantFigureArithmetic
{
    private static readonly SteelPlant Example = SteelPlant.Example;

    public static Claim[] All() => [ExampleSolutionIsFeasible(), ExchangeMakesACycle()];

    private static Claim ExampleSolutionIsFeasible() =>
        Claim.Recomputed(
            "Figure 11",
            "The example's lists give a schedule.",
            published: "a schedule",
            ours: Outcome(Figure11),
            Evidence.Fitted
        ) with
        {
            AlsoIn = ["Figure 10"],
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
