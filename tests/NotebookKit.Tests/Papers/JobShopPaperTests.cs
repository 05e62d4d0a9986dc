namespace NotebookKit.Tests;

public class JobShopPaperTests
{
    [Fact]
    public void Arithmetic_finds_the_known_slips_and_nothing_else()
    {
        var differing = JobShopClaims.Arithmetic().Where(claim => claim.Verdict == Verdict.Differs);
        var byKind = differing.ToLookup(claim => claim.Kind);

        Assert.Equal(["Table 1", "Equation 1", "Figure 2"], byKind[ClaimKind.Misprint].Select(claim => claim.Item));
        Assert.Equal("la02 has machine 3; 99 other numbers agree", byKind[ClaimKind.Misprint].First().Ours);
        Assert.Collection(
            byKind[ClaimKind.Anomaly],
            times => Assert.Contains("NSGA takes 0.877, SPEA2 takes 0.988, SPEA takes 0.913", times.Ours),
            blocks => Assert.Contains("la03's epsilon is 0.987 × la02's epsilon", blocks.Ours)
        );
        Assert.Equal(2, byKind.Count);
    }

    [Fact]
    public void The_shares_of_Table_10_fit_small_fronts()
    {
        var claim = Assert.Single(JobShopClaims.Arithmetic(), claim => claim.Item == "Table 10");

        Assert.Equal(Verdict.Matches, claim.Verdict);
        Assert.EndsWith("27, 14, 6, 27, 20, 28.", claim.Basis, StringComparison.Ordinal);
    }

    /// <summary>Tables give t = 1.686 for a one-sided 5% at 38 degrees of freedom.</summary>
    [Fact]
    public void Twenty_runs_find_a_lead_of_half_a_deviation_significant() =>
        Assert.Equal(1.686 * Math.Sqrt(2.0 / 20), StandardLeads.Significant, 1e-3);

    [Fact]
    public void A_run_with_an_archive_has_all_the_best_points_that_it_met()
    {
        var nsga = new Memetic(Selector.Nsga) { Population = 10, Annealing = 0 };
        var results = new Experiment([JobShop.Lawrence(2)], [nsga]) { Budget = Budget.Iterations(30) }.Run();

        var pairs = results.Runs.Zip(JobShopPaper.WithArchives(results).Runs).ToArray();

        Assert.All(pairs, pair => Assert.Equal(pair.First.BestAfter(long.MaxValue), pair.Second.Front.Points));
        Assert.Contains(pairs, pair => !pair.First.Front.Points.SequenceEqual(pair.Second.Front.Points));
    }

    [Fact]
    public void Verdicts_follow_the_runs()
    {
        // NSGA and SPEA are starved, so the paper's ranking must come out true and its "no difference" false.
        var solvers =
            from memetic in JobShopPaper.Algorithms(JobShopPaper.Preferred with { Annealing = 0 })
            let isStarved = memetic.Selector is Selector.Nsga or Selector.Spea
            select memetic with
            {
                Population = isStarved ? 2 : 100,
            };
        var study = new Experiment(JobShopPaper.Instances, solvers) { Runs = 20, Budget = Budget.Iterations(4) };
        var results = study.Run();

        var claims = new Claims("job-shop", Scale.Paper, seed: 1, JobShopClaims.Conclusions(results));
        Assert.Equal(Verdict.Differs, claims[0].Verdict);
        Assert.All(claims.Skip(1), claim => Assert.Equal(Verdict.Consistent, claim.Verdict));
        Assert.Equal("flow time from zero and annealing=0 and each selector's own survival", claims[0].Reading);
        Assert.Contains("population=100/2", claims[0].Assumptions);

        var pairs = JobShopPaper.PValues(results, "la32").Rows();
        int significantInBoth = pairs.Count(pair =>
            pair.Number("HV published") < 0.05 && pair.Number("HV ours") < 0.05
        );
        Assert.Equal(4, significantInBoth);
    }
}
