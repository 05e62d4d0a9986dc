namespace NotebookKit.Tests;

public class JobShopPaperTests
{
    [Fact]
    public void Arithmetic_finds_the_known_slips_and_nothing_else()
    {
        var differing = JobShopClaims.Arithmetic().Where(claim => claim.Verdict == Verdict.Differs);
        var ours = differing.ToLookup(claim => claim.Item, claim => claim.Ours);

        Assert.Equal(["49 agree; job 10, operation 2 is printed as 1, where la02 has 3"], ours["Table 1"]);
        Assert.Equal(["1 2 3 4 5 6 7 9 8 10", "a deadlock"], ours["Table 2"]);
        Assert.Equal(["constant ratios to NSGA-II: NSGA 0.877, SPEA2 0.988, SPEA 0.913"], ours["Table 3"]);
        Assert.Equal(["epsilon is 0.987 × la02's epsilon"], ours["Table 5"]);
        Assert.Equal(["0 significant cells"], ours["Conclusion: significance level"]);
        Assert.Equal(13, differing.Count());
    }

    [Fact]
    public void The_shares_of_Table_10_fit_small_fronts()
    {
        var claim = Assert.Single(JobShopClaims.Arithmetic(), claim => claim.Item == "Table 10");

        Assert.Equal(Verdict.Matches, claim.Verdict);
        Assert.EndsWith("27, 14, 6, 27, 20, 28.", claim.Basis, StringComparison.Ordinal);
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
        Assert.Equal(Verdict.Consistent, claims[1].Verdict);
        Assert.Contains("population=100/2", claims[0].Assumptions);

        var pairs = JobShopPaper.PValues(results, "la32").Rows();
        int significantInBoth = pairs.Count(pair =>
            pair.Number("HV published") < 0.05 && pair.Number("HV ours") < 0.05
        );
        Assert.Equal(4, significantInBoth);
    }
}
