namespace NotebookKit.Tests;

public class OpenShopPaperTests
{
    [Theory]
    [InlineData(
        "quality",
        new[] { 26.01, 8.66, 3.34, 210.10 },
        new[] { 11.1418, 0.9274, 0.3577 },
        new[] { 0.00123, 0.452, 0.838 },
        new[] { 3.34, 2.32 }
    )]
    [InlineData(
        "diversity",
        new[] { 152245.11, 1254342.52, 23627.05, 1786033.61 },
        new[] { 7.6718, 15.8019, 0.2976 },
        new[] { 0.00681, 7.85e-10, 0.879 },
        new[] { 496.0366, 417.9994 }
    )]
    [InlineData(
        "spacing",
        new[] { 5.1348, 7.9375, 2.8893, 70.7423 },
        new[] { 6.5326, 2.5246, 0.9190 },
        new[] { 0.0123, 0.0463, 0.457 },
        new[] { 1.4072, 1.8604 }
    )]
    public void The_analyses_of_variance_have_their_worked_values(
        string metric,
        double[] squares,
        double[] f,
        double[] p,
        double[] means
    )
    {
        var anova = new Anova(OpenShopPaper.PublishedMetrics(), metric, "method", "test");

        var table = anova.ToTable();
        Assert.Equal(squares, table.Numbers("ss").Take(4), WithinShare(2e-5));
        Assert.Equal(f, table.Numbers("f").Take(3), Within(5e-5));
        Assert.Equal(p, table.Numbers("p").Take(3), WithinShare(5e-3));

        var byMethod = anova.Means("method");
        Assert.Equal(means, byMethod.Numbers("mean"), Within(5e-5));

        const int ErrorDegrees = 90;
        const double TabulatedT = 1.98667;
        const int RunsOfEachMethod = 50;
        double errorMeanSquare = squares[3] / ErrorDegrees;
        double leastSignificantDifference = TabulatedT * Math.Sqrt(2 * errorMeanSquare / RunsOfEachMethod);
        double width = byMethod.Numbers("upper")[0] - byMethod.Numbers("lower")[0];
        Assert.Equal(1, width / leastSignificantDifference, 1e-4);
    }

    [Fact]
    public void A_design_without_replicates_is_refused()
    {
        var firstRuns = OpenShopPaper.PublishedMetrics().Where("run", 1);

        Property.Refused(() => _ = new Anova(firstRuns, "quality", "method", "test"), "No value is left over");
    }

    [Fact]
    public void The_metrics_have_their_worked_values()
    {
        Point[] points = [(0, 16), (3, 12), (9, 4), (12, 0)];

        Assert.Equal(1.0 / 3, SwarmMetrics.Spacing(points), 1e-12);
        Assert.Equal(0, SwarmMetrics.Spacing(points[..1]));
        Assert.Equal(20, new SwarmMetrics().Diversity(points));
        Assert.Equal(Math.Sqrt(28), new SwarmMetrics(PrintedDiversity: true).Diversity(points));
    }

    [Fact]
    public void Quality_credits_shared_points_to_both()
    {
        static Results BesideExact(Mopso swarm) =>
            new Experiment([OpenShopPaper.Tiny], [new ExactSolver(), swarm]) { Runs = 1 }.Run();

        Assert.Equal([4, 3], new SwarmMetrics().Of(BesideExact(new Mopso())).Numbers("quality"));
        Assert.Equal([4, 0], new SwarmMetrics(SurvivorsOnly: true).Of(BesideExact(Mopso.Classic)).Numbers("points"));
    }

    [Fact]
    public void The_built_in_instances_are_those_drawn_from_the_published_tables()
    {
        OpenShop[] drawn = [.. OpenShopPaper.Small(), .. OpenShopPaper.Large()];

        Assert.Equal(17, drawn.Length);
        Assert.All(drawn, shop => Assert.Equal(shop.ToJson(), OpenShop.Named(shop.Name).ToJson()));
        Assert.All(drawn, shop => Assert.Equal(shop.Fingerprint, OpenShop.Named(shop.Name).Fingerprint));
    }

    [Fact]
    public void Arithmetic_confirms_the_tables_and_finds_the_known_slips()
    {
        var claims = OpenShopClaims.Arithmetic().ToLookup(claim => claim.Verdict);

        HashSet<string> confirmed = ["Table 2", "Table 3", "Table 11", "Table 12", "Table 13", "Figure 4", "Figure 7"];
        Assert.Superset(confirmed, claims[Verdict.Matches].Select(claim => claim.Item).ToHashSet());

        HashSet<string> slips =
        [
            "0.5393, 0.5654",
            "4 rows are beaten",
            "up to 145",
            "45 are impossible",
            "misses 1 of the front",
            "no maximum",
        ];
        Assert.Superset(slips, claims[Verdict.Differs].Select(claim => claim.Ours).ToHashSet());
        Assert.Equal(9, claims[Verdict.Differs].Count());
    }

    private static Func<double, double, bool> Within(double error) =>
        (expected, actual) => Math.Abs(expected - actual) < error;

    private static Func<double, double, bool> WithinShare(double error) =>
        (expected, actual) => Math.Abs(expected / actual - 1) < error;
}
