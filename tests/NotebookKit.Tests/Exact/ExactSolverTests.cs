namespace NotebookKit.Tests;

/// <summary>The exact methods of the flow shop and the open shop, against enumeration.</summary>
public class ExactSolverTests
{
    [Fact]
    public void The_open_shop_tree_finds_the_front_of_all_lists()
    {
        var shops = Gen.OneOf(OpenShopTests.Random(3, 2), OpenShopTests.Random(2, 3), OpenShopTests.Random(6, 1));
        shops.Holds(shop => Assert.Equal(Shops.EnumeratedFront(shop), FrontOfTreeAlone(shop)), count: 600);
    }

    [Fact]
    public void No_permutation_beats_the_exact_flow_shop_front()
    {
        var shops = FlowShopTests.Random(5, 4, 3);
        shops.Holds(
            shop => AssertProvenAndCovers(new ExactSolver().Solve(shop), Shops.EnumeratedFront(shop)),
            count: 40
        );
    }

    [Fact]
    public void The_twelve_small_open_shops_are_proved()
    {
        foreach (var shop in OpenShopPaper.Small())
        {
            var run = new ExactSolver().Solve(shop, Budget.Evaluations(100_000_000));
            AssertProvenAndCovers(run, new Nsga2().Solve(shop).Front.Points);
        }
    }

    [Theory]
    [InlineData("open-shop", "10x5-d")]
    [InlineData("flow-shop", "ta001")]
    public void Out_of_budget_nothing_is_proven(string kind, string instance)
    {
        var run = new ExactSolver().Solve(Instance.Find(kind, instance), Budget.Seconds(0.3));
        Assert.Equal(RunStatus.Done, run.Status);
        Property.AssertSound(run.Front);
    }

    /// <summary>The solver's opening would find such small fronts by itself, so it is left out.</summary>
    private static IEnumerable<Point> FrontOfTreeAlone(OpenShop shop)
    {
        var front = new Archive<int>();
        new OpenShopTree(shop.Times).Explore(front.Accepts, cost => front.Add(cost, 0), () => true);
        return front.Costs.Select(shop.ToValues);
    }

    private static void AssertProvenAndCovers(Run run, IReadOnlyList<Point> rival)
    {
        Assert.Equal(RunStatus.Proven, run.Status);
        Assert.Equal(1, Indicators.Coverage(run.Front.Points, rival));
        Property.AssertSound(run.Front);
    }
}
