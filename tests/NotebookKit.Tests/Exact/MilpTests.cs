namespace NotebookKit.Tests;

/// <summary>The papers' MILP models, against the exact solver.</summary>
public class MilpTests
{
    [Fact]
    public void The_open_shop_MILP_has_the_exact_front()
    {
        var generated = Gen.Long.Select(seed => OpenShop.Generate(3, 2, seed: seed));
        var shops = Gen.OneOf(Gen.Const(OpenShopPaper.Tiny), OpenShopTests.Random(3, 2), generated);
        shops.Holds(AssertHasExactFront, count: 25);
    }

    [Fact]
    public void The_flow_shop_MILP_has_the_exact_front()
    {
        var shops = Gen.OneOf(Gen.Const(FlowShopPaper.Tiny), FlowShopTests.Random(4, 3, 2));
        shops.Holds(shop => AssertHasExactFront(shop with { TransportModel = TransportModel.Delay }), count: 25);
    }

    [Fact]
    public void A_stop_ends_a_solve_that_is_under_way()
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromSeconds(1.5));
        var run = new MilpSolver().Solve(OpenShop.Named("4x4-d"), Budget.Iterations(99), stop: stop.Token);
        Assert.Equal(RunStatus.Cancelled, run.Status);
    }

    [Theory]
    [InlineData("open-shop", "10x5-d")]
    [InlineData("flow-shop", "ta001")]
    public void Out_of_budget_nothing_is_proven(string kind, string instance)
    {
        var run = new MilpSolver().Solve(Instance.Find(kind, instance), Budget.Seconds(0.3));
        Assert.Equal(RunStatus.Done, run.Status);
    }

    [Fact]
    public void Models_export_as_LP_files_in_any_culture() =>
        Property.InGerman(() =>
        {
            string openShop = new Milp(OpenShopPaper.Tiny).ToLp();
            Assert.All(["Minimize", "+0.5 T_2", "Y_1_1_2", "Binaries"], part => Assert.Contains(part, openShop));
            Assert.Contains("+1 Cmax", new Milp(FlowShopPaper.Tiny).ToLp());
        });

    [Fact]
    public void A_problem_without_a_model_or_too_large_for_one_is_refused()
    {
        Property.Refused(() => _ = new Milp(Shops.Tiny), "no MILP");
        Property.Refused(() => _ = new Milp(FlowShop.Taillard(120)), "fewer jobs");
    }

    private static void AssertHasExactFront(Problem problem)
    {
        var run = new MilpSolver().Solve(problem);
        Assert.Equal(RunStatus.Proven, run.Status);
        Assert.Equal(new ExactSolver().Solve(problem).Front.Points, run.Front.Points);
        Property.AssertSound(run.Front);
    }
}
