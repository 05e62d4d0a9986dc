namespace NotebookKit.Tests;

public class MoglsTests
{
    private const int Population = 60;
    private const int Children = 50;
    private const int TabuTrials = 10;
    private const int Generations = 10;

    [Theory]
    [InlineData(0, Population + Generations * Children)]
    [InlineData(1, Population + Generations * (Children + Population * TabuTrials))]
    public void A_generation_evaluates_its_children_and_its_tabu_trials(double localSearch, int evaluations)
    {
        var mogls = new Mogls { LocalSearch = localSearch };
        var run = mogls.Solve(Kiln.StandIn, Budget.Iterations(Generations));
        Assert.Equal(evaluations, run.Evaluations);
    }

    [Fact]
    public void Without_mutation_the_dependent_reading_makes_no_tabu_trial()
    {
        var mogls = new Mogls { Mutation = 0, TabuNeedsMutation = true };
        var run = mogls.Solve(Kiln.StandIn, Budget.Iterations(Generations));
        Assert.Equal(Population + Generations * Children, run.Evaluations);
    }

    [Fact]
    public void Every_reading_gives_sound_fronts_even_when_all_pairs_are_tabu()
    {
        var kilns = KilnTests.Random(jobs: 8);
        var budgets = Gen.Int[1, 900];
        var cases = Gen.Select(kilns, Gen.Enum<TabuMove>(), Gen.Enum<DecisionRule>(), Gen.Bool, Gen.Bool, budgets);
        cases.Holds(
            sample =>
            {
                var (kiln, move, rule, keepTies, finalPopulation, evaluations) = sample;
                var mogls = new Mogls
                {
                    TabuMove = move,
                    Aggregation = rule,
                    KeepTies = keepTies,
                    FinalPopulation = finalPopulation,
                };
                Property.AssertSound(mogls.Solve(kiln, Budget.Evaluations(evaluations)).Front);
            },
            count: 150
        );
    }

    [Theory]
    [InlineData(DecisionRule.Mean, 0.65)]
    [InlineData(DecisionRule.Minimum, 0.5)]
    [InlineData(DecisionRule.Product, 0.4)]
    [InlineData(DecisionRule.ProbabilisticSum, 0.9)]
    [InlineData(DecisionRule.OrderedWeighted, 0.725)]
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
        var settings = KilnPaper.Settings(new Mogls { StopAt = 737.0 / 900 }, 1);
        var results = new Experiment([Kiln.StandIn], settings) { Runs = 3 }.Run();
        double MeanEvaluations(string solver) => results.RunsOf("stand-in", solver).Average(run => run.Evaluations);

        var effort = KilnPaper.Effort(results);
        Assert.Equal(Enumerable.Repeat(1.0, 16), effort.Numbers("reached"));
        Assert.Equal(results.Solvers.Select(MeanEvaluations), effort.Numbers("expected evaluations"));
    }

    [Fact]
    public void Too_many_elites_are_refused() =>
        Property.Refused(() => new Mogls { Population = 10 }.Solve(Kiln.StandIn), "elites is 10", "population of 10");
}
