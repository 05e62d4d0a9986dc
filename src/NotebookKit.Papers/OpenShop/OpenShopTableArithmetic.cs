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

    public static Claim[] All() =>
        [
            IdealFitsGenerator(),
            SatisfactionsFollow(),
            EachRowIsBest(),
            SweepFormsFront(),
            DiversityFitsFormula(),
            SpacingFitsFormula(),
            AnalysesFollow(),
            BetterMethod(),
        ];

    private static Claim IdealFitsGenerator()
    {
        const int Draws = 2000;
        var shops = Enumerable.Range(1, Draws).Select(seed => OpenShop.Generate(4, 4, seed: seed));
        double leastBound = shops.Min(CompletionBound);
        double ideal = PrintedPayoff.Ideal.Second;
        return Claim.Within(
            "Table 6",
            "The generated instance 4x4-d has this ideal of Z2.",
            published: Invariant($"{ideal}"),
            ours: Invariant($"none of {Draws:N0} draws from the generator can go below {leastBound:0}"),
            ideal,
            (leastBound, double.PositiveInfinity),
            Evidence.Rerun
        ) with
        {
            Basis = "Each job's own work bounds its completion time.",
        };
    }

    private static Claim SatisfactionsFollow()
    {
        const double Rounding = 0.0005;
        static double Error(Shipped.Row row)
        {
            var (mu1, mu2) = SatisfactionOf(row);
            return Math.Max(Math.Abs(mu1 - row.Number("mu1")), Math.Abs(mu2 - row.Number("mu2")));
        }

        var worst = Table7Rows.MaxBy(Error);
        var ours = SatisfactionOf(worst);
        int agreeing = Table7Rows.Count(row => Error(row) <= Rounding);
        return Remark.Misprint(
            "Table 7",
            $"The satisfactions of ({worst.Text("Z1")}, {worst.Text("Z2")}) follow from Table 6.",
            published: $"{worst.Text("mu1")}, {worst.Text("mu2")}",
            ours: Invariant($"{ours.First:0.0000}, {ours.Second:0.0000}"),
            discrepancy: Math.Max(0, Error(worst) - Rounding)
        ) with
        {
            Basis = Invariant($"Rounding explains up to {Rounding}, and {agreeing} of {Table7Rows.Length} rows agree."),
        };
    }

    private static Claim EachRowIsBest()
    {
        int beaten = Table7Rows.Count(IsBeaten);
        return Remark.Misprint(
            "Table 7",
            "Each row has the point with the highest λ.",
            published: $"{Table7Rows.Length} optima",
            ours: $"in {beaten} rows, another of the table's points has a higher λ",
            discrepancy: beaten
        );
    }

    private static Claim SweepFormsFront()
    {
        Point[] points = [.. Table7Rows.Select(PointOf).Distinct()];
        return Claim.Recomputed(
            "Figure 8",
            "The sweep's points form a front.",
            published: $"{points.Length} points",
            ours: $"{Dominance.NonDominated(points).Count} points"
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
        return Remark.Misprint(
            "Equation 47",
            "The formula gives Table 9's diversity on the first test.",
            published: Invariant($"up to {mostPrinted}"),
            ours: Invariant($"at most {mostPossible} from the formula in our copy, which does not square the ranges"),
            discrepancy: Math.Max(0, mostPrinted - mostPossible)
        ) with
        {
            AlsoIn = ["Table 9"],
            Basis = "Fifty operations of the longest kind, one after another, bound both ranges.",
        };
    }

    private static Claim SpacingFitsFormula()
    {
        var spacings = Published(10).Numbers("spacing");
        int impossible = spacings.Count(spacing => spacing >= 2);
        return Remark.Anomaly(
            "Table 10",
            "The spacings come from Equation 48.",
            published: Invariant($"{spacings.Count} values, up to {spacings.Max()}"),
            ours: $"{impossible} are 2 or more, which the equation cannot give",
            cases: impossible
        ) with
        {
            AlsoIn = ["Equation 48"],
            Basis = "For N points it is at most 2(N − 2)/(N − 1). We know no cause.",
        };
    }

    private static Claim AnalysesFollow()
    {
        string[] columns = ["df", "ss", "ms", "f", "p"];
        var agreement =
            from metric in Metrics
            from rows in Published(metric.AnovaTable).Rows().Zip(AnovaOf(metric).ToTable().Rows())
            from column in columns
            where rows.First[column] is not null
            select AgreesToPrintedDigit(rows.First.Exact(column), rows.Second.Exact(column));
        var cells = Tally.Of(agreement);
        return Claim.Recomputed(
            "Table 11",
            "The analyses of variance follow from Tables 8 to 10.",
            published: $"{cells.Trials} cells",
            ours: $"{cells.Successes} cells"
        ) with
        {
            AlsoIn = Items.Tables(12, 13),
            Basis = "Each to the printed digit, rounded or cut off.",
        };
    }

    private static Claim BetterMethod()
    {
        static string Leader(PublishedMetric metric)
        {
            const double Level = 0.05;
            var anova = AnovaOf(metric);
            if (anova.ToTable().Numbers("p")[0] >= Level)
                return "neither";

            var means = anova.Means("method").Numbers("mean");
            bool pmopsoIsHigher = means[0] > means[1];
            return pmopsoIsHigher == metric.HigherIsBetter ? Pmopso : Cmopso;
        }

        return Claim.Recomputed(
            "Figure 9",
            "In the published runs, one swarm is significantly better on each metric.",
            published: Pmopso,
            ours: string.Join(", ", Metrics.Select(Leader).Distinct())
        ) with
        {
            AlsoIn = Items.Figures(10, 11),
        };
    }

    private static Anova AnovaOf(PublishedMetric metric) =>
        new(Published(metric.ValuesTable), metric.Name, "method", "test");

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
