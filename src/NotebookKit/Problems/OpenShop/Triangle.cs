namespace NotebookKit;

/// <summary>A triangular fuzzy number.</summary>
/// <param name="Low">The least possible value.</param>
/// <param name="Likely">The most possible value.</param>
/// <param name="High">The greatest possible value.</param>
public readonly record struct Triangle(double Low, double Likely, double High)
{
    /// <summary>Lets a crisp number stand for a triangle.</summary>
    public static implicit operator Triangle(double value) => new(value, value, value);

    /// <summary>
    /// The crisp value at possibility level β. The ends of the β-cut weigh a sixth each, and the likely value the rest.
    /// </summary>
    public double Crisp(double beta)
    {
        Require.Probability(beta, nameof(beta));

        // This is (low end + 4·likely + high end) / 6, rearranged so that a symmetric triangle adds no rounding error.
        double skew = Low + High - 2 * Likely;
        return Likely + (1 - beta) * skew / 6;
    }

    /// <summary>The three values, or the one of a crisp number.</summary>
    public override string ToString() => Low == High ? Invariant($"{Likely}") : Invariant($"({Low}, {Likely}, {High})");
}
