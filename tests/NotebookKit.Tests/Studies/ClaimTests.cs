namespace NotebookKit.Tests;

public class ClaimTests
{
    // Its 95% interval is 10 ± 1.96.
    private static readonly Estimate Ten = Estimate.Mean([8, 9, 10, 11, 12]);

    [Theory]
    [
        InlineData(8, 12, Verdict.Consistent),
        InlineData(8.1, 12, Verdict.Inconclusive),
        InlineData(11.9, 20, Verdict.Inconclusive),
        InlineData(12, 20, Verdict.Differs)
    ]
    [
        InlineData(0, double.PositiveInfinity, Verdict.Consistent),
        InlineData(double.NegativeInfinity, 0, Verdict.Differs)
    ]
    public void The_interval_against_the_margin_decides_but_never_at_quick_scale(
        double lower,
        double upper,
        Verdict verdict
    )
    {
        Assert.Equal(verdict, Judge(Scale.Paper, Within(Ten, lower, upper))[0]);
        Assert.Equal(Verdict.Inconclusive, Judge(Scale.Quick, Within(Ten, lower, upper))[0]);
    }

    [Fact]
    public void A_papers_claims_share_one_significance_level() =>
        Assert.Equal(
            [Verdict.Inconclusive, Verdict.Inconclusive, Verdict.Consistent],
            Judge(Scale.Paper, Within(Ten, 8, 12), Within(Ten, 12, 20), Within(Ten, 0, 20))
        );

    [Fact]
    public void One_expectation_outside_is_enough_to_differ() =>
        Assert.Equal(
            [Verdict.Differs],
            Judge(Scale.Paper, Claim.Estimated("Table 1", "", "", [new("a", Ten, 0, 20), new("b", Ten, 30, 40)]))
        );

    [Fact]
    public void One_run_settles_nothing() =>
        Assert.Equal([Verdict.Inconclusive], Judge(Scale.Paper, Within(Estimate.Mean([10]), 0, 20)));

    [Fact]
    public void A_recomputation_matches_to_the_digit_unless_it_is_a_stand_in() =>
        Assert.Equal(
            [Verdict.Matches, Verdict.Differs, Verdict.Consistent],
            Judge(
                Scale.Quick,
                Claim.Recomputed("", "", "1.5", "1.5"),
                Claim.Recomputed("", "", "1.5", "1.6"),
                Claim.Recomputed("", "", "1.5", "1.5", Evidence.StandIn)
            )
        );

    private static Claim Within(Estimate estimate, double lower, double upper) =>
        Claim.Estimated("Table 1", "", "", [new("mean", estimate, lower, upper)]);

    private static Verdict[] Judge(Scale scale, params Claim[] claims) =>
        [.. new Claims("paper", scale, 1, claims).Select(claim => claim.Verdict)];
}
