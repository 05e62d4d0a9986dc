namespace NotebookKit.Tests;

public class JobShopProofTests
{
    [Fact]
    public void Small_fronts_equal_those_from_enumeration() =>
        Shops
            .Random(3, 3)
            .Select(shop => shop with { FlowTime = FlowTime.FromZero })
            .Holds(
                shop =>
                {
                    var run = new ExactSolver().Solve(shop);
                    Assert.Equal(RunStatus.Proven, run.Status);
                    Assert.Equal(Shops.EnumeratedFront(shop), run.Front.Points);
                    Property.AssertSound(run.Front);
                },
                40
            );

    [Fact]
    public void The_tree_agrees_with_CP_SAT_whatever_its_threads_and_memory() =>
        Gen.Select(Shops.Random(5, 4), Gen.OneOf(1, 40_000))
            .Holds(
                drawn =>
                {
                    var shop = new JobShop(
                        drawn.Item1.Jobs.Select(job =>
                            job with
                            {
                                Times = [.. job.Times.Select(time => time * drawn.Item2)],
                            }
                        )
                    );
                    var plain = new JobShop(drawn.Item1.Jobs);
                    var expected = new Bare(search => EpsilonConstraint.Explore(search, new JobShopModel(plain))).Solve(
                        plain,
                        Budget.Seconds(100)
                    );
                    Assert.Equal(RunStatus.Proven, expected.Status);
                    Assert.All([(1, 0L), (1, 2000), (4, 1L << 30)], setting =>
                    {
                        var run = (Tree(setting.Item2) with { Threads = setting.Item1 }).Solve(
                            shop,
                            Budget.Seconds(100)
                        );
                        Assert.Equal(RunStatus.Proven, run.Status);
                        Assert.Equal(
                            expected.Front.Select(point => new Cost(
                                point.Cost.First * drawn.Item2,
                                point.Cost.Second * drawn.Item2
                            )),
                            run.Front.Select(point => point.Cost)
                        );
                        Property.AssertSound(run.Front);
                    });
                },
                60
            );

    [Fact]
    public void Unaided_and_on_several_threads_it_proves_la04() =>
        Assert.Equal(
            Reference.Of(JobShop.Lawrence(4)).Front.Points,
            (Tree(1L << 30) with { Threads = 3 }).Solve(JobShop.Lawrence(4), Budget.Seconds(600)).Front.Points
        );

    [Theory]
    [InlineData(1), InlineData(300), InlineData(20_000), InlineData(400_000)]
    public void The_bounds_of_an_unfinished_proof_hold(int nodes)
    {
        var run = Tree(100_000).Solve(JobShop.Lawrence(3), Budget.Evaluations(nodes));
        Assert.Equal((RunStatus.Done, nodes), (run.Status, (int)run.Evaluations));
        Assert.Equal(
            1,
            Indicators.Coverage(
                [.. run.LowerBounds, .. run.Front.Points],
                Reference.Of(JobShop.Lawrence(3)).Front.Points
            )
        );
        Assert.All(run.LowerBounds, bound => Assert.InRange(bound.First, 588, 1000));
    }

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
        var run = new ExactSolver().Solve(JobShop.Named("ft06"), Budget.Evaluations(5_000_000));
        Assert.Equal(RunStatus.Proven, run.Status);
        Assert.Equal(Reference.Of(JobShop.Named("ft06")).Front.Points, run.Front.Points);
    }

    [Fact]
    public void Out_of_budget_or_stopped_it_returns_what_it_has_unproven()
    {
        using var stop = new CancellationTokenSource(1500);
        var (solver, shop) = (new ExactSolver(), JobShop.Lawrence(21));
        Run[] runs =
        [
            solver.Solve(shop, Budget.Iterations(1L << 40), stop: stop.Token),
            solver.Solve(shop, Budget.Seconds(0.3)),
            solver.Solve(shop, Budget.Evaluations(500)),
        ];
        Assert.Equal([RunStatus.Cancelled, RunStatus.Done, RunStatus.Done], runs.Select(run => run.Status));
        Assert.Equal(500, runs[2].Evaluations);
        Assert.All(runs, run => Property.AssertSound(run.Front));
    }

    /// <summary>The branch and bound with no heuristic front to lean on, which could hide a branch that is wrongly cut.</summary>
    private static Bare Tree(long bytes) =>
        new(search =>
        {
            using var memory = StateMemory.For(((JobShop)search.Problem).Routing, bytes);
            search.Evaluate(search.Space.Sample(search.Random));
            new JobShopProof(search, memory).Run();
            Assert.InRange(memory!.Bytes, 0, bytes);
        });

    private sealed record Bare(Action<Search> Work) : Solver
    {
        protected override void Explore(Search search) => Work(search);
    }
}
