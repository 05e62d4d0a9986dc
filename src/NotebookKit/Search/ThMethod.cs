namespace NotebookKit;

/// <summary>A payoff table: each objective's best value, and its value where the other objective is best.</summary>
/// <param name="Ideal">The positive ideal solution, PIS.</param>
/// <param name="Nadir">The negative ideal solution, NIS.</param>
public readonly record struct Payoff(Point Ideal, Point Nadir)
{
    /// <summary>The payoff table given by the two ends of a front.</summary>
    public static Payoff Of(Front front)
    {
        var box = Bounds.Of(front.Minimised);
        return new(front.Problem.Minimised(box.Lower), front.Problem.Minimised(box.Upper));
    }

    /// <summary>For each objective, (NIS − value) / (NIS − PIS), clipped to [0, 1]; it is 1 where the two are equal.</summary>
    public Point Satisfaction(Point values) =>
        (Share(values.First, Ideal.First, Nadir.First), Share(values.Second, Ideal.Second, Nadir.Second));

    private static double Share(double value, double ideal, double nadir) =>
        ideal == nadir ? 1 : Math.Clamp((nadir - value) / (nadir - ideal), 0, 1);
}

/// <summary>Torabi and Hassini's (2008) compromise: the point with the highest λ = γ·min(μ₁, μ₂) + (1 − γ)(θμ₁ + (1 − θ)μ₂).</summary>
/// <param name="Gamma">How much the lower satisfaction counts, from 0 to 1.</param>
/// <param name="Theta">The first objective's weight, from 0 to 1.</param>
public sealed record ThMethod(double Gamma, double Theta = 0.5)
{
    /// <summary>How much the lower satisfaction counts.</summary>
    public double Gamma
    {
        get;
        init => field = Require.Probability(value);
    } = Require.Probability(Gamma, nameof(Gamma));

    /// <summary>The first objective's weight.</summary>
    public double Theta
    {
        get;
        init => field = Require.Probability(value);
    } = Require.Probability(Theta, nameof(Theta));

    /// <summary>The λ of two satisfactions.</summary>
    public double Score(Point satisfaction) =>
        Gamma * Math.Min(satisfaction.First, satisfaction.Second) + (1 - Gamma) * Weighted(satisfaction);

    /// <summary>The best solution of any front. A tie goes to the higher weighted satisfaction, and then to the better first objective.</summary>
    public Solution Pick(Front front)
    {
        var payoff = Payoff.Of(front);
        (double, double, double) Merit(Point mu) => (Math.Round(Score(mu), 12), Math.Round(Weighted(mu), 12), mu.First);
        return front.MaxBy(solution => Merit(payoff.Satisfaction(solution.Values)))!;
    }

    private double Weighted(Point satisfaction) => Theta * satisfaction.First + (1 - Theta) * satisfaction.Second;
}
