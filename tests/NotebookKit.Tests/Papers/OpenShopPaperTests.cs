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
        Assert.Equal(squares, anova.ToTable().Numbers("ss").Take(4), (a, b) => Math.Abs(a / b - 1) < 2e-5);
        Assert.Equal(f, anova.ToTable().Numbers("f").Take(3), (a, b) => Math.Abs(a - b) < 5e-5);
        Assert.Equal(p, anova.ToTable().Numbers("p").Take(3), (a, b) => Math.Abs(a / b - 1) < 5e-3);
        Assert.Equal(means, anova.Means("method").Numbers("mean"), (a, b) => Math.Abs(a - b) < 5e-5);
        // 1.98667 is the tabulated t for 90 degrees of freedom.
        Assert.Equal(
            1,
            (anova.Means("method").Numbers("upper")[0] - anova.Means("method").Numbers("lower")[0])
                / (1.98667 * Math.Sqrt(2 * squares[3] / 90 / 50)),
            1e-4
        );
    }

    [Fact]
    public void A_design_without_replicates_is_refused() =>
        Property.Refused(
            () => _ = new Anova(OpenShopPaper.PublishedMetrics().Where("run", 1), "quality", "method", "test"),
            "No value is left over"
        );

    [Fact]
    public void The_metrics_have_their_worked_values()
    {
        Point[] points = [(0, 16), (3, 12), (9, 4), (12, 0)];
        Assert.Equal(1.0 / 3, SwarmMetrics.Spacing(points), 1e-12);
        Assert.Equal(
            (20, Math.Sqrt(28), 0),
            (
                new SwarmMetrics().Diversity(points),
                new SwarmMetrics(PrintedDiversity: true).Diversity(points),
                SwarmMetrics.Spacing(points[..1])
            )
        );
    }

    [Fact]
    public void Quality_credits_shared_points_to_both()
    {
        var results = new Experiment([OpenShopPaper.Tiny], [new ExactSolver(), new Mopso()]) { Runs = 1 }.Run();
        Assert.Equal([4, 3], new SwarmMetrics().Of(results).Numbers("quality"));
        var outdone = new Experiment([OpenShopPaper.Tiny], [new ExactSolver(), Mopso.Classic]) { Runs = 1 }.Run();
        Assert.Equal([4, 0], new SwarmMetrics(SurvivorsOnly: true).Of(outdone).Numbers("points"));
    }

    [Fact]
    public void Arithmetic_confirms_the_tables_and_finds_the_known_slips()
    {
        var claims = OpenShopClaims.Arithmetic().ToLookup(claim => claim.Verdict);
        Assert.Subset(
            claims[Verdict.Matches].Select(claim => claim.Item).ToHashSet(),
            new HashSet<string> { "Table 2", "Table 3", "Table 11", "Table 12", "Table 13", "Figure 4", "Figure 7" }
        );
        Assert.Equal(9, claims[Verdict.Differs].Count());
        Assert.Subset(
            claims[Verdict.Differs].Select(claim => claim.Ours).ToHashSet(),
            new HashSet<string>
            {
                "0.5393, 0.5654",
                "4 rows are beaten",
                "up to 145",
                "45 are impossible",
                "misses 1 of the front",
                "no maximum",
            }
        );
    }
}
