using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using NotebookKit.Studies;
using static NotebookKit.Papers.SteelPlantPaper;

namespace NotebookKit.Papers;

/// <summary>What the steel-plant paper's own Tables 5–7 say of its conclusions, whatever the reading.</summary>
internal static class SteelPlantOwnNumbers
{
    /// <summary>Our meaning of "vary little" and "very close", in percent.</summary>
    public const double Little = 10;

    public static double MeanGapOfTable7 => Published(7).Numbers("wfc gap percent").Average();

    public static Claim[] All() =>
        [
            FrontsAreNarrow().On(SteelPlantConclusions.SmallRegion),
            CostIsNearBound().On(SteelPlantConclusions.NearCostBound),
            GapDoesNotGrow().On(SteelPlantConclusions.GapAndSize),
            TimeIsQuadratic().On(SteelPlantConclusions.QuadraticTime),
        ];

    /// <summary>The larger of the two objectives' standard deviations over a front, in percent of the mean.</summary>
    public static double Variation(IReadOnlyList<Point> front)
    {
        static double Of(IEnumerable<double> values) => 100 * values.StandardDeviation() / values.Average();

        return Math.Max(Of(front.Select(point => point.First)), Of(front.Select(point => point.Second)));
    }

    private static Claim FrontsAreNarrow()
    {
        double largest = Math.Max(Variation(Points(5)), Variation(Points(6)));
        return Claim.Within(
            "Table 5",
            "The published fronts are narrow.",
            published: "small standard deviations",
            ours: Invariant($"in Tables 5 and 6, no standard deviation is above {largest:0.0}% of its mean"),
            largest,
            (0, Little)
        ) with
        {
            AlsoIn = ["Table 6"],
            Basis = Invariant($"We take up to {Little}% as small."),
        };
    }

    private static Claim CostIsNearBound()
    {
        double mean = MeanGapOfTable7;
        return Claim.Within(
            "Table 7",
            "The published costs are near their bounds.",
            published: $"gaps of {Published(7).Span("wfc gap percent")}%",
            ours: Invariant($"in Table 7, cost is {mean:0.0}% above its bound on average"),
            mean,
            (0, Little)
        ) with
        {
            Basis = Invariant($"We take a mean of up to {Little}% as very close."),
        };
    }

    private static Claim GapDoesNotGrow()
    {
        var works = Published(7).Numbers("works");
        var ratios = Published(7).Numbers("twft ratio");
        double rho = Correlation.Spearman(works, ratios);
        int degreesOfFreedom = works.Count - 2;
        double t = Math.Abs(rho) * Math.Sqrt(degreesOfFreedom / (1 - rho * rho));
        double p = 2 * StudentT.CDF(location: 0, scale: 1, degreesOfFreedom, -t);
        const double Level = 0.05;
        return Claim.Within(
            "Table 7",
            "The ratio of flow time to its bound does not grow significantly with size.",
            published: "no significant growth",
            ours: Invariant($"in the paper's own Table 7, flow time goes from {ratios[0]} to {ratios[^1]} times its ")
                + Invariant($"bound (Spearman's ρ = {rho:0.00} with size, p = {p:0.000}), ")
                + "though the authors grant that the bound weakens with size",
            p,
            (Level, 1)
        ) with
        {
            Basis =
                Invariant($"Two-sided, by the t approximation, at {Level}. ")
                + "The ratio is the paper's own measure. Its growth need not mean that the annealer gets worse.",
        };
    }

    private static Claim TimeIsQuadratic()
    {
        double[] logWorks = [.. Published(7).Numbers("works").Select(works => Math.Log(works))];
        double[] logSeconds = [.. Published(7).Numbers("cpu seconds").Select(seconds => Math.Log(seconds))];
        double exponent = Fit.Line(logWorks, logSeconds).B;
        return Claim.Within(
            "Figure 16",
            "The published times grow with the square of the number of works.",
            published: "a quadratic fit",
            ours: Invariant($"the paper's own times grow as the number of works to the power {exponent:0.00}"),
            exponent,
            (1.5, 2.5)
        ) with
        {
            AlsoIn = ["Table 7"],
            Basis =
                "The least-squares slope of log time on log works must round to 2. "
                + "Our own times say nothing here, since we leave out the paper's stop after 120 idle seconds.",
        };
    }
}
