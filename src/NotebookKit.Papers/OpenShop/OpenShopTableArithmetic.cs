using NotebookKit.Studies;
using static NotebookKit.Papers.OpenShopPaper;

namespace NotebookKit.Papers;

/// <summary>
/// The open shop paper's claims on the numbers of Tables 6–13, checked against each other, its formulas and its
/// generator.
/// </summary>
internal static class OpenShopTableArithmetic
{
    private static readonly Shipped.Row[] Table7Rows = [.. Published(7).Rows()];

    /// <summary>The payoff table of 4x4-d, on which Table 7 rests. It is the last in Table 6.</summary>
    private static readonly Payoff PrintedPayoff = PayoffOf(Published(6).Where("size", "4x4").Where("variant", "d"));

    public static Claim[] All()
    {
        List<Claim> claims =
        [
            IdealFitsGenerator(),
            .. Table7Rows.GroupBy(PointOf).Select(rows => SatisfactionsFollow(rows.First(), repeats: rows.Count())),
            EachRowIsBest(),
            SweepFormsFront(),
            DiversityFitsFormula(),
            SpacingFitsFormula(),
        ];
        foreach (var metric in Metrics)
        {
            var anova = new Anova(Published(metric.ValuesTable), metric.Name, "method", "test");
            claims.Add(AnovaFollows(metric, anova));
            claims.Add(BetterMethod(metric, anova));
        }
        return [.. claims];
    }

    private static Claim IdealFitsGenerator()
    {
        const int Draws = 2000;
        var shops = Enumerable.Range(1, Draws).Select(seed => OpenShop.Generate(4, 4, seed: seed));
        double leastBound = shops.Min(CompletionBound);
        double ideal = PrintedPayoff.Ideal.Second;
        string plausible = Invariant($"{ideal} is plausible");
        return Claim.Recomputed(
            "Table 6",
            "The Z2 ideal of 4x4-d can come from the generator.",
            published: plausible,
            ours: leastBound <= ideal ? plausible : Invariant($"no lower bound is below {leastBound:0.0}"),
            Evidence.StandIn
        ) with
        {
            Basis = Invariant($"Each job's own work, over {Draws:N0} generated instances."),
        };
    }

    private static Claim SatisfactionsFollow(Shipped.Row row, int repeats)
    {
        const double Margin = 0.0005;
        var (mu1, mu2) = SatisfactionOf(row);
        return Claim.Approximated(
            "Table 7",
            $"The satisfactions of ({row.Text("Z1")}, {row.Text("Z2")}) follow from Table 6.",
            published: $"{row.Text("mu1")}, {row.Text("mu2")}",
            ours: Invariant($"{mu1:0.0000}, {mu2:0.0000}"),
            error: Math.Max(Math.Abs(mu1 - row.Number("mu1")), Math.Abs(mu2 - row.Number("mu2"))),
            Margin
        ) with
        {
            Basis = Invariant($"It stands in {repeats} rows. The rounding of the inputs explains up to {Margin}."),
        };
    }

    private static Claim EachRowIsBest() =>
        Claim.Recomputed(
            "Table 7",
            "Each row has the best λ among the table's own three points.",
            published: "0 rows are beaten",
            ours: $"{Table7Rows.Count(IsBeaten)} rows are beaten"
        );

    private static Claim SweepFormsFront()
    {
        Point[] points = [.. Table7Rows.Select(PointOf).Distinct()];
        return Claim.Recomputed(
            "Figure 8",
            "The sweep's points form a front.",
            published: $"{points.Length} non-dominated",
            ours: $"{Dominance.NonDominated(points).Count} non-dominated"
        );
    }

    private static Claim DiversityFitsFormula()
    {
        const int Operations = 10 * 5;
        const int LongestProcessing = 100;
        const int LongestSetupOrRemoval = 55;
        const int WidestRange = Operations * (LongestProcessing + 2 * LongestSetupOrRemoval);
        double mostPossible = Math.Ceiling(Math.Sqrt(WidestRange + WidestRange));
        double mostPrinted = Published(9).Where("test", 1).Numbers("diversity").Max();
        return Claim.Recomputed(
            "Table 9",
            "The values of the first test can come from equation 47.",
            published: Invariant($"up to {mostPrinted}"),
            ours: Invariant($"up to {Math.Min(mostPrinted, mostPossible)}")
        ) with
        {
            Basis =
                "Fifty operations of the longest kind, one after another, bound both ranges. "
                + "Squaring the ranges would fit.",
        };
    }

    private static Claim SpacingFitsFormula() =>
        Claim.Recomputed(
            "Table 10",
            "The values can come from equation 48.",
            published: "0 are impossible",
            ours: $"{Published(10).Numbers("spacing").Count(spacing => spacing >= 2)} are impossible"
        ) with
        {
            Basis = "For N points it is at most 2(N − 2)/(N − 1), which is always below 2.",
        };

    private static Claim AnovaFollows(PublishedMetric metric, Anova anova)
    {
        string[] columns = ["df", "ss", "ms", "f", "p"];
        int cells = 0;
        int agreeing = 0;
        foreach (var (printed, ours) in Published(metric.AnovaTable).Rows().Zip(anova.ToTable().Rows()))
        {
            string[] filled = [.. columns.Where(column => printed[column] is not null)];
            cells += filled.Length;
            agreeing += filled.Count(column => AgreesToPrintedDigit(printed.Exact(column), ours.Exact(column)));
        }

        return Claim.Recomputed(
            $"Table {metric.AnovaTable}",
            $"The analysis of variance follows from Table {metric.ValuesTable}.",
            published: $"{cells} cells agree",
            ours: $"{agreeing} cells agree"
        ) with
        {
            Basis = "Each to the printed digit, rounded or cut off.",
        };
    }

    private static Claim BetterMethod(PublishedMetric metric, Anova anova)
    {
        const double Level = 0.05;
        double pOfMethod = anova.ToTable().Numbers("p")[0];
        var means = anova.Means("method").Numbers("mean");
        bool pmopsoIsHigher = means[0] > means[1];
        string leader = pmopsoIsHigher == metric.HigherIsBetter ? Pmopso : Cmopso;
        return Claim.Recomputed(
            $"Figure {metric.Figure}",
            $"In Table {metric.ValuesTable}, one method is significantly better in {metric.Name}.",
            published: Pmopso,
            ours: pOfMethod < Level ? leader : "neither"
        ) with
        {
            Basis = Invariant($"The means are {means[0]:0.####} and {means[1]:0.####}. Our copy lacks the image."),
        };
    }

    /// <summary>A lower bound on Z2: each job needs a setup before its start, all its work, and its removals.</summary>
    private static double CompletionBound(OpenShop shop)
    {
        static double OwnWork(OpenJob job) => job.Setup.Min() + job.Times.Sum(time => time.Likely) + job.Removal.Sum();

        return shop.Jobs.Sum(job => job.CompletionWeight * OwnWork(job)) / shop.Jobs.Sum(job => job.CompletionWeight);
    }

    /// <summary>Whether another point of Table 7 has a higher λ under this row's own γ and θ.</summary>
    private static bool IsBeaten(Shipped.Row row)
    {
        const double Tolerance = 1e-9;
        var method = MethodOf(row);
        double own = method.Score(SatisfactionOf(row));
        return Table7Rows.Any(other => method.Score(SatisfactionOf(other)) > own + Tolerance);
    }

    private static bool AgreesToPrintedDigit(decimal printed, decimal ours)
    {
        decimal rounded = Math.Round(ours, printed.Scale, MidpointRounding.AwayFromZero);
        decimal cutOff = Math.Round(ours, printed.Scale, MidpointRounding.ToZero);
        return printed == rounded || printed == cutOff;
    }

    /// <summary>The payoff table in an instance's two rows of Table 6, one for each objective.</summary>
    private static Payoff PayoffOf(Table rows)
    {
        var ideal = rows.Numbers("pis");
        var nadir = rows.Numbers("nis");
        return new Payoff((ideal[0], ideal[1]), (nadir[0], nadir[1]));
    }

    private static Point PointOf(Shipped.Row row) => (row.Number("Z1"), row.Number("Z2"));

    private static Point SatisfactionOf(Shipped.Row row) => PrintedPayoff.Satisfaction(PointOf(row));
}
