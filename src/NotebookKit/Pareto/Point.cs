namespace NotebookKit;

/// <summary>The values of two objectives.</summary>
/// <param name="First">The first objective's value.</param>
/// <param name="Second">The second objective's value.</param>
public readonly record struct Point(double First, double Second)
{
    /// <summary>Lets a pair such as <c>(1, 2.5)</c> stand for a point.</summary>
    public static implicit operator Point((double First, double Second) pair) => new(pair.First, pair.Second);

    /// <summary>The pair, the same in every culture.</summary>
    public override string ToString() => Invariant($"({First}, {Second})");
}
