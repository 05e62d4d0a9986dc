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
        var (accepted, tried) = (new Mosa().Solve(Example), new Mosa { CountTrials = true }.Solve(Example));
        Assert.Equal((100, 1 + 2 * 5 + 100 * 100), (tried.Iterations, tried.Evaluations));
        Assert.InRange(accepted.Evaluations, tried.Evaluations + 1, 11 + 100 * 2000);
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
        Assert.Equal(
            Math.Ceiling(Math.Log(0.01 / (either ? Math.Min(first, second) : Math.Max(first, second)), 0.95)),
            mosa.Solve(Example, seed: 3).Iterations
        );
    }

    [Fact]
    public void Initial_temperatures_accept_a_mean_change_95_times_in_100()
    {
        // Swapping the only two works always changes Z1 by 1 and Z2 by nothing.
        var plant = new SteelPlant([Example.Groups[0]], [new([1], 0, 9, 1, []), new([2], 0, 9, 1, [])]);
        Assert.Equal(new Point(1 / -Math.Log(0.95), 1), new Mosa().InitialTemperatures(plant));
        Assert.True(
            new Mosa { Samples = 200, Sample = TemperatureSample.RandomPairs }
                .InitialTemperatures(Example)
                .First
                > 2
                    * new Mosa { Samples = 200 }
                        .InitialTemperatures(Example)
                        .First
        );
    }

    [Fact]
    public void An_idle_archive_ends_the_run_when_asked() =>
        Assert.Equal(
            RunStatus.Done,
            new Mosa
            {
                IdleSeconds = 0.05,
                Moves = 100_000_000,
                CoolFully = true,
            }
                .Solve(Example)
                .Status
        );

    [Fact]
    public void Keeping_ties_accepts_more() =>
        Assert.True(
            new Mosa { KeepTies = true, CoolFully = true }
                .Solve(Example, seed: 2)
                .Evaluations
                != new Mosa { CoolFully = true }
                    .Solve(Example, seed: 2)
                    .Evaluations
        );

    [Fact]
    public void Under_hard_due_dates_no_late_schedule_is_returned() =>
        Assert.All(new Solver[] { new Mosa(), new Nsga2(), new Auto() }, solver =>
        {
            Property.AssertSound(
                solver.Solve(Example with { DueDates = DueDates.Hard }, Budget.Evaluations(50_000)).Front
            );
            var hopeless = solver.Solve(
                new SteelPlant(Example.Groups, Example.Works.Select(work => work with { Due = 1 }))
                {
                    DueDates = DueDates.Hard,
                },
                Budget.Evaluations(500)
            );
            Assert.Equal((0, 0), (hopeless.Front.Count, hopeless.History.Count));
        });
}
