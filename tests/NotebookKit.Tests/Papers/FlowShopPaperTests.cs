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
        var ours = FlowShopClaims.Arithmetic().ToLookup(claim => claim.Verdict, claim => claim.Ours);

        string[] averages = ["1.110, 1.145, 1.090, 0.814, 0.857", "1.188, 1.127, 1.223, 1.348, 1.429"];
        string[] slips = ["12", "C, SL, W", "0.670", "0.813 and 0.729", "2", "20", "misses 1 of the front"];
        Assert.Equal(averages, ours[Verdict.Matches]);
        Assert.Equal(slips, ours[Verdict.Differs]);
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
    public void The_ranking_verdict_follows_the_runs()
    {
        Assert.Equal(Verdict.Consistent, VerdictOnRanking(temperatures: [60, 300, 700, 1e6]));
        Assert.Equal(Verdict.Differs, VerdictOnRanking(temperatures: [1e6, 700, 300, 60]));
    }

    /// <summary>Runs the same annealer under each label of the published ranking. A hotter one does worse.</summary>
    private static Verdict VerdictOnRanking(double[] temperatures)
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
        var claims = new Claims("flow-shop", Scale.Paper, seed: 1, FlowShopClaims.Ranks(results));
        return claims[0].Verdict;
    }
}
