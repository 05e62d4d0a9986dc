using System.Numerics;
using NotebookKit.Studies;
using static NotebookKit.Papers.JobShopPaper;

namespace NotebookKit.Papers;

/// <summary>The job shop paper's claims on its worked example and its formulas. They need no search.</summary>
internal static class JobShopModelArithmetic
{
    private static readonly JobShop La02 = JobShop.Lawrence(2);

    /// <summary>The chromosome of Table 2, with a gene for each machine.</summary>
    private static readonly BigInteger[] ExampleGenes = [0, 2, 1, 0, 1];

    public static Claim[] All()
    {
        int[][] orders = PrintedOrders();
        return
        [
            ExampleIsLa02("time"),
            ExampleIsLa02("machine"),
            .. orders.Select((order, i) => GeneGivesOrder(machine: i + 1, ExampleGenes[i], order)),
            OrdersAreFeasible(orders),
            MakespanFormula(),
            AcceptanceFormula(),
        ];
    }

    private static Claim ExampleIsLa02(string column)
    {
        var printed = Published(1);
        List<string> slips = [];
        foreach (var (theirs, ours) in printed.Rows().Zip(Table.From(La02).Rows()))
        {
            string place = $"job {ours["job"]}, operation {ours["operation"]}";
            if (!Equals(theirs[column], ours[column]))
                slips.Add($"{place} is printed as {theirs[column]}, where la02 has {ours[column]}");
        }

        return Claim.Recomputed(
            "Table 1",
            $"The {column}s are those of la02.",
            published: $"{printed.RowCount} agree",
            ours: string.Join("; ", slips.Prepend($"{printed.RowCount - slips.Count} agree"))
        ) with
        {
            Basis = "Cell by cell against the OR-Library instance.",
        };
    }

    private static Claim GeneGivesOrder(int machine, BigInteger gene, int[] printed) =>
        Claim.Recomputed(
            "Table 2",
            $"Gene {gene} gives machine {machine} this order.",
            published: string.Join(' ', printed),
            ours: string.Join(' ', PreferenceLists.Unrank(gene, printed.Length))
        ) with
        {
            Basis =
                $"The printed order has rank {PreferenceLists.Rank(printed)}. "
                + "Any one-to-one numbering gives the same search.",
            Assumptions = ["lexicographic numbering of orders"],
        };

    private static Claim OrdersAreFeasible(int[][] orders)
    {
        var schedule = PreferenceLists.Decode(La02, orders.Select(PreferenceLists.Rank), JobShopDecoder.Strict);
        return Claim.Recomputed(
            "Table 2",
            "The machine orders describe a schedule.",
            published: "a schedule",
            ours: schedule is null ? "a deadlock" : "a schedule"
        ) with
        {
            Basis = "Obeying the printed orders exactly. We therefore read them as preferences.",
        };
    }

    private static Claim MakespanFormula()
    {
        var schedule = PreferenceLists.Decode(La02, ExampleGenes)!;
        var jobs = schedule.GroupBy(operation => operation.Job);
        double asPrinted = jobs.Max(job => job.Sum(operation => operation.End));
        double makespan = La02.Check(schedule).Values.First;
        return Claim.Recomputed(
            "Equation 1",
            "The formula gives the makespan.",
            published: Invariant($"{asPrinted}"),
            ours: Invariant($"{makespan}")
        ) with
        {
            Basis =
                "As printed it sums a job's finish times; the makespan is their maximum. "
                + "Both are shown for the active schedule of Table 2's genes.",
        };
    }

    private static Claim AcceptanceFormula()
    {
        const double Rise = 0.05;
        double temperature = Preferred.InitialTemperature;
        double byFigure = Math.Exp(-Rise * temperature);
        double byProse = Math.Exp(-Rise / temperature);
        return Claim.Recomputed(
            "Figure 2",
            "The pseudo-code accepts a worse move as the prose does.",
            published: Invariant($"{byFigure:0.0000}"),
            ours: Invariant($"{byProse:0.0000}")
        ) with
        {
            Basis =
                "Our copy of the figure reads exp(−δT) and the prose exp(−δ/T). "
                + Invariant($"Both are shown for δ = {Rise} at T = {temperature}; we follow the prose."),
        };
    }

    /// <summary>The jobs of each machine in the order that Table 2 gives them.</summary>
    private static int[][] PrintedOrders() =>
        [
            .. from row in Published(2).Rows()
            orderby row.Whole("machine"), row.Whole("position on machine")
            group row.Whole("job") by row.Whole("machine") into jobs
            select jobs.ToArray(),
        ];
}
