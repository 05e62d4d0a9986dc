namespace NotebookKit;

/// <summary>A payoff table: each objective's best value, and its value where the other objective is best.</summary>
/// <param name="Ideal">The positive ideal solution, PIS.</param>
/// <param name="Nadir">The negative ideal solution, NIS.</param>
public readonly record struct Payoff(Point Ideal, Point Nadir)
{
    /// <summary>The payoff table given by the two ends of a front.</summary>
    public static Payoff Of(Front front)
    {
        // Minimising twice restores the sign of a maximised objective.
        var box = Bounds.Of(front.Minimised);
        return new(front.Problem.Minimised(box.Lower), front.Problem.Minimised(box.Upper));
    }

    /// <summary>
    /// For each objective, (NIS − value) / (NIS − PIS), clipped to [0, 1]; it is 1 where the two are equal.
    /// </summary>
    public Point Satisfaction(Point values) =>
        (Membership(values.First, Ideal.First, Nadir.First), Membership(values.Second, Ideal.Second, Nadir.Second));

    private static double Membership(double value, double ideal, double nadir) =>
        ideal == nadir ? 1 : Math.Clamp((nadir - value) / (nadir - ideal), 0, 1);
}
