using MathNet.Numerics;

namespace NotebookKit.Studies;

/// <summary>
/// Blocks of ranks, each rank labelled with its group. The Kruskal–Wallis and Friedman tests both ask how far the
/// groups' rank sums stray from their means, when labels may change places only within a block.
/// </summary>
internal sealed class GroupedRanks
{
    /// <summary>The most arrangements that are enumerated, and the number drawn where there are more.</summary>
    private const int MostArrangements = 50_000;

    private const int SmallestGroupForChiSquared = 10;

    /// <summary>The seed is fixed, so that the same data always get the same p-value.</summary>
    private const long SeedOfDraws = 1;

    /// <summary>Spreads that differ by less than this share are ties.</summary>
    private const double RelativeTolerance = 1e-12;

    private readonly double[][] ranks;
    private readonly int[][] labels;
    private readonly int[][] movableLabels;
    private readonly int[] groupSizes;
    private readonly double[] deviations;

    /// <param name="ranks">The ranks in each block.</param>
    /// <param name="labels">Each rank's group, from 0 and rising within a block. A test rearranges them.</param>
    public GroupedRanks(double[][] ranks, int[][] labels)
    {
        this.ranks = ranks;
        this.labels = labels;

        // Renaming the groups changes nothing, so one of several blocks may stay as it is.
        movableLabels = labels.Length > 1 ? labels[1..] : labels;
        groupSizes = [.. SizesOfGroups(labels.SelectMany(block => block))];
        deviations = new double[groupSizes.Length];
    }

    /// <summary>The test whose statistic is the groups' spread divided by the variance of the ranks.</summary>
    public TestResult Test(string name, double rankVariance)
    {
        double observed = Spread();
        double statistic = rankVariance > 0 ? observed / rankVariance : 0;
        double leastExtreme = observed * (1 - RelativeTolerance);

        if (CountArrangements() <= MostArrangements)
            return new TestResult($"{name} (exact)", statistic, ExactP(leastExtreme));
        if (groupSizes.Min() >= SmallestGroupForChiSquared)
            return new TestResult($"{name} (χ² approximation)", statistic, ChiSquaredP(statistic));
        return new TestResult(Invariant($"{name} ({MostArrangements:N0} draws)"), statistic, DrawnP(leastExtreme));
    }

    private static IEnumerable<int> SizesOfGroups(IEnumerable<int> labels) =>
        labels.CountBy(label => label).Select(group => group.Value);

    /// <summary>
    /// Steps to the next order of the labels, lexicographically. After the last it goes back to the first, and returns
    /// false.
    /// </summary>
    private static bool NextPermutation(int[] labels)
    {
        int lastRise = labels.Length - 2;
        while (lastRise >= 0 && labels[lastRise] >= labels[lastRise + 1])
            lastRise--;

        bool hasNext = lastRise >= 0;
        if (hasNext)
        {
            int successor = Array.FindLastIndex(labels, label => label > labels[lastRise]);
            (labels[lastRise], labels[successor]) = (labels[successor], labels[lastRise]);
        }
        labels.AsSpan(lastRise + 1).Reverse();
        return hasNext;
    }

    /// <summary>Σ (Rᵢ − E[Rᵢ])² / nᵢ over the groups, as the labels now stand.</summary>
    private double Spread()
    {
        Array.Clear(deviations);
        for (int block = 0; block < ranks.Length; block++)
        {
            double meanRank = (ranks[block].Length + 1) / 2.0;
            for (int i = 0; i < ranks[block].Length; i++)
                deviations[labels[block][i]] += ranks[block][i] - meanRank;
        }

        double spread = 0;
        for (int group = 0; group < deviations.Length; group++)
            spread += deviations[group] * deviations[group] / groupSizes[group];
        return spread;
    }

    /// <summary>The product of the movable blocks' multinomial coefficients, N! / (n₁! · n₂! · …).</summary>
    private double CountArrangements()
    {
        static double LogMultinomial(int[] block) =>
            SpecialFunctions.FactorialLn(block.Length) - SizesOfGroups(block).Sum(SpecialFunctions.FactorialLn);

        return Math.Exp(movableLabels.Sum(LogMultinomial));
    }

    /// <summary>The upper tail of χ², with one degree of freedom fewer than there are groups.</summary>
    private double ChiSquaredP(double statistic)
    {
        int degreesOfFreedom = groupSizes.Length - 1;
        return statistic == 0 ? 1 : SpecialFunctions.GammaUpperRegularized(degreesOfFreedom / 2.0, statistic / 2);
    }

    /// <summary>The share of all arrangements that are extreme. The first is the observed one.</summary>
    private double ExactP(double leastExtreme)
    {
        int arrangements = 0;
        int extreme = 0;
        bool hasNext = true;
        while (hasNext)
        {
            arrangements++;
            extreme += Spread() >= leastExtreme ? 1 : 0;
            hasNext = NextArrangement();
        }
        return (double)extreme / arrangements;
    }

    /// <summary>(1 + extreme) / (1 + draws), which counts the observed arrangement among the drawn ones.</summary>
    private double DrawnP(double leastExtreme)
    {
        var random = new RandomStream(SeedOfDraws);
        int extreme = 0;
        for (int draw = 0; draw < MostArrangements; draw++)
        {
            foreach (int[] block in movableLabels)
                random.Shuffle(block.AsSpan());
            extreme += Spread() >= leastExtreme ? 1 : 0;
        }
        return (1.0 + extreme) / (1 + MostArrangements);
    }

    /// <summary>Steps like an odometer: a block that goes back to its first order moves the next one on.</summary>
    private bool NextArrangement()
    {
        foreach (int[] block in movableLabels)
        {
            bool hasNext = NextPermutation(block);
            if (hasNext)
                return true;
        }
        return false;
    }
}
