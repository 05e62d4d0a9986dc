namespace NotebookKit.Studies;

/// <summary>A sum of squares with its degrees of freedom: one line of an analysis of variance.</summary>
internal readonly record struct Variation(int DegreesOfFreedom, double SumOfSquares)
{
    public double MeanSquare => SumOfSquares / DegreesOfFreedom;
}
