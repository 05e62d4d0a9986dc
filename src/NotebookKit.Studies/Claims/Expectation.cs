namespace NotebookKit.Studies;

/// <summary>An estimate, with the range in which a published statement puts it. Either end may be infinite.</summary>
/// <param name="Name">What is estimated.</param>
/// <param name="Estimate">Our estimate.</param>
/// <param name="Lower">The range's lower end.</param>
/// <param name="Upper">The range's upper end.</param>
public sealed record Expectation(string Name, Estimate Estimate, double Lower, double Upper)
{
    /// <summary>
    /// How far into the range an effect is still too small to be the one that the paper reports. Without it, "A beats
    /// B" could fail only if B beat A. With it, the statement also fails if A is not significantly ahead, and its lead
    /// is shown to be less than this.
    /// </summary>
    public double Negligible
    {
        get;
        init => field = Require.Range(value, 0, double.MaxValue);
    }

    /// <summary>The least α at which the 1 − α interval lies wholly inside the range.</summary>
    internal double PInside => Math.Max(Estimate.PAbove(Lower), Estimate.PBelow(Upper));

    /// <summary>The least α at which the 1 − α interval lies wholly outside the range, or is negligible.</summary>
    internal double POutside
    {
        get
        {
            double reach = PInside < Claim.SignificanceLevel ? 0 : Negligible;
            return Math.Min(Estimate.PBelow(Lower + reach), Estimate.PAbove(Upper - reach));
        }
    }
}
