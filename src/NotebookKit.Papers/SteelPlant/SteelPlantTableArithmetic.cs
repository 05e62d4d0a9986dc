using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using NotebookKit.Studies;
using static NotebookKit.Papers.SteelPlantPaper;

namespace NotebookKit.Papers;

/// <summary>The steel-plant paper's claims on the numbers of Tables 5–7, checked against each other.</summary>
internal static class SteelPlantTableArithmetic
{
    public static Claim[] All() =>
        [SummaryFollows(table: 5), SummaryFollows(table: 6), Table6IsAFront(), GapsFollow(), FitOfTimes()];

    /// <summary>That a table's two closing rows give the means and the deviations of the points above them.</summary>
    private static Claim SummaryFollows(int table)
    {
        const double Margin = 0.01;
        Point[] closingRows = [.. Published(table).Rows().TakeLast(2).Select(PointOf)];
        double[] printed = [.. closingRows.SelectMany(point => new[] { point.First, point.Second })];
        double[] z1 = [.. Points(table).Select(point => point.First)];
        double[] z2 = [.. Points(table).Select(point => point.Second)];
        double[] ours = [z1.Average(), z2.Average(), z1.StandardDeviation(), z2.StandardDeviation()];
        return Claim.Approximated(
            $"Table {table}",
            "The means and standard deviations follow from the rows.",
            published: string.Join(", ", printed.Select(Cut)),
            ours: string.Join(", ", ours.Select(Cut)),
            error: printed.Zip(ours, (theirs, own) => Math.Abs(theirs - own)).Max(),
            Margin
        ) with
        {
            Basis = Invariant($"Cut off after two decimals. The rows' hidden digits can move them by {Margin}."),
        };
    }

    private static Claim Table6IsAFront()
    {
        var points = Points(6);
        var front = Dominance.NonDominated(points);
        int[] dominated = [.. Enumerable.Range(1, points.Count).Where(row => !front.Contains(points[row - 1]))];
        return Remark.Misprint(
            "Table 6",
            "The rows form a front.",
            published: $"{points.Count} non-dominated solutions",
            ours: dominated.Length == 0 ? "no row is dominated" : $"as printed, row {dominated[0]} is dominated",
            discrepancy: dominated.Length
        );
    }

    private static Claim GapsFollow()
    {
        static bool RatioFollows(Shipped.Row row) =>
            Cut(row.Number("twft ratio")) == Cut(row.Number("twft mean") / row.Number("twft lb"));
        static bool GapFollows(Shipped.Row row) =>
            Cut(row.Number("wfc gap percent")) == Cut(100 * (row.Number("wfc mean") / row.Number("wfc lb") - 1));

        var rows = Published(7).Rows();
        return Claim.Recomputed(
            "Table 7",
            "The gaps follow from the means and bounds, to the last digit.",
            published: $"{2 * rows.Count()} gaps",
            ours: $"{rows.Count(RatioFollows) + rows.Count(GapFollows)} gaps"
        );
    }

    private static Claim FitOfTimes()
    {
        double[] tensOfWorks = [.. Published(7).Numbers("works").Select(works => works / 10)];
        double[] seconds = [.. Published(7).Numbers("cpu seconds")];
        double[] coefficients = Fit.Polynomial(tensOfWorks, seconds, order: 2);
        double constant = Math.Truncate(coefficients[0]);
        double linear = Math.Truncate(coefficients[1]);
        string quadratic = Cut(coefficients[2]);
        return Claim.Recomputed(
            "Figure 16",
            "The times have this quadratic fit, with M in tens of works.",
            published: "51.21, -216, 400",
            ours: Invariant($"{quadratic}, {linear}, {constant}")
        ) with
        {
            Basis = "Least squares on Table 7, cut off.",
        };
    }
}
