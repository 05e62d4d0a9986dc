using MathNet.Numerics.Distributions;

namespace NotebookKit.Studies;

/// <summary>
/// A post-hoc test of two groups' mean ranks: z = (R̄₁ − R̄₂) / σ, with the two-sided p = 2·Φ(−|z|).
/// </summary>
internal sealed record RankComparison(string First, string Second, double RankDifference, double Z)
{
    /// <summary>The significant digits to which tables of ranks are shown.</summary>
    public const int Digits = 3;

    /// <summary>The names of the values in <see cref="ToRow"/>.</summary>
    public static readonly string[] Columns = ["first", "second", "rank difference", "z", "p", "Holm"];

    private double P => 2 * Normal.CDF(0, 1, -Math.Abs(Z));

    private double HolmP { get; init; }

    /// <summary>Compares each pair of groups, and adjusts the p-values over all the pairs.</summary>
    /// <param name="groups">The groups, with their mean ranks.</param>
    /// <param name="varianceOfDifference">σ² for two groups, given by their indices.</param>
    public static IEnumerable<RankComparison> OfAllPairs(
        IReadOnlyList<(string Name, double MeanRank)> groups,
        Func<int, int, double> varianceOfDifference
    )
    {
        var pairs = new List<RankComparison>();
        for (int i = 0; i < groups.Count; i++)
        {
            for (int j = i + 1; j < groups.Count; j++)
            {
                double difference = groups[i].MeanRank - groups[j].MeanRank;
                double variance = varianceOfDifference(i, j);
                double z = variance > 0 ? difference / Math.Sqrt(variance) : 0;
                pairs.Add(new RankComparison(groups[i].Name, groups[j].Name, difference, z));
            }
        }

        var adjusted = Statistics.Holm(pairs.Select(pair => pair.P));
        return pairs.Zip(adjusted, (pair, holmP) => pair with { HolmP = holmP });
    }

    public object?[] ToRow() => [First, Second, RankDifference, Z, P, HolmP];
}
