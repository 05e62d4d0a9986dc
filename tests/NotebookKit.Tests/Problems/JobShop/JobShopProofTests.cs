namespace NotebookKit.Tests;

public class JobShopProofTests
{
    private const long AmpleMemory = 1L << 30;

    [Fact]
    public void Small_fronts_equal_those_from_enumeration()
    {
        var shops = Shops.Random(3, 3).Select(shop => shop with { FlowTime = FlowTime.FromZero });
        shops.Holds(AssertAgreesWithEnumeration, 40);
    }

    /// <summary>The larger scale makes the times too long for the memory's narrow lanes.</summary>
    [Fact]
    public void The_tree_agrees_with_CP_SAT_whatever_its_threads_and_memory()
    {
        var cases = Gen.Select(Shops.Random(5, 4), Gen.OneOf(1, 40_000), (shop, scale) => (shop.Jobs, Scale: scale));
        cases.Holds(drawn => AssertAgreesWithCpSat(drawn.Jobs, drawn.Scale), 60);
    }

    [Fact]
    public void Unaided_and_on_several_threads_it_proves_la04()
    {
        var shop = JobShop.Lawrence(4);
        var solver = UnaidedProof(AmpleMemory) with { Threads = 3 };
        Assert.Equal(Reference.Of(shop).Front.Points, solver.Solve(shop, Budget.Seconds(600)).Front.Points);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(300)]
    [InlineData(20_000)]
    [InlineData(400_000)]
    public void The_bounds_of_an_unfinished_proof_hold(int nodes)
    {
        var shop = JobShop.Lawrence(3);
        var run = UnaidedProof(memoryBytes: 100_000).Solve(shop, Budget.Evaluations(nodes));
        Assert.Equal(RunStatus.Done, run.Status);
        Assert.Equal(nodes, run.Evaluations);

        Point[] foundOrBounded = [.. run.LowerBounds, .. run.Front.Points];
        Assert.Equal(1, Indicators.Coverage(foundOrBounded, Reference.Of(shop).Front.Points));
        Assert.All(run.LowerBounds, bound => Assert.InRange(bound.First, 588, 1000));
    }

    [Fact]
    public void Under_the_other_reading_it_delays_jobs_until_none_waits()
    {
        var shop = Shops.Tiny with { FlowTime = FlowTime.FromFirstStart };
        var front = new ExactSolver().Solve(shop).Front;
        Property.AssertSound(front);
        Assert.Equal(29, front[0].Values.First);
        Assert.Equal(57 / 3.0, front[^1].Values.Second);
        Assert.True(front[0].Values.Second < Shops.EnumeratedFront(shop)[0].Second);
    }

    [Fact]
    public void It_proves_the_stored_front_of_ft06()
    {
        var shop = JobShop.Named("ft06");
        var run = new ExactSolver().Solve(shop, Budget.Evaluations(5_000_000));
        Assert.Equal(RunStatus.Proven, run.Status);
        Assert.Equal(Reference.Of(shop).Front.Points, run.Front.Points);
    }

    [Fact]
    public void Out_of_budget_or_stopped_it_returns_what_it_has_unproven()
    {
        using var stop = new CancellationTokenSource(1500);
        var solver = new ExactSolver();
        var shop = JobShop.Lawrence(21);
        var stopped = solver.Solve(shop, Budget.Iterations(1L << 40), stop: stop.Token);
        var timed = solver.Solve(shop, Budget.Seconds(0.3));
        var counted = solver.Solve(shop, Budget.Evaluations(500));

        Assert.Equal(RunStatus.Cancelled, stopped.Status);
        Assert.Equal(RunStatus.Done, timed.Status);
        Assert.Equal(RunStatus.Done, counted.Status);
        Assert.Equal(500, counted.Evaluations);
        Assert.All([stopped, timed, counted], run => Property.AssertSound(run.Front));
    }

    private static void AssertAgreesWithEnumeration(JobShop shop)
    {
        var run = new ExactSolver().Solve(shop);
        Assert.Equal(RunStatus.Proven, run.Status);
        Assert.Equal(Shops.EnumeratedFront(shop), run.Front.Points);
        Property.AssertSound(run.Front);
    }

    private static void AssertAgreesWithCpSat(IReadOnlyList<Route> jobs, int scale)
    {
        var shop = new JobShop(jobs);
        var cpSat = new BareSolver(search => EpsilonConstraint.Explore(search, stop => new JobShopModel(shop, stop)));
        var reference = cpSat.Solve(shop, Budget.Seconds(100));
        Assert.Equal(RunStatus.Proven, reference.Status);

        var scaled = new JobShop(jobs.Select(job => job with { Times = [.. job.Times.Select(time => time * scale)] }));
        var expected = reference.Front.Select(point => new Cost(point.Cost.First * scale, point.Cost.Second * scale));
        (int Threads, long MemoryBytes)[] settings = [(1, 0), (1, 2000), (4, AmpleMemory)];
        foreach (var (threads, memoryBytes) in settings)
        {
            var solver = UnaidedProof(memoryBytes) with { Threads = threads };
            var run = solver.Solve(scaled, Budget.Seconds(100));
            Assert.Equal(RunStatus.Proven, run.Status);
            Assert.Equal(expected, run.Front.Select(point => point.Cost));
            Property.AssertSound(run.Front);
        }
    }

    /// <summary>The branch and bound with no heuristic front, which could hide a branch that is wrongly cut.</summary>
    private static BareSolver UnaidedProof(long memoryBytes) =>
        new(search =>
        {
            using var memory = StateMemory.For(((JobShop)search.Problem).Routing, memoryBytes);
            search.Evaluate(search.Space.Sample(search.Random));
            new JobShopProof(search, memory).Run();
            Assert.InRange(memory!.Bytes, 0, memoryBytes);
        });

    private sealed record BareSolver(Action<Search> Work) : Solver
    {
        protected override void Explore(Search search) => Work(search);
    }
}
