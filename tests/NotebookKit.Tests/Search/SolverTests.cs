namespace NotebookKit.Tests;

/// <summary>What every solver promises.</summary>
public class SolverTests
{
    private static readonly JobShop La02 = JobShop.Lawrence(2);

    public static TheoryData<string> General => ["auto", "nsga", "nsga2", "spea", "spea2", "random"];

    /// <summary>A problem, an instance and a solver, as the command line names them.</summary>
    public static TheoryData<string> All =>
        [
            .. from instance in (string[])
                ["job-shop la02", "kiln jobs60", "steel-plant works20", "flow-shop ta011-variable", "open-shop 10x5-d"]
            from solver in General.Append<string>("paper")
            select $"{instance} {solver}",
            "job-shop la02 memetic-nsga",
            "job-shop la02 memetic-spea",
            "job-shop la02 memetic-spea2",
            "kiln stand-in mogls",
            "steel-plant works30 mosa",
            "flow-shop ta001 slsa",
            "flow-shop ta001-one csa",
            "flow-shop 30x3-2 wsa",
            "flow-shop ta021 immune-stand-in",
            "open-shop 10x5-d cmopso",
        ];

    [Theory, MemberData(nameof(All))]
    public void A_run_spends_exactly_its_evaluations_and_returns_checked_schedules(string name) =>
        Assert.All([1, 199, 201, 12_345], count =>
        {
            var run = Solve(name, Budget.Evaluations(count));
            Assert.Equal((count, RunStatus.Done), ((int)run.Evaluations, run.Status));
            Property.AssertSound(run.Front);
            Assert.Equal(
                1,
                Indicators.Coverage(run.BestAfter(count).Select(run.Problem.Minimised), run.Front.Minimised)
            );
        });

    [Theory, MemberData(nameof(All))]
    public void A_seed_decides_the_run(string name)
    {
        string Trace(long seed) =>
            string.Join(
                ' ',
                Solve(name, Budget.Evaluations(3000), seed).History.Select(step => (step.Evaluations, step.Values))
            );
        Assert.Equal(Trace(5), Trace(5));
        Assert.NotEqual(Trace(5), Trace(6));
    }

    [Theory, MemberData(nameof(All))]
    public void A_stopped_run_holds_the_best_so_far(string name) => Assert.All([0, 30], milliseconds =>
        {
            using var stop = new CancellationTokenSource(milliseconds);
            var run = Solve(name, Budget.Evaluations(long.MaxValue / 10_000), stop: stop.Token);
            Assert.True(run.Status == RunStatus.Cancelled || (milliseconds > 0 && run.Solver is Mosa));
            Assert.Equal(run.BestAfter(run.Evaluations), run.Front.Points);
            Property.AssertSound(run.Front);
        });

    [Theory, MemberData(nameof(All))]
    public void Budgets_in_seconds_and_iterations_end(string name)
    {
        Assert.True(Solve(name, Budget.Seconds(0.02)).Seconds >= 0.02);
        Assert.Equal(3, Solve(name, Budget.Iterations(3)).Iterations);
    }

    [Theory, MemberData(nameof(All))]
    public void Evaluating_allocates_nothing(string name)
    {
        long Bytes(int evaluations)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Solve(name, Budget.Evaluations(evaluations));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
        Bytes(5000);
        Assert.True(Bytes(55_000) - Bytes(5000) < 50_000 * 8);
    }

    [Theory, MemberData(nameof(General))]
    public void A_maximised_problem_given_as_a_lambda_is_solved(string name)
    {
        var problem = Problem.Permutation(
            "ends",
            4,
            new("first", Sense.Maximise, 10),
            new("last", Sense.Maximise),
            order => (order[0] / 10.0, order[^1])
        );
        var run = Catalogue.Solver(name, problem).Solve(problem, Budget.Evaluations(2000));
        Assert.Equal([(0.2, 3), (0.3, 2)], run.Front.Points);
        Assert.Equal([(-0.2, -3), (-0.3, -2)], run.Front.Minimised);
        Assert.Equal(run.Front.Points, run.BestAfter(2000));
    }

    [Theory]
    [InlineData("auto"), InlineData("nsga"), InlineData("nsga2"), InlineData("spea"), InlineData("spea2")]
    public void A_search_beats_random_sampling(string name)
    {
        var shop = JobShop.Lawrence(16);
        Assert.Equal(
            1,
            Indicators.Coverage(
                Catalogue.Solver(name, shop).Solve(shop, Budget.Evaluations(20_000)).Front.Points,
                new RandomSearch().Solve(shop, Budget.Evaluations(20_000)).Front.Points
            )
        );
    }

    [Fact]
    public void An_odd_population_makes_that_many_children() =>
        Assert.All(new Evolutionary[] { new Nsga(), new Nsga2(), new Spea(), new Spea2() }, solver =>
            Assert.Equal(7 * 11, (solver with { Population = 7 }).Solve(La02, Budget.Iterations(10)).Evaluations)
        );

    [Fact]
    public void A_solver_of_ones_own_needs_one_method()
    {
        var run = new HillClimber { Patience = 3 }.Solve(La02, Budget.Evaluations(500));
        Assert.Equal(("hill-climber (patience=3)", null), (run.Solver.Label, run.Solver.Revision));
        Property.AssertSound(run.Front);
    }

    [Fact]
    public void Bad_parameters_say_what_is_allowed()
    {
        Property.Refused(() => _ = new Nsga2 { Population = 1 }, "population is 1", "from 2 to 100000");
        Property.Refused(() => _ = new Spea2 { Crossover = double.NaN }, "crossover", "from 0 to 1");
        Property.Refused(() => _ = new Memetic(Selector.Nsga) { Cooling = 1 }, "cooling", "below 1");
        Property.Refused(
            () => _ = new Memetic(Selector.Nsga) { Decoder = JobShopDecoder.Strict },
            "active or nondelay"
        );
        Property.Refused(() => Budget.Evaluations(0), "evaluations is 0");
        Property.Refused(() => Budget.Seconds(double.PositiveInfinity), "seconds");
        Property.Refused(
            () => new Memetic(Selector.Spea).Solve(Problem.Permutation("mine", 3, new("a"), new("b"), _ => (0, 0))),
            "cannot solve mine"
        );
        Property.Refused(
            () => new Auto().Solve(Problem.Permutation("mine", 3, new("a"), new("b"), _ => (0, double.NaN))),
            "b is NaN"
        );
        Property.Refused(
            () =>
                Front.Union(
                    new Auto().Solve(La02, Budget.Evaluations(1)).Front,
                    new Auto().Solve(La02 with { FlowTime = FlowTime.FromFirstStart }, Budget.Evaluations(1)).Front
                ),
            "same readings"
        );
    }

    private static Run Solve(string names, Budget budget, long seed = 1, CancellationToken stop = default) =>
        names.Split(' ') is var words && Catalogue.Problem(words[0], words[1]) is var problem
            ? Catalogue.Solver(words[2], problem).Solve(problem, budget, seed, stop)
            : null!;

    private sealed record HillClimber : Solver
    {
        public int Patience { get; init; } = 10;

        protected override void Explore(Search search)
        {
            int[] genes = search.Space.Sample(search.Random);
            while (search.Running)
            {
                for (int i = 0; i < Patience; i++)
                    search.Space.Move(genes, search.Random);
                search.Evaluate(genes);
            }
        }
    }
}
