using MathNet.Numerics.Statistics;

namespace NotebookKit.Studies;

/// <summary>
/// The test of Kruskal and Wallis (1952). All N values are ranked together, and H = Σ (Rᵢ − nᵢ(N + 1)/2)² / nᵢ / s²,
/// where sample i has nᵢ values with rank sum Rᵢ, and s² is the sample variance of the ranks. Without ties,
/// s² = N(N + 1)/12, which gives the usual formula.
/// </summary>
internal static class KruskalWallisTest
{
    public static TestResult Run(double[][] samples)
    {
        double[] ranks = samples.SelectMany(sample => sample).Ranks();
        int[] sampleOfRank = [.. samples.SelectMany((sample, i) => Enumerable.Repeat(i, sample.Length))];
        var oneBlock = new GroupedRanks([ranks], [sampleOfRank]);
        return oneBlock.Test("Kruskal–Wallis test", ranks.Variance());
    }
}
