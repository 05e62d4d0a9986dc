using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using NotebookKit.Studies;
using static NotebookKit.Papers.SteelPlantPaper;

namespace NotebookKit.Papers;

/// <summary>The steel-plant paper's claims on the numbers of Tables 5–7, checked against each other.</summary>
internal static class SteelPlantTableArithmetic
{
    public static Claim[] All() =>
        [
            Means(table: 5),
            StandardDeviations(table: 5),
            Means(table: 6),
            StandardDeviations(table: 6),
            Table6IsAFront(),
            FlowTimeRatios(),
            CostGaps(),
            QuadraticTime(worksPerUnit: 1, meaning: "the number of works"),
            QuadraticTime(worksPerUnit: 10, meaning: "tens of works"),
            GapDoesNotGrow(),
        ];

    private static Claim Means(int table) => SummaryFollows(table, row: ^2, "means", values => values.Average());

    private static Claim StandardDeviations(int table) =>
        SummaryFollows(table, row: ^1, "standard deviations", values => values.StandardDeviation());

    /// <summary>That one of a table's closing rows gives this statistic of the points above it.</summary>
    private static Claim SummaryFollows(int table, Index row, string name, Func<IEnumerable<double>, double> statistic)
    {
        const double Margin = 0.01;
        var printed = PointOf(Published(table).Rows().ElementAt(row));
        double z1 = statistic(Points(table).Select(point => point.First));
        double z2 = statistic(Points(table).Select(point => point.Second));
        return Claim.Approximated(
            $"Table {table}",
            $"The {name} follow from the rows.",
            published: Cut(printed),
            ours: Cut(new Point(z1, z2)),
            error: Math.Max(Math.Abs(printed.First - z1), Math.Abs(printed.Second - z2)),
            Margin
        ) with
        {
            Basis =
                Invariant($"From the printed rows: ({z1:0.0000}, {z2:0.0000}), cut off. ")
                + Invariant($"The rows' hidden digits can move them by {Margin}."),
        };
    }

    private static Claim Table6IsAFront()
    {
        var points = Points(6);
        var front = Dominance.NonDominated(points);
        int[] dominated = [.. Enumerable.Range(1, points.Count).Where(row => !front.Contains(points[row - 1]))];
        return Claim.Recomputed(
            "Table 6",
            "No row dominates another.",
            published: "none",
            ours: dominated.Length == 0 ? "none" : $"row {string.Join(", ", dominated)} is dominated"
        );
    }

    private static Claim FlowTimeRatios() =>
        Claim.Recomputed(
            "Table 7",
            "The TWFT ratios follow from the means and bounds.",
            published: ForEachSize(row => row.Number("twft ratio")),
            ours: ForEachSize(row => row.Number("twft mean") / row.Number("twft lb"))
        );

    private static Claim CostGaps() =>
        Claim.Recomputed(
            "Table 7",
            "The WfC gaps follow from the means and bounds.",
            published: ForEachSize(row => row.Number("wfc gap percent")),
            ours: ForEachSize(row => 100 * (row.Number("wfc mean") / row.Number("wfc lb") - 1))
        );

    private static Claim QuadraticTime(int worksPerUnit, string meaning)
    {
        double[] sizes = [.. Published(7).Numbers("works").Select(works => works / worksPerUnit)];
        double[] seconds = [.. Published(7).Numbers("cpu seconds")];
        double[] coefficients = Fit.Polynomial(sizes, seconds, order: 2);
        double constant = Math.Truncate(coefficients[0]);
        double linear = Math.Truncate(coefficients[1]);
        string quadratic = Cut(coefficients[2]);
        return Claim.Recomputed(
            "Figure 16",
            $"CPU time follows the printed quadratic in M, with M as {meaning}.",
            published: "51.21, -216, 400",
            ours: Invariant($"{quadratic}, {linear}, {constant}")
        ) with
        {
            Basis = "Least squares on Table 7, cut off.",
        };
    }

    private static Claim GapDoesNotGrow()
    {
        const double Level = 0.05;
        var table = Published(7);
        double rho = Correlation.Spearman(table.Numbers("works"), table.Numbers("twft ratio"));
        int degreesOfFreedom = table.RowCount - 2;
        double t = Math.Abs(rho) * Math.Sqrt(degreesOfFreedom / (1 - rho * rho));
        double p = 2 * StudentT.CDF(location: 0, scale: 1, degreesOfFreedom, -t);
        string trend = Invariant($"the TWFT ratio has Spearman's ρ = {rho:0.00} with size, p = {p:0.000}");
        return Claim.Recomputed(
            "Conclusion: gap and size",
            "In Table 7, the distance from the bounds does not grow significantly with size.",
            published: "no significant trend",
            ours: p < Level ? trend : "no significant trend"
        ) with
        {
            Basis = Invariant($"Two-sided, by the t approximation, at {Level}."),
        };
    }

    /// <summary>A value for each row of Table 7, written as the paper would print it.</summary>
    private static string ForEachSize(Func<Shipped.Row, double> value) =>
        string.Join(", ", Published(7).Rows().Select(row => Cut(value(row))));
}
