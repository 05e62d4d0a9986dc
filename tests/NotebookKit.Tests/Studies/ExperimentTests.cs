namespace NotebookKit.Tests;

public class ExperimentTests
{
    private static readonly Experiment Small = new(
        JobShop.Lawrence(2, 3),
        [new Nsga2 { Population = 20, Label = "good" }, new RandomSearch()]
    )
    {
        Runs = 6,
        Budget = Budget.Evaluations(3000),
    };

    private static readonly Results SmallResults = Small.Run();

    [Fact]
    public void The_thread_count_changes_nothing_even_when_all_times_tie()
    {
        var tiedJobs = JobShop.Lawrence(2).Jobs.Select(job => job with { Times = [.. job.Times.Select(_ => 5)] });
        Solver[] solvers = [new Nsga(), new Nsga2(), new Spea(), new Spea2(), new Auto(), JobShopPaper.Preferred];
        var experiment = new Experiment([new JobShop(tiedJobs)], solvers)
        {
            Runs = 3,
            Budget = Budget.Evaluations(2000),
        };

        var onOne = (experiment with { Threads = 1 }).Run();
        var onFour = (experiment with { Threads = 4 }).Run();

        static string Outcome(Run run) =>
            $"{run.Solver} {run.Seed} {string.Join(' ', run.Front.SelectMany(solution => solution.Genes))}";
        Assert.Equal(onOne.Runs.Select(Outcome), onFour.Runs.Select(Outcome));
    }

    [Fact]
    public void A_seed_depends_on_the_root_the_instance_and_the_replicate_alone()
    {
        var smaller = (Small with { Problems = [JobShop.Lawrence(3)], Solvers = [new Spea()], Runs = 2 }).Run();
        var otherRoot = (Small with { Seed = 2 }).Run();

        Assert.Equal(Seeds(SmallResults.RunsOf("la03", "good").Take(2)), Seeds(smaller.Runs));
        Assert.Equal(24, Seeds(SmallResults.Runs).Union(Seeds(otherRoot.Runs)).Count());
    }

    [Fact]
    public void A_runs_seed_repeats_it_outside_the_experiment()
    {
        foreach (var run in SmallResults.Runs)
            Assert.Equal(run.Front.Points, run.Solver.Solve(run.Problem, run.Budget, run.Seed).Front.Points);
    }

    [Fact]
    public void The_runs_on_an_instance_are_scored_on_one_scale()
    {
        var runsOnInstance = SmallResults.Runs.Where(run => run.Problem.Name == "la02");
        var bounds = Bounds.Of(runsOnInstance.SelectMany(run => run.Front.Points));
        double Hypervolume(Run run) => Indicators.Hypervolume(bounds.Normalise(run.Front.Points), (1.1, 1.1));

        var expected = SmallResults.RunsOf("la02", "random").Select(Hypervolume);
        Assert.Equal(expected, SmallResults.Scores("la02", "random", Indicator.Hypervolume));
    }

    [Theory]
    [InlineData(Indicator.Hypervolume)]
    [InlineData(Indicator.HypervolumeGap)]
    [InlineData(Indicator.EpsilonMultiplicative)]
    [InlineData(Indicator.EpsilonAdditive)]
    [InlineData(Indicator.R2)]
    [InlineData(Indicator.Igd)]
    [InlineData(Indicator.IgdPlus)]
    public void The_better_solver_wins_the_comparison(Indicator indicator)
    {
        var adjusted = SmallResults.Pairwise(indicator).Numbers("holm");

        Assert.Equal(["best", "", "best", ""], SmallResults.Compare(indicator).Column("best"));
        Assert.Equal([true, false, true, false], adjusted.Select(p => p < 0.05));
    }

    [Fact]
    public void The_better_solver_finds_the_whole_reference_front() =>
        Assert.Equal([100, 0, 100, 0], SmallResults.Contributions().Numbers("percent"));

    [Fact]
    public void A_comparison_states_its_budgets_and_scaling() =>
        Assert.Contains("6 runs each, of 3,000 evaluations. Objectives are scaled", SmallResults.Compare().Note);

    [Fact]
    public void A_frame_has_a_row_for_each_run_and_a_column_for_each_indicator()
    {
        var frame = SmallResults.ToDataFrame(Indicator.Spacing, Indicator.Spread);

        Assert.Equal(24, frame.Rows.Count);
        Assert.Equal(9, frame.Columns.Count);
    }

    [Fact]
    public void Unequal_budgets_are_warned_of()
    {
        var results = (Small with { Budget = Budget.Iterations(5) }).Run();

        Assert.Contains("budgets are unequal", results.Compare().Note);
    }

    [Fact]
    public void A_stopped_study_keeps_only_its_finished_runs()
    {
        using var stop = new CancellationTokenSource();
        int evaluations = 0;
        var problem = Problem.Permutation("stops", 3, new("a"), new("b"), order =>
        {
            evaluations++;
            if (evaluations == 25)
                stop.Cancel();
            return (order[0], order[1]);
        });
        var experiment = new Experiment([problem], [new RandomSearch()])
        {
            Budget = Budget.Evaluations(10),
            Threads = 1,
        };

        var results = experiment.Run(stop.Token);

        Assert.Equal(2, results.Runs.Count);
        Assert.False(results.Complete);
        Assert.StartsWith("Incomplete: 2 of 10", results.ToTable().Note);
    }

    [Fact]
    public void If_every_run_throws_the_exception_reaches_the_caller()
    {
        var problem = Problem.Permutation("throws", 3, new("a"), new("b"), _ => throw new TimeoutException());

        Assert.Throws<TimeoutException>(() => new Experiment([problem], [new Auto()]).Run());
    }

    [Fact]
    public void A_plan_says_which_shards_are_still_missing()
    {
        var plan = (Small with { Shard = (2, 3) }).Plan();
        Assert.Equal(24, plan.Count);
        Assert.Empty(plan.ToResults().Runs);

        var results = plan.Run();

        Assert.Equal(8, results.Runs.Count);
        Assert.Equal([1, 3], plan.MissingShards(3));
        Property.Refused(() => plan.MissingShards(0), "the number of shards");
    }

    [Fact]
    public void Mistakes_are_named()
    {
        var twins = Small with { Solvers = [new Auto(), new Auto()] };
        var empty = Small with { Problems = [] };

        Property.Refused(() => twins.Run(), "Two solvers are called 'auto'", "Label");
        Property.Refused(() => empty.Run(), "no instance");
        Property.Refused(() => SmallResults.Front("la2"), "Did you mean 'la02'", "la02, la03");
        Property.Refused(() => SmallResults.Front("la02", "bad"), "good, random");
    }

    private static IEnumerable<long> Seeds(IEnumerable<Run> runs) => runs.Select(run => run.Seed);
}
