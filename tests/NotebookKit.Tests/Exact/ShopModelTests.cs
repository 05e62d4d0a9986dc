namespace NotebookKit.Tests;

/// <summary>The flow and open shop's exact solvers against enumeration and against the papers' MILP models.</summary>
public class ShopModelTests
{
    [Fact]
    public void The_open_shop_tree_finds_the_front_of_all_lists() =>
        Gen.OneOf(OpenShopTests.Random(3, 2), OpenShopTests.Random(2, 3), OpenShopTests.Random(6, 1))
            .Holds(
                shop =>
                {
                    // Without the solver's heuristic start, which would find these small fronts by itself.
                    var front = new Archive<int>();
                    new OpenShopTree(shop.Times).Explore(front.Accepts, cost => front.Add(cost, 0), () => true);
                    Assert.Equal(Shops.EnumeratedFront(shop), front.Costs.Select(shop.ToValues));
                },
                600
            );

    [Fact]
    public void The_open_shop_MILP_has_the_exact_front() =>
        Gen.OneOf(
                Gen.Const(OpenShopPaper.Tiny),
                OpenShopTests.Random(3, 2),
                Gen.Long.Select(seed => OpenShop.Generate(3, 2, seed: seed))
            )
            .Holds(AssertSameFront, 25);

    [Fact]
    public void The_flow_shop_MILP_has_the_exact_front() =>
        Gen.OneOf(Gen.Const(FlowShopPaper.Tiny), FlowShopTests.Random(4, 3, 2))
            .Holds(shop => AssertSameFront(shop with { TransportModel = TransportModel.Delay }), 25);

    [Fact]
    public void No_permutation_beats_the_exact_flow_shop_front() =>
        FlowShopTests
            .Random(5, 4, 3)
            .Holds(
                shop =>
                {
                    var run = new ExactSolver().Solve(shop);
                    Assert.Equal(
                        (RunStatus.Proven, 1),
                        (run.Status, Indicators.Coverage(run.Front.Points, Shops.EnumeratedFront(shop)))
                    );
                    Property.AssertSound(run.Front);
                },
                40
            );

    [Fact]
    public void The_twelve_small_open_shops_are_proved() => Assert.All(OpenShopPaper.Small(), shop =>
        {
            var run = new ExactSolver().Solve(shop, Budget.Evaluations(100_000_000));
            Assert.Equal(
                (RunStatus.Proven, 1),
                (run.Status, Indicators.Coverage(run.Front.Points, new Nsga2().Solve(shop).Front.Points))
            );
            Property.AssertSound(run.Front);
        });

    [Fact]
    public void Out_of_budget_or_stopped_nothing_is_proven()
    {
        using var stop = new CancellationTokenSource(1500);
        var open = OpenShopPaper.Large()[0];
        Assert.Equal(
            RunStatus.Cancelled,
            new MilpSolver().Solve(OpenShopPaper.Small()[^1], Budget.Iterations(99), stop: stop.Token).Status
        );
        Assert.All(new Problem[] { open, FlowShop.Taillard(1) }, problem =>
        {
            Assert.Equal(RunStatus.Done, new MilpSolver().Solve(problem, Budget.Seconds(0.3)).Status);
            var run = new ExactSolver().Solve(problem, Budget.Seconds(0.3));
            Assert.Equal(RunStatus.Done, run.Status);
            Property.AssertSound(run.Front);
        });
    }

    [Fact]
    public void Models_export_as_LP_files_in_any_culture() =>
        Property.InGerman(() =>
        {
            Assert.All(["Minimize", "+0.5 T_2", "Y_1_1_2", "Binaries"], text =>
                Assert.Contains(text, new Milp(OpenShopPaper.Tiny).ToLp())
            );
            Assert.Contains("+1 Cmax", new Milp(FlowShopPaper.Tiny).ToLp());
            Property.Refused(() => _ = new Milp(Shops.Tiny), "no MILP");
            Property.Refused(() => _ = new Milp(FlowShop.Taillard(120)), "fewer jobs");
        });

    private static void AssertSameFront(Problem problem)
    {
        var run = new MilpSolver().Solve(problem);
        Assert.Equal(RunStatus.Proven, run.Status);
        Assert.Equal(new ExactSolver().Solve(problem).Front.Points, run.Front.Points);
        Property.AssertSound(run.Front);
    }
}
