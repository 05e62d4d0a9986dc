using static NotebookKit.AcceptanceRule;

namespace NotebookKit.Tests;

public class FlowAnnealerTests
{
    [Theory]
    [InlineData(Linear, 0, 0.670320, 0.818731)]
    [InlineData(Chebyshev, 0, 0.740818, 0.740818)]
    [InlineData(Weak, 0, 0.904837, 1)]
    [InlineData(Parameterised, -1, 0.740818, 0.740818)]
    [InlineData(Parameterised, 1, 0.904837, 1)]
    [InlineData(Parameterised, -0.5, 0.729474, 0.787497)]
    [InlineData(Parameterised, 0, 0.753638, 0.868123)]
    [InlineData(Parameterised, 0.5, 0.812863, 0.977832)]
    public void Each_rule_has_its_worked_probabilities(
        AcceptanceRule rule,
        double lambda,
        double bothWorse,
        double mixed
    )
    {
        var annealer = new FlowAnnealer(rule) { Lambda = lambda };
        Assert.Equal(bothWorse, annealer.Acceptance((10, 30), 100), 1e-6);
        Assert.Equal(mixed, annealer.Acceptance((-10, 30), 100), 1e-6);
        Assert.Equal(bothWorse, (annealer with { Weight = 0.5 }).Acceptance((10, 30), 50), 1e-6);
        Assert.Equal(1, annealer.Acceptance((-10, -30), 100));
        Assert.Equal(1, annealer.Acceptance((0, 0), 0));
    }

    [Theory]
    [InlineData(FlowMove.Swap, new[] { 3, 4, 2, 5, 1 })]
    [InlineData(FlowMove.Insertion, new[] { 3, 4, 5, 2, 1 })]
    public void The_moves_give_the_papers_examples(FlowMove move, int[] expected)
    {
        int[] order = [3, 5, 2, 4, 1];
        new FlowAnnealer(Linear) { Move = move }.MakeMove(order, 3, 1);
        Assert.Equal(expected, order);
    }

    [Fact]
    public void A_run_starts_from_NEH_and_has_either_stopping_rule()
    {
        var shop = FlowShop.Taillard(1);
        var annealer = new FlowAnnealer(Chebyshev);
        var run = annealer.Solve(shop);
        Assert.Equal(20_001, run.Evaluations);
        Assert.Equal(200, run.Iterations);
        Assert.Equal(shop.Check(shop.Decode(shop.Neh())).Values, run.History[0].Values);
        Assert.Equal(Budget.Seconds(0.5), (annealer with { TimeRule = true }).DefaultBudget(shop));
    }

    [Fact]
    public void An_immune_generation_evaluates_its_clones_and_its_newcomers()
    {
        var run = new ImmuneStandIn().Solve(FlowShop.Taillard(1), Budget.Iterations(3));
        Assert.Equal(50 + 3 * (50 + 5), run.Evaluations);
    }

    [Fact]
    public void A_stop_does_not_wait_for_NEH()
    {
        var run = new FlowAnnealer(Linear).Solve(FlowShop.Generate(20_000, 2), Budget.Seconds(0.05));
        Property.AssertSound(run.Front);
    }

    [Fact]
    public void A_full_archive_admits_only_distant_newcomers()
    {
        var bounded = new FlowAnnealer(Weak) { ArchiveSize = 2 };
        Cost[] members = [new(0, 100), new(100, 0)];
        Assert.False(bounded.HasRoom(members, new(3, 97)));
        Assert.True(bounded.HasRoom(members, new(4, 96)));
        Assert.True((bounded with { ArchiveSize = 3 }).HasRoom(members, new(3, 97)));

        var run = (bounded with { ArchiveThreshold = 0.5 }).Solve(FlowShop.Taillard(11));
        Property.AssertSound(run.Front);
        Assert.True(run.Front.Count < run.BestAfter(run.Evaluations).Count);
    }

    [Fact]
    public void Every_reading_gives_sound_fronts()
    {
        var shops = FlowShopTests.Random(jobs: 8, stages: 4, machines: 3);
        var cases = Gen.Select(shops, Gen.Enum<AcceptanceRule>(), Gen.Enum<FlowMove>(), Gen.Enum<ChangeScale>());
        cases.Holds(
            sample =>
            {
                var (shop, rule, move, scale) = sample;
                var annealer = new FlowAnnealer(rule)
                {
                    Move = move,
                    ChangeScale = scale,
                    Cooling = 1e-30,
                    Moves = 5,
                };
                Property.AssertSound(annealer.Solve(shop, Budget.Evaluations(300)).Front);
            },
            count: 100
        );
    }
}
