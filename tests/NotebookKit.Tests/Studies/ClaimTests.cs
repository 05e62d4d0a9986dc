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
    public void The_interval_against_the_margin_decides_unless_the_runs_were_cut_short(
        double lower,
        double upper,
        Verdict verdict
    )
    {
        var claim = Within(Ten, lower, upper);
        Assert.Equal([verdict], Judge(Scale.Paper, claim));
        Assert.Equal([verdict], Judge(Scale.Quick, claim));
        Assert.Equal([verdict], Judge(Scale.Paper, claim with { NeedsPaperScale = true }));
        Assert.Equal([Verdict.Inconclusive], Judge(Scale.Quick, claim with { NeedsPaperScale = true }));
    }

    [Fact]
    public void A_papers_claims_share_one_significance_level()
    {
        var verdicts = Judge(Scale.Paper, Within(Ten, 8, 12), Within(Ten, 12, 20), Within(Ten, 0, 20));
        Assert.Equal([Verdict.Inconclusive, Verdict.Inconclusive, Verdict.Consistent], verdicts);
    }

    [Fact]
    public void Extensions_and_other_readings_do_not_weaken_the_test_of_the_paper()
    {
        var conclusion = new Conclusion("key", "") { Readings = ["primary", "other"] };
        var close = Within(Ten, 8, 12);

        Claim[] apart =
        [
            close.On(conclusion, "primary"),
            close.On(conclusion, "other"),
            close with
            {
                Kind = ClaimKind.Extension,
            },
        ];
        Assert.Equal([Verdict.Consistent], Judge(Scale.Paper, apart).Distinct());
        Assert.Equal([Verdict.Inconclusive], Judge(Scale.Paper, close.On(conclusion, "primary"), close).Distinct());
    }

    [Fact]
    public void The_count_of_intervals_has_the_verdicts_own_correction()
    {
        var claim = Claim.Estimated("Table 1", "", "", [new("wide", Ten, 0, 20), new("just outside", Ten, 12, 20)]);

        var judged = new Claims("paper", Scale.Paper, seed: 1, [claim])[0];

        Assert.Equal(Verdict.Inconclusive, judged.Verdict);
        Assert.Contains("1 of 2 intervals lie inside and 0 outside", judged.Basis);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 2)]
    public void Runs_that_all_agree_settle_nothing(double lower, double upper)
    {
        double[] equalButForRounding = [0.3, 0.1 + 0.2, 0.3, 0.3, 0.1 + 0.2];
        var difference = Estimate.Difference([0.7, 0.7, 0.7], [0.2, 0.2, 0.2]);

        Assert.Equal(
            [Verdict.Inconclusive],
            Judge(Scale.Paper, Within(Estimate.Mean(equalButForRounding), lower, upper))
        );
        Assert.Equal([Verdict.Inconclusive], Judge(Scale.Paper, Within(difference, lower, upper)));
    }

    [Theory]
    [InlineData(0.5, 0, Verdict.Inconclusive)]
    [InlineData(0.5, 5, Verdict.Differs)]
    [InlineData(2.5, 50, Verdict.Consistent)]
    public void A_lead_fails_if_it_is_negligible_but_never_if_it_is_significant(
        double lead,
        double negligible,
        Verdict verdict
    )
    {
        var estimate = Estimate.Mean([lead - 2, lead - 1, lead, lead + 1, lead + 2]);
        var expected = new Expectation("lead", estimate, 0, double.PositiveInfinity) { Negligible = negligible };

        Assert.Equal([verdict], Judge(Scale.Paper, Claim.Estimated("Table 1", "", "", [expected])));
    }

    [Theory]
    [InlineData(10, 1, 30, Verdict.Consistent)]
    [InlineData(20, 1, 30, Verdict.Differs)]
    [InlineData(20, 10, 4, Verdict.Inconclusive)]
    [InlineData(20, 0, 1, Verdict.Inconclusive)]
    public void A_published_mean_is_as_uncertain_as_its_own_runs(
        double mean,
        double deviation,
        int runs,
        Verdict verdict
    )
    {
        var claim = Claim.FromSummary("Table 1", "", (mean, deviation, runs), ours: [8, 9, 10, 11, 12], margin: 3);

        Assert.Equal([verdict], Judge(Scale.Quick, claim));
    }

    [Fact]
    public void A_summary_gives_the_interval_of_its_sample() =>
        Assert.Equal(Ten.Interval().Upper, Estimate.FromSummary(10, Math.Sqrt(2.5), runs: 5).Interval().Upper, 1e-12);

    [Theory]
    [InlineData(0.03, false, Verdict.Consistent)]
    [InlineData(0.03, true, Verdict.Inconclusive)]
    [InlineData(0.01, true, Verdict.Differs)]
    public void No_significant_difference_is_judged_at_an_overall_level(double p, bool hasTooFewRuns, Verdict verdict)
    {
        var claim = Claim.NotSignificant("Table 1", "", "", "", [p, 0.5, 0.9], hasTooFewRuns: hasTooFewRuns);

        Assert.Equal([verdict], Judge(Scale.Paper, claim));
    }

    [Fact]
    public void A_stand_in_never_differs()
    {
        var recomputed = Claim.Recomputed("", "", "1.5", "1.6", Evidence.StandIn);
        var estimated = Claim.Estimated("", "", "", [new("mean", Ten, 30, 40)], Evidence.StandIn);

        Assert.Equal([Verdict.Inconclusive, Verdict.Inconclusive], Judge(Scale.Paper, recomputed, estimated));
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
