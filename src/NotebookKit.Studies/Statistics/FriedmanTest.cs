using MathNet.Numerics.Statistics;

namespace NotebookKit.Studies;

/// <summary>
/// Friedman's (1937) test. The k treatments are ranked within each of b blocks, and Q = Σ (Rⱼ − b(k + 1)/2)² / b / s²,
/// where treatment j has rank sum Rⱼ, and s² is the mean sample variance of a block's ranks. Without ties,
/// s² = k(k + 1)/12, which gives the usual formula.
/// </summary>
internal static class FriedmanTest
{
    public static double[][] RankWithinBlocks(IEnumerable<IEnumerable<double>> values)
    {
        double[][] blocks = Statistics.SeveralSamples(values);
        int treatments = blocks[0].Length;
        if (treatments < 2 || blocks.Any(block => block.Length != treatments))
        {
            throw new BadInputException(
                "Each block must hold a value for every treatment, and there must be two or more treatments."
            );
        }
        return [.. blocks.Select(block => block.Ranks())];
    }

    public static TestResult Run(double[][] ranks)
    {
        int[][] treatmentOfRank = [.. ranks.Select(block => Enumerable.Range(0, block.Length).ToArray())];
        double variance = ranks.Average(block => block.Variance());
        return new GroupedRanks(ranks, treatmentOfRank).Test("Friedman test", variance);
    }
}
