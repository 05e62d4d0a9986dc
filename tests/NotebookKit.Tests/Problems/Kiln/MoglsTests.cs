namespace NotebookKit.Tests;

public class MoglsTests
{
    [Theory]
    [InlineData(0, 60 + 10 * 50), InlineData(1, 60 + 10 * (50 + 60 * 10))]
    public void A_generation_evaluates_its_children_and_its_tabu_trials(double localSearch, int evaluations) =>
        Assert.Equal(
            evaluations,
            new Mogls { LocalSearch = localSearch }
                .Solve(Kiln.StandIn, Budget.Iterations(10))
                .Evaluations
        );

    [Fact]
    public void Without_mutation_the_dependent_reading_makes_no_tabu_trial() =>
        Assert.Equal(
            60 + 10 * 50,
            new Mogls { Mutation = 0, TabuNeedsMutation = true }
                .Solve(Kiln.StandIn, Budget.Iterations(10))
                .Evaluations
        );

    [Fact]
    public void Every_reading_gives_sound_fronts_even_when_all_pairs_are_tabu() =>
        Gen.Select(
                KilnTests.Random(8),
                Gen.Enum<TabuMove>(),
                Gen.Enum<DecisionRule>(),
                Gen.Bool,
                Gen.Bool,
                Gen.Int[1, 900]
            )
            .Holds(
                sample =>
                    Property.AssertSound(
                        new Mogls
                        {
                            TabuMove = sample.Item2,
                            Aggregation = sample.Item3,
                            KeepTies = sample.Item4,
                            FinalPopulation = sample.Item5,
                        }
                            .Solve(sample.Item1, Budget.Evaluations(sample.Item6))
                            .Front
                    ),
                150
            );

    [Theory]
    [
        InlineData(DecisionRule.Mean, 0.65),
        InlineData(DecisionRule.Minimum, 0.5),
        InlineData(DecisionRule.Product, 0.4),
        InlineData(DecisionRule.ProbabilisticSum, 0.9),
        InlineData(DecisionRule.OrderedWeighted, 0.725)
    ]
    public void Each_aggregation_has_its_value_and_leads_the_search_to_its_own_optimum(DecisionRule rule, double value)
    {
        var mogls = new Mogls { Aggregation = rule };
        Assert.Equal(value, mogls.Decision((0.5, 0.8)), 1e-12);
        double optimum = KilnPaper.Optimum(Kiln.StandIn, mogls);
        var run = (mogls with { StopAt = optimum }).Solve(Kiln.StandIn);
        Assert.Equal(optimum, run.Front.Points.Max(mogls.Decision));
        Assert.Equal(run.History[^1].Evaluations, run.Evaluations);
    }

    [Fact]
    public void Every_setting_of_table_1_reaches_the_stand_ins_optimum()
    {
        var results = new Experiment([Kiln.StandIn], KilnPaper.Settings(new Mogls { StopAt = 737.0 / 900 }, 1))
        {
            Runs = 3,
        }.Run();
        Assert.Equal(Enumerable.Repeat(1.0, 16), KilnPaper.Effort(results).Numbers("reached"));
        Assert.Equal(
            results.Solvers.Select(solver => results.RunsOf("stand-in", solver).Average(run => run.Evaluations)),
            KilnPaper.Effort(results).Numbers("expected evaluations")
        );
    }

    [Fact]
    public void Too_many_elites_are_refused() =>
        Property.Refused(() => new Mogls { Population = 10 }.Solve(Kiln.StandIn), "elites is 10", "population of 10");
}
