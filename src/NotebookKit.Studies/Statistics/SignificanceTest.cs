namespace NotebookKit.Studies;

/// <summary>A test of two solvers' runs.</summary>
public enum SignificanceTest
{
    /// <summary><see cref="Statistics.FisherPermutation"/>.</summary>
    FisherPermutation,

    /// <summary><see cref="Statistics.MannWhitney"/>.</summary>
    MannWhitney,

    /// <summary><see cref="Statistics.Wilcoxon"/>, on runs paired by seed.</summary>
    Wilcoxon,
}
