namespace NotebookKit.Tests;

public class SteelPlantPaperTests
{
    [Fact]
    public void The_examples_works_are_those_of_Table_1()
    {
        static IEnumerable<double> Numbers(Work work) =>
            [.. work.ManHours, work.Submitted, work.Due, work.Shutdown!.Value, work.Weight];

        var table = SteelPlantPaper.Published(1);
        var printed = table.Rows().Select(row => table.Columns.Skip(1).Select(row.Number));
        Assert.Equal(printed, SteelPlant.Example.Works.Select(Numbers));
    }

    [Fact]
    public void The_examples_groups_are_those_of_Table_2()
    {
        string[] sizes = ["size regular", "size overtime", "size contract"];
        string[] costs = ["cost fixed", "cost overtime", "cost contract"];
        var rows = SteelPlantPaper.Published(2).Rows();
        var tiers = SteelPlant.Example.Groups.Select(group => group.Tiers);

        Assert.Equal(rows.Select(row => sizes.Select(row.Whole)), tiers.Select(own => own.Select(tier => tier.Size)));
        Assert.Equal(rows.Select(row => costs.Select(row.Number)), tiers.Select(own => own.Select(tier => tier.Cost)));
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

        var slips = claims[Verdict.Differs].ToDictionary(claim => claim.Item, claim => claim.Ours);
        Assert.Equal(
            ["Conclusion: gap and size", "Equation 3", "Figure 14", "Figure 16", "Table 1", "Table 5", "Table 6"],
            slips.Keys.Order(StringComparer.Ordinal)
        );
        Assert.Equal("4 agree", slips["Table 1"]);
        Assert.Equal("7 dominated", slips["Table 5"]);
        Assert.Equal("row 3 is dominated", slips["Table 6"]);
        Assert.Contains("ρ = 0.76", slips["Conclusion: gap and size"]);

        Assert.Equal("(153.23, 1140.64)", Assert.Single(claims[Verdict.Consistent]).Ours);

        var fitted = claims[Verdict.Matches].Where(claim => claim is { Item: "Table 5", Evidence: Evidence.Fitted });
        Assert.Contains("(248.95, 1469.92)", Assert.Single(fitted).Ours);
    }

    [Fact]
    public void Table_5_has_its_worked_hypervolume() =>
        Assert.Equal(11988.99, Indicators.Hypervolume(SteelPlantPaper.Points(5), SteelPlantPaper.Corner), 0.005);

    [Fact]
    public void The_best_run_is_one_of_the_runs_and_the_union_covers_it()
    {
        var runs = new Experiment([SteelPlant.Example], [new Mosa()]).Run().Runs;

        var best = Assert.Single(SteelPlantPaper.Reported(runs, 10, Reporting.BestRun));
        var union = Assert.Single(SteelPlantPaper.Reported(runs, 10, Reporting.Union));

        Assert.Contains(runs, run => run.Front == best);
        Assert.Equal(1, Indicators.Coverage(union.Points, best.Points));
    }
}
