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

    [Fact]
    public void The_thread_count_changes_nothing_even_when_all_times_tie()
    {
        var shop = new JobShop(
            JobShop.Lawrence(2).Jobs.Select(job => job with { Times = [.. job.Times.Select(_ => 5)] })
        );
        var experiment = new Experiment(
            [shop],
            [new Nsga(), new Nsga2(), new Spea(), new Spea2(), new Auto(), JobShopPaper.Preferred]
        )
        {
            Runs = 3,
            Budget = Budget.Evaluations(2000),
        };
        string[] Bytes(int threads) =>
            [
                .. (experiment with { Threads = threads })
                    .Run()
                    .Runs.Select(run =>
                        $"{run.Solver} {run.Seed} {string.Join(' ', run.Front.SelectMany(s => s.Genes))}"
                    ),
            ];
        Assert.Equal(Bytes(1), Bytes(4));
    }

    [Fact]
    public void A_seed_depends_on_the_root_the_instance_and_the_replicate_alone()
    {
        var (results, alone) = (
            Small.Run(),
            (Small with { Problems = [JobShop.Lawrence(3)], Solvers = [new Spea()], Runs = 2 }).Run()
        );
        Assert.Equal(
            results.RunsOf("la03", "good").Take(2).Select(run => run.Seed),
            alone.Runs.Select(run => run.Seed)
        );
        Assert.Equal(24, results.Runs.Concat((Small with { Seed = 2 }).Run().Runs).DistinctBy(run => run.Seed).Count());
        Assert.All(results.Runs, run =>
            Assert.Equal(run.Front.Points, run.Solver.Solve(run.Problem, run.Budget, run.Seed).Front.Points)
        );
    }

    [Fact]
    public void Runs_are_scored_on_one_scale_and_compared()
    {
        var results = Small.Run();
        var bounds = Bounds.Of(
            results.Runs.Where(run => run.Problem.Name == "la02").SelectMany(run => run.Front.Points)
        );
        Assert.Equal(
            results
                .RunsOf("la02", "random")
                .Select(run => Indicators.Hypervolume(bounds.Normalise(run.Front.Points), (1.1, 1.1))),
            results.Scores("la02", "random", Indicator.Hypervolume)
        );
        Assert.All(
            [
                Indicator.Hypervolume,
                Indicator.HypervolumeGap,
                Indicator.EpsilonMultiplicative,
                Indicator.EpsilonAdditive,
                Indicator.R2,
                Indicator.Igd,
                Indicator.IgdPlus,
            ],
            indicator =>
            {
                Assert.Equal(["best", "", "best", ""], results.Compare(indicator).Column("best"));
                Assert.Equal(
                    [true, false, true, false],
                    results.Pairwise(indicator).Numbers("holm").Select(p => p < 0.05)
                );
            }
        );
        Assert.Equal([100, 0, 100, 0], results.Contributions().Numbers("percent"));
        Assert.Contains("6 runs each, of 3,000 evaluations. Objectives are scaled", results.Compare().Note);
        Assert.Equal(
            (24, 9),
            (
                results.ToDataFrame(Indicator.Spacing, Indicator.Spread).Rows.Count,
                results.ToDataFrame(Indicator.Spacing, Indicator.Spread).Columns.Count
            )
        );
    }

    [Fact]
    public void Unequal_budgets_are_warned_of() =>
        Assert.Contains("budgets are unequal", (Small with { Budget = Budget.Iterations(5) }).Run().Compare().Note);

    [Fact]
    public void A_stopped_study_keeps_only_its_finished_runs()
    {
        using var stop = new CancellationTokenSource();
        int calls = 0;
        var problem = Problem.Permutation("stops", 3, new("a"), new("b"), order =>
        {
            if (++calls == 25)
                stop.Cancel();
            return (order[0], order[1]);
        });
        var results = new Experiment([problem], [new RandomSearch()])
        {
            Budget = Budget.Evaluations(10),
            Threads = 1,
        }.Run(stop.Token);
        Assert.Equal((2, false), (results.Runs.Count, results.Complete));
        Assert.StartsWith("Incomplete: 2 of 10", results.ToTable().Note);
    }

    [Fact]
    public void If_every_run_throws_the_exception_reaches_the_caller() =>
        Assert.Throws<TimeoutException>(() =>
            new Experiment(
                [Problem.Permutation("throws", 3, new("a"), new("b"), _ => throw new TimeoutException())],
                [new Auto()]
            ).Run()
        );

    [Fact]
    public void Mistakes_are_named()
    {
        Property.Refused(
            () => (Small with { Solvers = [new Auto(), new Auto()] }).Run(),
            "Two solvers are called 'auto'",
            "Label"
        );
        Property.Refused(() => (Small with { Problems = [] }).Run(), "no instance");
        Property.Refused(() => Small.Run().Front("la2"), "Did you mean 'la02'", "la02, la03");
        Property.Refused(() => Small.Run().Front("la02", "bad"), "good, random");
    }
}
