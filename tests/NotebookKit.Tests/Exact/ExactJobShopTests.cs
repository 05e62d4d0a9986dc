namespace NotebookKit.Tests;

public class ExactJobShopTests
{
    [Fact]
    public void Small_fronts_equal_those_from_enumeration() => Shops.Random(3, 3).Select(shop => shop with { FlowTime = FlowTime.FromZero }).Holds(shop =>
    {
        var run = new ExactSolver().Solve(shop);
        Assert.Equal(RunStatus.Proven, run.Status);
        Assert.Equal(Shops.EnumeratedFront(shop), run.Front.Points);
        Property.AssertSound(run.Front);
    }, 40);

    [Fact]
    public void Under_the_other_reading_it_delays_jobs_until_none_waits()
    {
        var shop = Shops.Tiny with { FlowTime = FlowTime.FromFirstStart };
        var front = new ExactSolver().Solve(shop).Front;
        Property.AssertSound(front);
        Assert.Equal((29, 57 / 3.0), (front[0].Values.First, front[^1].Values.Second));
        Assert.True(front[0].Values.Second < Shops.EnumeratedFront(shop)[0].Second);
    }

    [Fact]
    public void It_proves_the_stored_front_of_ft06()
    {
        var run = new ExactSolver().Solve(JobShop.Named("ft06"), Budget.Iterations(100));
        Assert.Equal(RunStatus.Proven, run.Status);
        Assert.Equal(JobShopPaper.ExactFront(JobShop.Named("ft06")).Points, run.Front.Points);
    }

    [Fact]
    public void Out_of_budget_or_stopped_it_returns_what_it_has_unproven()
    {
        using var stop = new CancellationTokenSource(1500);
        var (solver, shop) = (new ExactSolver(), JobShop.Lawrence(21));
        Run[] runs = [solver.Solve(shop, Budget.Iterations(9), stop: stop.Token), solver.Solve(shop, Budget.Seconds(0.3)), solver.Solve(shop, Budget.Evaluations(500))];
        Assert.Equal([RunStatus.Cancelled, RunStatus.Done, RunStatus.Done], runs.Select(run => run.Status));
        Assert.Equal(500, runs[2].Evaluations);
        Assert.All(runs, run => Property.AssertSound(run.Front));
    }
}
