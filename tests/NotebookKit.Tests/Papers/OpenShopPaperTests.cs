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

        Assert.Equal(
            ["Table 3", "Figure 8", "Table 11", "Figure 9"],
            claims[Verdict.Matches].Select(claim => claim.Item)
        );
        var differing = claims[Verdict.Differs].ToLookup(claim => claim.Kind, claim => claim.Ours);
        string[] misprints = ["without them", "no maximum", "0.5393, 0.5654", "in 4 rows", "at most 145"];
        Assert.Equal(misprints, differing[ClaimKind.Misprint], (part, ours) => ours.Contains(part));
        Assert.StartsWith("45 are 2 or more", Assert.Single(differing[ClaimKind.Anomaly]));

        var findings = new Claims("open-shop", Scale.Quick, seed: 1, OpenShopClaims.Arithmetic()).Findings;
        Assert.Equal([FindingKind.Holds, FindingKind.DependsOnReading], findings.Select(finding => finding.Kind));
    }

    [Fact]
    public void Each_optimum_that_the_decoder_misses_is_confirmed_by_the_papers_own_MILP()
    {
        var missed = OpenShopExactChecks.Losses.Where(loss => loss.MissesAnOptimum).Take(3).ToArray();

        Assert.NotEmpty(missed);
        Assert.All(missed, loss =>
        {
            var optima = Bounds.Of(new MilpSolver().Solve(OpenShop.Generate(3, 2, seed: loss.Seed)).Front.Points).Lower;
            Assert.Equal(loss.Optima.First, optima.First, 1e-6);
            Assert.Equal(loss.Optima.Second, optima.Second, 1e-6);
            Assert.True(loss.Decoded.First + loss.Decoded.Second > optima.First + optima.Second + 0.01);
        });
    }

    private static Func<double, double, bool> Within(double error) =>
        (expected, actual) => Math.Abs(expected - actual) < error;

    private static Func<double, double, bool> WithinShare(double error) =>
        (expected, actual) => Math.Abs(expected / actual - 1) < error;
}
