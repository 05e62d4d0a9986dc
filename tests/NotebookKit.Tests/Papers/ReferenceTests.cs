namespace NotebookKit.Tests;

public class ReferenceTests
{
    private static readonly Shipped.Row[] Index = [.. Shipped.Csv("fronts/index").Rows()];

    [Fact]
    public void Every_shipped_schedule_passes_the_checker() => Assert.All(Index, row =>
        {
            var reference = ShippedFronts.Find(Catalogue.Problem(row.Text("problem"), row.Text("instance")))!;
            Property.AssertSound(reference.Front);
            Assert.Equal((row["points"], row.Text("status") == "proven"), (reference.Front.Count, reference.Proven));
        });

    [Fact]
    public void Every_Lawrence_instance_has_a_front() =>
        Assert.Empty(JobShop.BuiltIn.Except(Index.Select(row => row.Text("instance"))));

    [ReferenceFact]
    public void The_proven_fronts_are_the_known_ones_and_no_front_beats_an_optimum()
    {
        Assert.All(Repository.Rows(Repository.Reference("jobshop/exact-fronts.csv")).GroupBy(row => row[0]), rows =>
            Assert.Equal(
                rows.Select(row => new Cost((long)Repository.Number(row[1]), (long)Repository.Number(row[2]))),
                Reference.Of(JobShop.Named(rows.Key)).Front.Select(point => point.Cost)
            )
        );
        Assert.All(Repository.Rows(Repository.Reference("jobshop/optima.csv")), row =>
            Assert.InRange(
                Reference.Of(JobShop.Named(row[0])).Front[0].Values.First / Repository.Number(row[3]),
                1,
                1.05
            )
        );
    }

    [Fact]
    public void A_gap_is_measured_against_the_reference_alone()
    {
        var shop = JobShop.Named("ft06") with { Name = "renamed" };
        var (whole, poor) = (new ExactSolver().Solve(shop), new RandomSearch().Solve(shop, Budget.Evaluations(5)));
        var gaps = Reference.Gaps(whole, poor);
        Assert.Equal(["exact", 5, 5, 100.0, 0.0, 0.0], gaps.Columns.Skip(2).Select(column => gaps[0, column]));
        Assert.Equal(
            [0, 100 * (poor.Front[0].Values.First - 55) / 55],
            [gaps.Numbers("reached")[1], gaps.Numbers("first gap %")[1]]
        );
    }

    [Fact]
    public void Under_other_readings_no_shipped_front_is_used()
    {
        Assert.Null(ShippedFronts.Find(JobShop.Lawrence(2) with { FlowTime = FlowTime.FromFirstStart }));
        Assert.Equal(
            (true, 13),
            Reference.Of(SteelPlant.Example) is var computed ? (computed.Proven, computed.Front.Count) : default
        );
    }
}
