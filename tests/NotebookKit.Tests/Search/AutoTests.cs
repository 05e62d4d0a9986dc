namespace NotebookKit.Tests;

public class AutoTests
{
    public static TheoryData<string> Instances =>
        [
            "job-shop la21",
            "kiln jobs60",
            "steel-plant paper",
            "steel-plant works30",
            "flow-shop ta031",
            "flow-shop ta031-one",
            "open-shop 4x4-d",
            "open-shop 10x5-d",
        ];

    [Theory, MemberData(nameof(Instances))]
    public void A_seed_gives_the_same_run_on_any_number_of_threads(string name)
    {
        var problem = Catalogue.Problem(name.Split(' ')[0], name.Split(' ')[1]);
        string Trace(int threads) =>
            new Auto { Threads = threads }.Solve(problem, Budget.Evaluations(150_001), 3) is var run
                ? $"{run.Evaluations} {string.Join(' ', run.History.Select(step => (step.Evaluations, step.Values)))} {string.Join(' ', run.Front.SelectMany(point => point.Genes))}"
                : "";
        Assert.StartsWith("150001 ", Trace(1));
        Assert.Equal(Trace(1), Trace(5));
    }

    [Theory, MemberData(nameof(Instances))]
    public void Every_walk_agrees_with_the_plain_decoder(string name) =>
        AssertWalks(Catalogue.Problem(name.Split(' ')[0], name.Split(' ')[1]), 2000);

    [Fact]
    public void So_do_the_job_shops_with_skipped_and_repeated_machines() =>
        Shops.Random(10, 4).Holds(shop => AssertWalks(shop, 60));

    /// <summary>Around the limits of narrow lanes, and with one to five blocks of them.</summary>
    [Fact]
    public void So_do_job_shops_of_many_jobs_and_long_times() =>
        Gen.Select(Gen.Int[1, 40], Gen.Int[0, 4].Select(i => new[] { 2, 99, 540, 560, 90_000 }[i]), Gen.Int)
            .Holds(
                draw =>
                {
                    var random = new RandomStream(draw.Item3);
                    int[] Three(int count) => [1 + random.Next(count), 1 + random.Next(count), 1 + random.Next(count)];
                    AssertWalks(
                        new JobShop(
                            Enumerable.Range(0, draw.Item1).Select(_ => new Route(Three(3), Three(draw.Item2)))
                        ),
                        300
                    );
                },
                100
            );

    [Fact]
    public void A_tiny_problem_is_evaluated_about_as_often_as_the_run_says()
    {
        int calls = 0;
        var problem = Problem.Permutation("counted", 9, new("a"), new("b"), order =>
            (order[0] * order[3] + order[5] + 0 * calls++, order[1] * order[2] - order[0])
        );
        Assert.Equal(
            50_000,
            new Auto { Threads = 1 }
                .Solve(problem, Budget.Evaluations(50_000))
                .Evaluations
        );
        // Each episode first decodes the solution that it starts from.
        Assert.InRange(calls, 50_000, 50_200);
    }

    [Fact]
    public void So_do_the_tours_of_small_flow_shops() =>
        Gen.Select(Gen.Int[1, 9], Gen.Int[1, 4], Gen.Int[1, 99], Gen.Enum<TransportModel>())
            .Holds(
                shop =>
                    AssertWalks(
                        FlowShop.Generate(shop.Item1, shop.Item2, shop.Item3, StageMachines.One) with
                        {
                            TransportModel = shop.Item4,
                        },
                        60
                    ),
                100
            );

    [Fact]
    public void The_whole_front_of_each_tiny_instance_is_found() =>
        Assert.All<Problem>(
            [
                JobShop.Named("ft06"),
                Kiln.StandIn,
                SteelPlant.Example,
                FlowShopPaper.Tiny,
                OpenShopPaper.Tiny,
                .. OpenShopPaper.Small(),
            ],
            problem =>
                Assert.Equal(
                    (problem is FlowShop ? new AllPermutations() : (Solver)new ExactSolver())
                        .Solve(problem)
                        .Front.Points,
                    new Auto().Solve(problem, Budget.Evaluations(200_000)).Front.Points
                )
        );

    [Fact]
    public void An_objective_that_does_not_repeat_is_not_believed()
    {
        int calls = 0;
        var problem = Problem.Permutation("shaky", 100, new("a"), new("b"), order =>
            (order[0] - Interlocked.Increment(ref calls), order[1])
        );
        Property.Refused(
            () => new Auto { Threads = 2 }.Solve(problem, Budget.Evaluations(9000)),
            "shaky gave two values",
            "Threads = 1"
        );
    }

    [Fact]
    public void Choices_from_a_front_follow_their_rules()
    {
        Point[] points = [(0, 100), (2, 30), (6, 28), (10, 0)];
        var front = new Auto()
            .Solve(
                Problem.Permutation("four", 4, new("a"), new("b"), order => points[order[0]]),
                Budget.Evaluations(200)
            )
            .Front;
        Assert.Equal(
            [points[1], points[0], points[3]],
            new[] { front.Knee(), front.Weighted(0.9), front.Weighted(0.1) }.Select(point => point.Values)
        );
    }

    /// <summary>A proposal's bound must never exceed its cost, and its cost must be that of its genes, whatever was accepted before.</summary>
    private static void AssertWalks(Problem problem, int moves)
    {
        var (space, plain, random) = (problem.CreateSpace(), problem.CreateSpace(), new RandomStream(1));
        Assert.All(space.Starts(), start => Assert.Empty(problem.Check(plain.Decode(start)!).Faults));
        foreach (var walk in space.CreateOpeners().Select(opener => opener.Walk).Append(space.CreateWalk()))
        {
            walk.Start(space.Sample(random));
            for (int move = 0; move < moves; move++)
            {
                var bound = walk.Propose(random, random.NextDouble());
                if (random.Chance(0.2))
                    continue;
                var cost = walk.Evaluate();
                Assert.True(bound.WeaklyDominates(cost), $"{walk}: {bound} is no bound on {cost}");
                Assert.Equal(plain.Evaluate(walk.Genes), cost);
                if (move % 50 == 0)
                    Assert.Empty(problem.Check(plain.Decode(walk.Genes)!).Faults);
                (random.Chance(0.5) ? walk.Accept : (Action)walk.Reject)();
            }
        }
    }
}
