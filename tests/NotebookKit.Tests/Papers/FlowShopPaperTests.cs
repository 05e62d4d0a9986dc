namespace NotebookKit.Tests;

public class FlowShopPaperTests
{
    [Fact]
    public void The_hypervolume_has_its_worked_values()
    {
        Point corner = (1.2, 1.2);
        Assert.Equal(0.44, Indicators.Hypervolume([(0, 1), (1, 0)], corner), 1e-12);
        Assert.Equal(0.815, Indicators.Hypervolume([(0, 1), (1, 0), (0.25, 0.5)], corner), 1e-12);
    }

    [Fact]
    public void Arithmetic_confirms_the_averages_and_finds_the_known_slips()
    {
        var claims = FlowShopClaims.Arithmetic().ToLookup(claim => claim.Verdict);

        string[] misprints =
        [
            "12 sizes",
            "C, SL, W",
            "0.67 with it",
            "0.81 for 0.5",
            "gives 2",
            "tardiness 20",
            "1 of a",
        ];
        Assert.Equal(["10 averages", "PACSA"], claims[Verdict.Matches].Select(claim => claim.Ours));
        Assert.Equal(misprints, claims[Verdict.Differs].Select(claim => claim.Ours), (part, ours) =>
            ours.Contains(part)
        );
        Assert.All(claims[Verdict.Differs], claim => Assert.Equal(ClaimKind.Misprint, claim.Kind));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(-0.5)]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(1)]
    public void Contours_lie_where_their_probability_holds(double lambda)
    {
        var annealer = new FlowAnnealer(AcceptanceRule.Parameterised) { Lambda = lambda };

        var probabilities =
            from row in FlowShopPaper.Contours(annealer).Rows()
            let change = new Point(row.Number("makespan change"), row.Number("tardiness change"))
            select Math.Round(annealer.Acceptance(change, 100), 9);

        Assert.Equal([0.9, 0.6, 0.3], probabilities.Distinct());
    }

    [Fact]
    public void The_runs_can_support_PACSA_or_cast_doubt_on_it_but_never_refute_it()
    {
        Assert.Equal(Stance.Supported, StanceOnPacsa(temperatures: [60, 700, 700, 1e6]));
        Assert.Equal(Stance.Doubted, StanceOnPacsa(temperatures: [1e6, 700, 300, 60]));
    }

    [Fact]
    public void A_study_is_named_by_the_reading_that_it_was_run_under()
    {
        static string? ReadingOf(FlowAnnealer annealer, Budget budget, StageMachines machines = StageMachines.Constant)
        {
            var study = new Experiment([FlowShop.Taillard(1, machines)], FlowShopPaper.Algorithms(annealer));
            return FlowShopClaims.Conclusion((study with { Runs = 1, Budget = budget }).Run()).Single().Reading;
        }

        var pacsa = new FlowAnnealer(AcceptanceRule.Parameterised);
        var (estimate, third, _) = FlowShopPaper.Budgets(Scale.Quick);
        Assert.Equal("our estimate of the budget", ReadingOf(pacsa, estimate));
        Assert.Equal("random keys and a third of that budget", ReadingOf(pacsa with { RandomKeys = true }, third));
        Assert.Equal("one machine a stage", ReadingOf(pacsa, estimate, StageMachines.One));
        Assert.Equal("weight=0.5 and 99 evaluations", ReadingOf(pacsa with { Weight = 0.5 }, Budget.Evaluations(99)));
    }

    /// <summary>Runs the same annealer under each label of the published ranking. A hotter one does worse.</summary>
    private static Stance StanceOnPacsa(double[] temperatures)
    {
        static FlowAnnealer Annealer(string label, double temperature) =>
            new(AcceptanceRule.Linear)
            {
                Label = label,
                InitialTemperature = temperature,
                Cooling = 0.9999,
            };

        var solvers = FlowShopPaper.Annealers.Select(annealer => annealer.Label).Zip(temperatures, Annealer);
        var shops = Enumerable.Range(1, 30).Select(number => FlowShop.Generate(20, 5, number, StageMachines.One));
        var results = new Experiment(shops, solvers) { Runs = 1, Budget = Budget.Evaluations(5000) }.Run();
        var claims = new Claims("flow-shop", Scale.Paper, seed: 1, FlowShopClaims.Conclusion(results));
        return claims.Findings[0].ByReading[^1].Stance;
    }
}
