namespace NotebookKit.Studies;

/// <summary>An estimate, with the range in which a published statement puts it. Either end may be infinite.</summary>
/// <param name="Name">What is estimated.</param>
/// <param name="Estimate">Our estimate.</param>
/// <param name="Lower">The range's lower end.</param>
/// <param name="Upper">The range's upper end.</param>
public sealed record Expectation(string Name, Estimate Estimate, double Lower, double Upper)
{
    /// <summary>The least α at which the 1 − α interval lies wholly inside the range.</summary>
    internal double PInside => Math.Max(Estimate.PAbove(Lower), Estimate.PBelow(Upper));

    /// <summary>The least α at which the 1 − α interval lies wholly outside the range.</summary>
    internal double POutside => Math.Min(Estimate.PBelow(Lower), Estimate.PAbove(Upper));
}
