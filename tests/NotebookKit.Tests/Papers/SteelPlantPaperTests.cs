namespace NotebookKit.Tests;

public class SteelPlantPaperTests
{
    [Fact]
    public void The_example_is_the_printed_data()
    {
        var example = SteelPlant.Example;
        Assert.Equal(
            SteelPlantPaper.Published(1).Rows().Select(row => row.Table.Columns.Skip(1).Select(row.Number)),
            example.Works.Select(w => w.ManHours.Concat([w.Submitted, w.Due, w.Shutdown!.Value, w.Weight]))
        );
        Assert.Equal(
            SteelPlantPaper.Published(2).Rows().Select(row => row.Table.Columns.Skip(1).Take(6).Select(row.Number)),
            example.Groups.Select(g => g.Tiers.Select(t => (double)t.Size).Concat(g.Tiers.Select(t => t.Cost)))
        );
    }

    [Fact]
    public void Elimination_leaves_exactly_the_shipped_arcs()
    {
        var steps = SteelPlantPaper.InferArcs();
        Assert.Equal([3249, 96, 16, 12, 1], steps.Numbers("combinations left"));
        Assert.Equal(ArcInference.Describe(SteelPlant.Example), steps[4, "arcs"]);
    }

    [Fact]
    public void Arithmetic_confirms_the_tables_and_finds_the_known_slips()
    {
        var claims = SteelPlantClaims.Arithmetic().ToLookup(claim => claim.Verdict);
        Assert.Equal(
            ["Conclusion: gap and size", "Equation 3", "Figure 14", "Figure 16", "Table 1", "Table 5", "Table 6"],
            claims[Verdict.Differs].Select(claim => claim.Item).Order(StringComparer.Ordinal)
        );
        Assert.Subset(
            claims[Verdict.Differs].Select(claim => claim.Ours).ToHashSet(),
            new HashSet<string> { "4 agree", "7 dominated", "row 3 is dominated" }
        );
        Assert.Contains("ρ = 0.76", claims[Verdict.Differs].Single(claim => claim.Item.StartsWith('C')).Ours);
        Assert.Equal("(153.23, 1140.64)", Assert.Single(claims[Verdict.Consistent]).Ours);
        Assert.Contains(claims[Verdict.Matches], claim =>
            claim is { Item: "Table 5", Evidence: Evidence.Fitted } && claim.Ours.Contains("(248.95, 1469.92)")
        );
    }

    [Fact]
    public void Table_5_has_its_worked_hypervolume() =>
        Assert.Equal(11988.99, Indicators.Hypervolume(SteelPlantPaper.Points(5), SteelPlantPaper.Corner), 0.005);

    [Fact]
    public void The_best_run_is_one_of_the_runs_and_the_union_covers_it()
    {
        var runs = new Experiment([SteelPlant.Example], [new Mosa()]).Run().Runs;
        var (best, union) = (
            Assert.Single(SteelPlantPaper.Reported(runs, 10, Reporting.BestRun)),
            Assert.Single(SteelPlantPaper.Reported(runs, 10, Reporting.Union))
        );
        Assert.Contains(runs, run => run.Front == best);
        Assert.Equal(1, Indicators.Coverage(union.Points, best.Points));
    }
}
