namespace NotebookKit.Tests;

/// <summary>What every solver promises.</summary>
public class SolverTests
{
    private static readonly JobShop La02 = JobShop.Lawrence(2);

    private static readonly string[] GeneralSolvers = ["auto", "nsga", "nsga2", "spea", "spea2", "random"];

    private static readonly string[] OneOfEachKind =
    [
        "job-shop la02",
        "kiln jobs60",
        "steel-plant works20",
        "flow-shop ta011-variable",
        "open-shop 10x5-d",
    ];

    public static TheoryData<string> General => [.. GeneralSolvers];

    /// <summary>A problem, an instance and a solver, as the command line names them.</summary>
    public static TheoryData<string> All =>
        [
            .. GeneralSolvers.SelectMany(OnEachKind),
            .. OnEachKind("paper"),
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
    public void A_run_spends_exactly_its_evaluations_and_returns_checked_schedules(string name)
    {
        foreach (int evaluations in new[] { 1, 199, 201, 12_345 })
        {
            var run = Solve(name, Budget.Evaluations(evaluations));
            Assert.Equal(evaluations, run.Evaluations);
            Assert.Equal(RunStatus.Done, run.Status);
            Property.AssertSound(run.Front);

            var recorded = run.BestAfter(evaluations).Select(run.Problem.Minimised);
            Assert.Equal(1, Indicators.Coverage(recorded, run.Front.Minimised));
        }
    }

    [Theory, MemberData(nameof(All))]
    public void A_seed_decides_the_run(string name)
    {
        string Trace(long seed)
        {
            var run = Solve(name, Budget.Evaluations(3000), seed);
            return string.Join(' ', run.History.Select(step => (step.Evaluations, step.Values)));
        }
        Assert.Equal(Trace(5), Trace(5));
        Assert.NotEqual(Trace(5), Trace(6));
    }

    [Theory, MemberData(nameof(All))]
    public void A_stopped_run_holds_the_best_so_far(string name)
    {
        var endless = Budget.Evaluations(long.MaxValue / 10_000);
        foreach (int milliseconds in new[] { 0, 30 })
        {
            using var stop = new CancellationTokenSource(milliseconds);
            var run = Solve(name, endless, stop: stop.Token);

            bool mayEndByItself = milliseconds > 0 && run.Solver is Mosa;
            Assert.True(run.Status == RunStatus.Cancelled || mayEndByItself);
            Assert.Equal(run.BestAfter(run.Evaluations), run.Front.Points);
            Property.AssertSound(run.Front);
        }
    }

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

        // The first run also pays for what is set up only once.
        Bytes(5000);
        long forFiftyThousandMore = Bytes(55_000) - Bytes(5000);
        Assert.True(forFiftyThousandMore < 50_000 * sizeof(long));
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
    [InlineData("auto")]
    [InlineData("nsga")]
    [InlineData("nsga2")]
    [InlineData("spea")]
    [InlineData("spea2")]
    public void A_search_beats_random_sampling(string name)
    {
        var budget = Budget.Evaluations(20_000);
        var searched = Solve($"job-shop la16 {name}", budget);
        var sampled = Solve("job-shop la16 random", budget);
        Assert.Equal(1, Indicators.Coverage(searched.Front.Points, sampled.Front.Points));
    }

    [Fact]
    public void An_odd_population_makes_that_many_children()
    {
        const int population = 7;
        const int generations = 10;
        Evolutionary[] solvers = [new Nsga(), new Nsga2(), new Spea(), new Spea2()];
        foreach (var solver in solvers)
        {
            var odd = solver with { Population = population };
            var run = odd.Solve(La02, Budget.Iterations(generations));
            Assert.Equal(population * (1 + generations), run.Evaluations);
        }
    }

    [Fact]
    public void A_solver_of_ones_own_needs_one_method()
    {
        var run = new HillClimber { Patience = 3 }.Solve(La02, Budget.Evaluations(500));
        Assert.Equal("hill-climber (patience=3)", run.Solver.Label);
        Assert.Null(run.Solver.Revision);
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
    }

    [Fact]
    public void A_papers_solver_refuses_another_problem()
    {
        var problem = Problem.Permutation("mine", 3, new("a"), new("b"), _ => (0, 0));
        Property.Refused(() => new Memetic(Selector.Spea).Solve(problem), "cannot solve mine");
    }

    [Fact]
    public void An_objective_that_is_not_a_number_is_refused()
    {
        var problem = Problem.Permutation("mine", 3, new("a"), new("b"), _ => (0, double.NaN));
        Property.Refused(() => new Auto().Solve(problem), "b is NaN");
    }

    [Fact]
    public void Fronts_under_different_readings_are_not_joined()
    {
        static Front FrontOf(JobShop shop) => new Auto().Solve(shop, Budget.Evaluations(1)).Front;
        var fromZero = FrontOf(La02);
        var fromFirstStart = FrontOf(La02 with { FlowTime = FlowTime.FromFirstStart });
        Property.Refused(() => Front.Union(fromZero, fromFirstStart), "same readings");
    }

    private static IEnumerable<string> OnEachKind(string solver) =>
        OneOfEachKind.Select(instance => $"{instance} {solver}");

    private static Run Solve(string names, Budget budget, long seed = 1, CancellationToken stop = default)
    {
        string[] words = names.Split(' ');
        var problem = Catalogue.Problem(kind: words[0], instance: words[1]);
        var solver = Catalogue.Solver(words[2], problem);
        return solver.Solve(problem, budget, seed, stop);
    }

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
