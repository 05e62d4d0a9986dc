namespace NotebookKit.Tests;

public class SweepTests
{
    [Fact]
    public void A_grid_has_every_combination_and_labels_each()
    {
        var grid = Sweep
            .Of(new Nsga2 { Crossover = 0.5 })
            .Over(s => s.Population, 50, 200)
            .Over(s => s.Mutation, 0.01, 0.1);

        string[] labels =
        [
            "nsga2 (crossover=0.5, population=50, mutation=0.01)",
            "nsga2 (crossover=0.5, population=50, mutation=0.1)",
            "nsga2 (crossover=0.5, population=200, mutation=0.01)",
            "nsga2 (crossover=0.5, population=200, mutation=0.1)",
        ];
        Assert.Equal(labels, grid.Select(solver => solver.Label));
    }

    [Fact]
    public void A_Latin_hypercube_uses_each_part_of_each_range_once()
    {
        var sweep = Sweep
            .Of(new Spea2())
            .Between(s => s.Population, 10, 89)
            .Between(s => s.Mutation, 1e-8, 1, logarithmic: true)
            .Over(s => s.ArchiveSize, null, 5);

        void Check(long seed)
        {
            var sample = sweep.Sample(8, seed);
            var tens = sample.Select(solver => solver.Population / 10);
            var decades = sample.Select(solver => 8 + Math.Log10(solver.Mutation));
            Assert.Equal(Enumerable.Range(1, 8), tens.Order());
            foreach (var (part, decade) in decades.Order().Index())
                Assert.InRange(decade, part - 0.001, part + 1.001);
            Assert.Equal(4, sample.Count(solver => solver.ArchiveSize is null));
        }
        Gen.Long.Holds(Check, count: 30);
    }

    [Fact]
    public void Swept_readings_meet_the_same_seeds_and_become_columns()
    {
        var problems = Sweep.Of(JobShop.Lawrence(2, 3)).Over(s => s.FlowTime, Enum.GetValues<FlowTime>());
        var solvers = Sweep.Of(new Nsga2()).Over(s => s.Population, 4, 8);

        var results = new Experiment(problems, solvers) { Runs = 1, Budget = Budget.Evaluations(20) }.Run();

        var table = results.ToTable();
        Assert.Equal(["la02 (flow-time=from-zero)", "la02 (flow-time=from-first-start)"], results.Instances.Take(2));
        Assert.Equal(2, results.Runs.DistinctBy(run => run.Seed).Count());
        Assert.Equal(["instance", "solver", "flow-time", "population", "run"], table.Columns.Take(5));
        Assert.Equal([4, 8, 4, 8, 4, 8, 4, 8], table.Numbers("population"));
    }

    [Fact]
    public void A_race_drops_the_weak_early_and_keeps_the_strong()
    {
        Solver[] candidates =
        [
            new RandomSearch(),
            new Nsga2 { Population = 20, Label = "one" },
            new Nsga2 { Population = 20, Label = "twin" },
            new Nsga2 { Population = 1500, Label = "too large" },
        ];

        var race = new Race(JobShop.Lawrence(16, 17), candidates, Budget.Evaluations(2000)) { Rounds = 8 }.Run();

        Assert.Equal(["one", "twin"], race.Survivors.Select(solver => solver.Label));
        Assert.Equal([8, 8, 5, 5], race.Standings.Numbers("rounds"));
        Assert.Equal(26, race.Runs);
    }

    [Fact]
    public void Mistakes_are_refused_before_any_run()
    {
        var sweep = Sweep.Of(new Nsga2());

        Property.Refused(() => sweep.Over(s => s.Population, 50, 1), "population is 1");
        Property.Refused(() => sweep.Over(s => 2 * s.Population, 50), "s => s.Population");
        Property.Refused(() => _ = sweep.Between(s => s.Mutation, 0, 1).ToList(), "number of samples");
        Property.Refused(() => sweep.Between(s => s.Mutation, 0, 1, logarithmic: true), "above 0");
    }
}
