namespace NotebookKit.Tests;

public class ThMethodTests
{
    [Theory]
    [
        InlineData(117.4, 166, 0.8986, 0.3404),
        InlineData(124.06, 150, 0.5082, 0.7173),
        InlineData(123.53, 156.45, 0.5393, 0.5654),
        InlineData(100, 200, 1, 0)
    ]
    public void Satisfactions_have_the_papers_values(double z1, double z2, double mu1, double mu2) =>
        Assert.Equal(
            (mu1, mu2),
            new Payoff((115.67, 138), (132.73, 180.45)).Satisfaction((z1, z2)) is var mu
                ? (Math.Round(mu.First, 4), Math.Round(mu.Second, 4))
                : default
        );

    [Theory]
    [
        InlineData(0, 0.5, 59, 0.5482),
        InlineData(0.5, 0.5, 59, 0.4057),
        InlineData(1, 0.5, 59, 0.2632),
        InlineData(0, 0.7, 57, 0.7),
        InlineData(0.5, 0.7, 59, 0.4627)
    ]
    public void The_front_and_the_MILP_give_the_worked_picks(double gamma, double theta, double sixfold, double score)
    {
        var (method, front) = (new ThMethod(gamma, theta), new ExactSolver().Solve(OpenShopPaper.Tiny).Front);
        Assert.All([method.Pick(front), new Milp(OpenShopPaper.Tiny).Solve(method, Payoff.Of(front))!], pick =>
        {
            Assert.Equal(sixfold / 6, pick.Values.First);
            Assert.Equal(score, method.Score(Payoff.Of(front).Satisfaction(pick.Values)), 5e-5);
        });
    }

    [Fact]
    public void It_picks_from_maximised_and_one_point_fronts()
    {
        var front = new ExactSolver().Solve(Kiln.StandIn).Front;
        Assert.Equal(
            [front[0], front[1], front[2]],
            new[] { new ThMethod(0, 0), new ThMethod(1), new ThMethod(0, 1) }.Select(method => method.Pick(front))
        );
        Assert.Equal(new Point(1, 1), new Payoff((3, 4), (3, 4)).Satisfaction((3, 4)));
    }
}
