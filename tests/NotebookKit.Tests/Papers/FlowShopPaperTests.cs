namespace NotebookKit.Tests;

public class FlowShopPaperTests
{
    [Fact]
    public void The_hypervolume_has_its_worked_values()
    {
        Assert.Equal(0.44, Indicators.Hypervolume([(0, 1), (1, 0)], (1.2, 1.2)), 1e-12);
        Assert.Equal(0.815, Indicators.Hypervolume([(0, 1), (1, 0), (0.25, 0.5)], (1.2, 1.2)), 1e-12);
    }

    [Fact]
    public void Arithmetic_confirms_the_averages_and_finds_the_known_slips()
    {
        var claims = FlowShopClaims.Arithmetic().ToLookup(claim => claim.Verdict, claim => claim.Ours);
        Assert.Equal(
            ["1.110, 1.145, 1.090, 0.814, 0.857", "1.188, 1.127, 1.223, 1.348, 1.429"],
            claims[Verdict.Matches]
        );
        Assert.Equal(
            ["12", "C, SL, W", "0.670", "0.813 and 0.729", "2", "20", "misses 1 of the front"],
            claims[Verdict.Differs]
        );
    }

    [Fact]
    public void Contours_lie_where_their_probability_holds() => Assert.All([-1, -0.5, 0, 0.5, 1], (double lambda) =>
        {
            var annealer = new FlowAnnealer(AcceptanceRule.Parameterised) { Lambda = lambda };
            var points = FlowShopPaper
                .Contours(annealer)
                .Rows()
                .Select(row =>
                    Math.Round(
                        annealer.Acceptance((row.Number("makespan change"), row.Number("tardiness change")), 100),
                        9
                    )
                );
            Assert.Equal([0.9, 0.6, 0.3], points.Distinct());
        });

    [Fact]
    public void The_ranking_verdict_follows_the_runs()
    {
        // The same annealer under each label, hotter and so worse down the published ranking, and then the other way round.
        Verdict Judge(double[] heat)
        {
            var solvers = FlowShopPaper.Annealers.Zip(heat, (method, temperature) => new FlowAnnealer(
                    AcceptanceRule.Linear
                )
                {
                    Label = method.Label,
                    InitialTemperature = temperature,
                    Cooling = 0.9999,
                });
            var results = new Experiment(
                Enumerable.Range(1, 30).Select(i => FlowShop.Generate(20, 5, i, StageMachines.One)),
                solvers
            )
            {
                Runs = 1,
                Budget = Budget.Evaluations(5000),
            }.Run();
            return new Claims("flow-shop", Scale.Paper, 1, FlowShopClaims.Ranks(results))[0].Verdict;
        }
        Assert.Equal((Verdict.Consistent, Verdict.Differs), (Judge([60, 300, 700, 1e6]), Judge([1e6, 700, 300, 60])));
    }
}
