namespace NotebookKit.Tests;

public class ClaimTests
{
    // Its 95% interval is 10 ± 1.96.
    private static readonly Estimate Ten = Estimate.Mean([8, 9, 10, 11, 12]);

    [Theory]
    [InlineData(8, 12, Verdict.Consistent)]
    [InlineData(8.1, 12, Verdict.Inconclusive)]
    [InlineData(11.9, 20, Verdict.Inconclusive)]
    [InlineData(12, 20, Verdict.Differs)]
    [InlineData(0, double.PositiveInfinity, Verdict.Consistent)]
    [InlineData(double.NegativeInfinity, 0, Verdict.Differs)]
    public void The_interval_against_the_margin_decides_but_never_at_quick_scale(
        double lower,
        double upper,
        Verdict verdict
    )
    {
        var claim = Within(Ten, lower, upper);
        Assert.Equal([verdict], Judge(Scale.Paper, claim));
        Assert.Equal([Verdict.Inconclusive], Judge(Scale.Quick, claim));
    }

    [Fact]
    public void A_papers_claims_share_one_significance_level()
    {
        var verdicts = Judge(Scale.Paper, Within(Ten, 8, 12), Within(Ten, 12, 20), Within(Ten, 0, 20));
        Assert.Equal([Verdict.Inconclusive, Verdict.Inconclusive, Verdict.Consistent], verdicts);
    }

    [Fact]
    public void One_expectation_outside_is_enough_to_differ()
    {
        var claim = Claim.Estimated("Table 1", "", "", [new("inside", Ten, 0, 20), new("outside", Ten, 30, 40)]);
        Assert.Equal([Verdict.Differs], Judge(Scale.Paper, claim));
    }

    [Fact]
    public void One_run_settles_nothing()
    {
        var claim = Within(Estimate.Mean([10]), 0, 20);
        Assert.Equal([Verdict.Inconclusive], Judge(Scale.Paper, claim));
    }

    [Fact]
    public void A_recomputation_matches_to_the_digit_unless_it_is_a_stand_in()
    {
        var equal = Claim.Recomputed("", "", "1.5", "1.5");
        var unequal = Claim.Recomputed("", "", "1.5", "1.6");
        var standIn = Claim.Recomputed("", "", "1.5", "1.5", Evidence.StandIn);
        Assert.Equal(
            [Verdict.Matches, Verdict.Differs, Verdict.Consistent],
            Judge(Scale.Quick, equal, unequal, standIn)
        );
    }

    private static Claim Within(Estimate estimate, double lower, double upper) =>
        Claim.Estimated("Table 1", "", "", [new("mean", estimate, lower, upper)]);

    private static Verdict[] Judge(Scale scale, params Claim[] claims) =>
        [.. new Claims("paper", scale, seed: 1, claims).Select(claim => claim.Verdict)];
}
