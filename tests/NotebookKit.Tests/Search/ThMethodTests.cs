namespace NotebookKit.Tests;

public class ThMethodTests
{
    [Theory]
    [InlineData(117.4, 166, 0.8986, 0.3404)]
    [InlineData(124.06, 150, 0.5082, 0.7173)]
    [InlineData(123.53, 156.45, 0.5393, 0.5654)]
    [InlineData(100, 200, 1, 0)]
    public void Satisfactions_have_the_papers_values(double z1, double z2, double mu1, double mu2)
    {
        var payoff = new Payoff(Ideal: (115.67, 138), Nadir: (132.73, 180.45));
        var satisfaction = payoff.Satisfaction((z1, z2));
        Assert.Equal(mu1, Math.Round(satisfaction.First, 4));
        Assert.Equal(mu2, Math.Round(satisfaction.Second, 4));
    }

    [Theory]
    [InlineData(0, 0.5, 59, 0.5482)]
    [InlineData(0.5, 0.5, 59, 0.4057)]
    [InlineData(1, 0.5, 59, 0.2632)]
    [InlineData(0, 0.7, 57, 0.7)]
    [InlineData(0.5, 0.7, 59, 0.4627)]
    public void The_front_and_the_MILP_give_the_worked_picks(double gamma, double theta, double sixfold, double score)
    {
        var method = new ThMethod(gamma, theta);
        var front = new ExactSolver().Solve(OpenShopPaper.Tiny).Front;
        var payoff = Payoff.Of(front);
        Solution[] picks = [method.Pick(front), new Milp(OpenShopPaper.Tiny).Solve(method, payoff)!];
        Assert.All(picks, pick =>
        {
            Assert.Equal(sixfold / 6, pick.Values.First);
            Assert.Equal(score, method.Score(payoff.Satisfaction(pick.Values)), 5e-5);
        });
    }

    [Fact]
    public void It_picks_from_a_front_of_maximised_objectives()
    {
        var front = new ExactSolver().Solve(Kiln.StandIn).Front;
        Assert.Equal(front[0], new ThMethod(Gamma: 0, Theta: 0).Pick(front));
        Assert.Equal(front[1], new ThMethod(Gamma: 1).Pick(front));
        Assert.Equal(front[2], new ThMethod(Gamma: 0, Theta: 1).Pick(front));
    }

    [Fact]
    public void A_front_of_one_point_is_fully_satisfying() =>
        Assert.Equal(new Point(1, 1), new Payoff((3, 4), (3, 4)).Satisfaction((3, 4)));
}
