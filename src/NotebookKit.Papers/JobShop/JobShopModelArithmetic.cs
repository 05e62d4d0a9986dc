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
        return [ExampleIsLa02(), GenesGiveOrders(orders), MakespanFormula(), AcceptanceFormula(), StrictOrders(orders)];
    }

    private static Claim ExampleIsLa02()
    {
        string[] columns = ["machine", "time"];
        var slips = (
            from rows in Published(1).Rows().Zip(Table.From(La02).Rows())
            from column in columns
            where !Equals(rows.First[column], rows.Second[column])
            let cell = $"job {rows.Second["job"]}, operation {rows.Second["operation"]} has {column}"
            select (Printed: $"{cell} {rows.First[column]}", Right: $"la02 has {column} {rows.Second[column]}")
        ).ToArray();
        int agreeing = columns.Length * Published(1).RowCount - slips.Length;
        return Remark.Misprint(
            "Table 1",
            "The table is la02.",
            published: string.Join("; ", slips.Select(slip => slip.Printed).DefaultIfEmpty("la02")),
            ours: string.Join("; ", slips.Select(slip => slip.Right).Append($"{agreeing} other numbers agree")),
            discrepancy: slips.Length
        ) with
        {
            Basis = "Cell by cell against the OR-Library instance.",
        };
    }

    private static Claim GenesGiveOrders(int[][] orders)
    {
        var agreeing = Tally.Of(ExampleGenes.Zip(orders, (gene, order) => PreferenceLists.Rank(order) == gene));
        return Claim.NotCheckable(
            "Table 2",
            "The example's genes name these orders.",
            published: "genes 0, 2, 1, 0, 1",
            analogue: $"our numbering gives {agreeing} of the orders",
            reason: "The sentence that defines the numbering is damaged in our copy, so the lexicographic one is ours. "
                + "Any one-to-one numbering gives the same search.",
            Evidence.Arithmetic
        );
    }

    private static Claim StrictOrders(int[][] orders)
    {
        var schedule = PreferenceLists.Decode(La02, orders.Select(PreferenceLists.Rank), JobShopDecoder.Strict);
        return Remark.Extension(
            "Table 2",
            "Can the machines obey the example's orders strictly?",
            schedule is null ? "they end in deadlock, so we read each order as a preference" : "they can",
            Evidence.Arithmetic
        );
    }

    private static Claim MakespanFormula()
    {
        var schedule = PreferenceLists.Decode(La02, ExampleGenes)!;
        var jobs = schedule.GroupBy(operation => operation.Job);
        double asPrinted = jobs.Max(job => job.Sum(operation => operation.End));
        double makespan = La02.Check(schedule).Values.First;
        return Remark.Misprint(
            "Equation 1",
            "The formula gives the makespan.",
            published: "a sum of a job's finish times, in our copy",
            ours: Invariant($"{asPrinted} for a schedule whose makespan is {makespan}"),
            discrepancy: asPrinted - makespan
        ) with
        {
            Basis = "Shown for the active schedule of Table 2's genes.",
        };
    }

    private static Claim AcceptanceFormula()
    {
        const double Rise = 0.05;
        double temperature = Preferred.InitialTemperature;
        double byFigure = Math.Exp(-Rise * temperature);
        double byProse = Math.Exp(-Rise / temperature);
        return Remark.Misprint(
            "Figure 2",
            "The pseudo-code accepts a worse move as the prose does.",
            published: "exp(−δT) in our copy, and exp(−δ/T) in the prose",
            ours: Invariant($"chances of {byFigure:0.000} and {byProse:0.000} at the start"),
            discrepancy: byProse - byFigure
        ) with
        {
            Basis =
                Invariant($"Shown for δ = {Rise} at T = {temperature}. ")
                + "The fraction bar may have been lost in our copy alone. We follow the prose.",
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
