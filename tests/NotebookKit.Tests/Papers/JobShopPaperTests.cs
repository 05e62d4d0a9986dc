namespace NotebookKit.Tests;

public class JobShopPaperTests
{
    [Fact]
    public void Arithmetic_finds_the_known_slips_and_nothing_else()
    {
        var differing = JobShopClaims
            .Arithmetic()
            .Where(claim => claim.Verdict == Verdict.Differs)
            .ToLookup(claim => claim.Item, claim => claim.Ours);
        Assert.Equal(["49 agree; job 10, operation 2 is printed as 1, where la02 has 3"], differing["Table 1"]);
        Assert.Equal(["1 2 3 4 5 6 7 9 8 10", "a deadlock"], differing["Table 2"]);
        Assert.Equal(["constant ratios to NSGA-II: NSGA 0.877, SPEA2 0.988, SPEA 0.913"], differing["Table 3"]);
        Assert.Equal(["epsilon is 0.987 × la02's epsilon"], differing["Table 5"]);
        Assert.Equal(["0 significant cells"], differing["Conclusion: significance level"]);
        Assert.Equal(13, differing.Sum(item => item.Count()));
        Assert.Contains(JobShopClaims.Arithmetic(), claim =>
            claim is { Item: "Table 10", Verdict: Verdict.Matches }
            && claim.Basis.EndsWith("27, 14, 6, 27, 20, 28.", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Verdicts_follow_the_runs()
    {
        // NSGA and SPEA are starved, so the paper's ranking must come out true and its "no difference" false.
        var solvers = JobShopPaper
            .Algorithms(JobShopPaper.Preferred with { Annealing = 0 })
            .Select(m => m with { Population = m.Selector is Selector.Nsga or Selector.Spea ? 2 : 100 });
        var results = new Experiment(JobShopPaper.Instances, solvers)
        {
            Runs = 20,
            Budget = Budget.Iterations(4),
        }.Run();
        var claims = new Claims("job-shop", Scale.Paper, 1, JobShopClaims.Conclusions(results));
        Assert.Equal([Verdict.Differs, Verdict.Consistent], claims.Take(2).Select(claim => claim.Verdict));
        Assert.Contains("population=100/2", claims[0].Assumptions);
        var table = JobShopPaper.PValues(results, "la32");
        Assert.Equal(
            4,
            table
                .Numbers("HV published")
                .Zip(table.Numbers("HV ours"))
                .Count(cell => cell.First < 0.05 && cell.Second < 0.05)
        );
    }

    [ReferenceFact]
    public void Shipped_tables_are_the_transcribed_ones() =>
        Assert.All(
            Directory.GetFiles(
                Path.Combine(Repository.Root, "data", "published"),
                "table*.csv",
                SearchOption.AllDirectories
            ),
            file =>
                Assert.Equal(
                    File.ReadAllLines(
                        Path.Combine(
                            Repository.Shared,
                            "papers",
                            "tables",
                            $"{Path.GetFileName(Path.GetDirectoryName(file))}-{Path.GetFileName(file)}"
                        )
                    ),
                    File.ReadAllLines(file)
                )
        );
}
