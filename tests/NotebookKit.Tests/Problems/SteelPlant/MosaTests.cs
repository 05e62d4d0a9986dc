namespace NotebookKit.Tests;

public class MosaTests
{
    private static readonly SteelPlant Example = SteelPlant.Example;

    [Fact]
    public void Acceptance_adds_the_exponents_first()
    {
        Assert.Equal(0.670320, Mosa.Acceptance((10, -4), (20, 40)), 1e-6);
        Assert.Equal(1, Mosa.Acceptance((1e6, -2e6), (1, 1)));
    }

    [Fact]
    public void The_defaults_make_a_hundred_temperatures_of_a_hundred_moves()
    {
        // One starting solution, and five pairs of samples.
        const int opening = 1 + 2 * 5;
        var countingTrials = new Mosa { CountTrials = true }.Solve(Example);
        Assert.Equal(100, countingTrials.Iterations);
        Assert.Equal(opening + 100 * 100, countingTrials.Evaluations);

        var countingAccepted = new Mosa().Solve(Example);
        Assert.InRange(countingAccepted.Evaluations, countingTrials.Evaluations + 1, opening + 100 * 2000);
    }

    [Theory]
    [InlineData(false), InlineData(true)]
    public void Cooling_fully_ends_at_the_final_temperature(bool either)
    {
        var mosa = new Mosa
        {
            CoolFully = true,
            EitherCold = either,
            CountTrials = true,
        };
        var (first, second) = mosa.InitialTemperatures(Example, seed: 3);
        double deciding = either ? Math.Min(first, second) : Math.Max(first, second);
        double coolings = Math.Ceiling(Math.Log(0.01 / deciding, 0.95));
        Assert.Equal(coolings, mosa.Solve(Example, seed: 3).Iterations);
    }

    [Fact]
    public void Initial_temperatures_accept_a_mean_change_95_times_in_100()
    {
        // Swapping the only two works always changes Z1 by 1 and Z2 by nothing.
        var plant = new SteelPlant([Example.Groups[0]], [new([1], 0, 9, 1, []), new([2], 0, 9, 1, [])]);
        Assert.Equal(new Point(1 / -Math.Log(0.95), 1), new Mosa().InitialTemperatures(plant));
    }

    [Fact]
    public void Random_pairs_start_hotter_than_neighbours()
    {
        var neighbours = new Mosa { Samples = 200 };
        var randomPairs = neighbours with { Sample = TemperatureSample.RandomPairs };
        Assert.True(randomPairs.InitialTemperatures(Example).First > 2 * neighbours.InitialTemperatures(Example).First);
    }

    [Fact]
    public void An_idle_archive_ends_the_run_when_asked()
    {
        var mosa = new Mosa
        {
            IdleSeconds = 0.05,
            Moves = 100_000_000,
            CoolFully = true,
        };
        Assert.Equal(RunStatus.Done, mosa.Solve(Example).Status);
    }

    [Fact]
    public void Keeping_ties_changes_what_is_accepted()
    {
        var plain = new Mosa { CoolFully = true };
        var keepingTies = plain with { KeepTies = true };
        Assert.NotEqual(plain.Solve(Example, seed: 2).Evaluations, keepingTies.Solve(Example, seed: 2).Evaluations);
    }

    [Fact]
    public void Under_hard_due_dates_no_late_schedule_is_returned()
    {
        var hard = Example with { DueDates = DueDates.Hard };
        var dueAtOnce = Example.Works.Select(work => work with { Due = 1 });
        var hopeless = new SteelPlant(Example.Groups, dueAtOnce) { DueDates = DueDates.Hard };
        Solver[] solvers = [new Mosa(), new Nsga2(), new Auto()];
        Assert.All(solvers, solver =>
        {
            Property.AssertSound(solver.Solve(hard, Budget.Evaluations(50_000)).Front);
            var run = solver.Solve(hopeless, Budget.Evaluations(500));
            Assert.Empty(run.Front);
            Assert.Empty(run.History);
        });
    }

    [Fact]
    public void A_random_walk_has_a_point_for_its_start_and_for_each_swap()
    {
        var walk = Mosa.RandomWalk(Example, swaps: 50, seed: 4);
        Assert.Equal(51, walk.Count);
        Assert.Equal(walk, Mosa.RandomWalk(Example with { DueDates = DueDates.Hard }, swaps: 50, seed: 4));

        var oneWork = new SteelPlant(Example.Groups, Example.Works.Take(1));
        Assert.Single(Mosa.RandomWalk(oneWork, swaps: 50));
        Property.Refused(() => Mosa.RandomWalk(Example, swaps: -1), "swaps is -1");
    }
}
