namespace NotebookKit;

/// <summary>A triangular fuzzy number.</summary>
/// <param name="Low">The least possible value.</param>
/// <param name="Likely">The most possible value.</param>
/// <param name="High">The greatest possible value.</param>
public readonly record struct Triangle(double Low, double Likely, double High)
{
    /// <summary>Lets a crisp number stand for a triangle.</summary>
    public static implicit operator Triangle(double value) => new(value, value, value);

    /// <summary>The crisp value at possibility level β: the ends of the β-cut weigh a sixth each, and the likely value the rest.</summary>
    public double Crisp(double beta) =>
        Likely + (1 - Require.Probability(beta, nameof(beta))) * (Low + High - 2 * Likely) / 6;

    /// <summary>The three values, or the one of a crisp number.</summary>
    public override string ToString() => Low == High ? Invariant($"{Likely}") : Invariant($"({Low}, {Likely}, {High})");
}
