namespace NotebookKit.Tests;

public class AutoTests
{
    /// <summary>A kind and an instance for each walk and opener.</summary>
    public static TheoryData<string, string> Instances =>
        new()
        {
            { "job-shop", "la21" },
            { "kiln", "jobs60" },
            { "steel-plant", "paper" },
            { "steel-plant", "works30" },
            { "flow-shop", "ta031" },
            { "flow-shop", "ta031-one" },
            { "open-shop", "4x4-d" },
            { "open-shop", "10x5-d" },
        };

    [Theory]
    [MemberData(nameof(Instances))]
    public void A_seed_gives_the_same_run_on_any_number_of_threads(string kind, string instance)
    {
        var problem = Catalogue.Problem(kind, instance);
        var budget = Budget.Evaluations(150_001);
        var alone = new Auto { Threads = 1 }.Solve(problem, budget, seed: 3);
        var shared = new Auto { Threads = 5 }.Solve(problem, budget, seed: 3);

        Assert.Equal(150_001, alone.Evaluations);
        Assert.Equal(150_001, shared.Evaluations);
        Assert.Equal(History(alone), History(shared));
        Assert.Equal(Genes(alone), Genes(shared));

        static IEnumerable<(long, Point)> History(Run run) =>
            run.History.Select(step => (step.Evaluations, step.Values));
        static IEnumerable<int> Genes(Run run) => run.Front.SelectMany(solution => solution.Genes);
    }

    [Fact]
    public void A_tiny_problem_is_evaluated_about_as_often_as_the_run_says()
    {
        int calls = 0;
        var problem = Problem.Permutation("counted", 9, new("a"), new("b"), order =>
        {
            calls++;
            return (order[0] * order[3] + order[5], order[1] * order[2] - order[0]);
        });
        var run = new Auto { Threads = 1 }.Solve(problem, Budget.Evaluations(50_000));

        Assert.Equal(50_000, run.Evaluations);
        // Each episode first decodes the solution that it starts from.
        Assert.InRange(calls, 50_000, 50_200);
    }

    [Fact]
    public void The_whole_front_of_each_tiny_instance_is_found()
    {
        Problem[] problems =
        [
            JobShop.Named("ft06"),
            Kiln.StandIn,
            SteelPlant.Example,
            FlowShopPaper.Tiny,
            OpenShopPaper.Tiny,
            .. OpenShopPaper.Small(),
        ];
        Assert.All(problems, problem =>
        {
            Solver exact = problem is FlowShop ? new AllPermutations() : new ExactSolver();
            var run = new Auto().Solve(problem, Budget.Evaluations(200_000));
            Assert.Equal(exact.Solve(problem).Front.Points, run.Front.Points);
        });
    }

    [Fact]
    public void An_objective_that_does_not_repeat_is_not_believed()
    {
        int calls = 0;
        var problem = Problem.Permutation("shaky", 100, new("a"), new("b"), order =>
        {
            int drift = Interlocked.Increment(ref calls);
            return (order[0] - drift, order[1]);
        });
        var auto = new Auto { Threads = 2 };
        Property.Refused(() => auto.Solve(problem, Budget.Evaluations(9000)), "shaky gave two values", "Threads = 1");
    }

    [Fact]
    public void Choices_from_a_front_follow_their_rules()
    {
        Point[] points = [(0, 100), (2, 30), (6, 28), (10, 0)];
        var problem = Problem.Permutation("four", 4, new("a"), new("b"), order => points[order[0]]);
        var front = new Auto().Solve(problem, Budget.Evaluations(200)).Front;

        Assert.Equal(points[1], front.Knee().Values);
        Assert.Equal(points[0], front.Weighted(0.9).Values);
        Assert.Equal(points[3], front.Weighted(0.1).Values);
    }
}
