using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace NotebookKit.Studies;

// The rank tests of several samples.
public static partial class Statistics
{
    private const int Arrangements = 50_000;

    /// <summary>
    /// The Kruskal–Wallis test of independent samples, with H corrected for ties. It is exact up to 50,000 arrangements. Beyond that, it draws
    /// 50,000 if a sample has fewer than ten values, and otherwise uses the χ² approximation.
    /// </summary>
    public static TestResult KruskalWallis(params IEnumerable<IEnumerable<double>> samples)
    {
        double[][] groups = Several(samples);
        double[] ranks = groups.SelectMany(group => group).Ranks();
        return RankTest(
            "Kruskal–Wallis test",
            [ranks],
            [
                [.. groups.SelectMany((group, i) => group.Select(_ => i))],
            ],
            ranks.Variance()
        );
    }

    /// <summary>
    /// Friedman's test, corrected for ties, of blocks such as instances that each hold a value for every treatment. It is exact up to 50,000 arrangements.
    /// Beyond that, it draws 50,000 if there are fewer than ten blocks, and otherwise uses the χ² approximation.
    /// </summary>
    public static TestResult Friedman(IEnumerable<IEnumerable<double>> blocks)
    {
        double[][] ranks = BlockRanks(blocks);
        return RankTest(
            "Friedman test",
            ranks,
            [.. ranks.Select(block => Enumerable.Range(0, block.Length).ToArray())],
            ranks.Average(block => block.Variance())
        );
    }

    /// <summary>Dunn's (1964) two-sided tests of each pair of groups, which follow <see cref="KruskalWallis"/>, corrected for ties and Holm-adjusted.</summary>
    public static Table Dunn(Table table, string values, string by)
    {
        var groups = table
            .Column(by)
            .Zip(Sample(table.Numbers(values)).Ranks())
            .GroupBy(row => Table.Text(row.First), row => row.Second)
            .ToArray();
        double variance = groups.SelectMany(group => group).Variance();
        return PostHoc([.. groups.Select(group => (group.Key, group.Average()))], (a, b) =>
            variance * (1.0 / groups[a].Count() + 1.0 / groups[b].Count())
        ) with
        {
            Title = $"Dunn's tests of {values} by {by}",
            Note = $"{KruskalWallis(groups)}. {table.Note}".Trim(),
            Provenance = table.Provenance,
        };
    }

    internal static double[][] BlockRanks(IEnumerable<IEnumerable<double>> blocks)
    {
        double[][] all = Several(blocks);
        return all.All(block => block.Length == all[0].Length && block.Length > 1)
            ? [.. all.Select(block => block.Ranks())]
            : throw new BadInputException(
                "Each block must hold a value for every treatment, and there must be two or more treatments."
            );
    }

    /// <summary>A z-test of the mean ranks of each pair, given the variance of their difference.</summary>
    internal static Table PostHoc((string Name, double MeanRank)[] groups, Func<int, int, double> variance)
    {
        var pairs = (
            from a in Enumerable.Range(0, groups.Length)
            from b in Enumerable.Range(a + 1, groups.Length - a - 1)
            let z = variance(a, b) > 0 ? (groups[a].MeanRank - groups[b].MeanRank) / Math.Sqrt(variance(a, b)) : 0
            select (First: groups[a], Second: groups[b], z, P: 2 * Normal.CDF(0, 1, -Math.Abs(z)))
        ).ToArray();
        return new(
            ["first", "second", "rank difference", "z", "p", "Holm"],
            pairs.Zip(Holm(pairs.Select(pair => pair.P)), (pair, holm) =>
                new object?[]
                {
                    pair.First.Name,
                    pair.Second.Name,
                    pair.First.MeanRank - pair.Second.MeanRank,
                    pair.z,
                    pair.P,
                    holm,
                }
            )
        )
        {
            Digits = 3,
        };
    }

    private static double[][] Several(IEnumerable<IEnumerable<double>> samples) =>
        samples.Select(Sample).ToArray() is { Length: > 1 } all
            ? all
            : throw new BadInputException(
                "This test needs two or more samples, or two or more blocks such as instances."
            );

    /// <summary>Both tests measure how far the groups' rank sums stray, when labels may change places only within a block.</summary>
    private static TestResult RankTest(string name, double[][] ranks, int[][] labels, double variance)
    {
        int[] sizes = [.. labels.SelectMany(block => block).CountBy(label => label).Select(label => label.Value)];
        double[] sums = new double[sizes.Length];
        double Spread()
        {
            Array.Clear(sums);
            for (int block = 0; block < ranks.Length; block++)
            {
                for (int i = 0; i < ranks[block].Length; i++)
                    sums[labels[block][i]] += ranks[block][i] - (ranks[block].Length + 1) / 2.0;
            }
            double spread = 0;
            for (int group = 0; group < sums.Length; group++)
                spread += sums[group] * sums[group] / sizes[group];
            return spread;
        }

        double observed = Spread(),
            statistic = variance > 0 ? observed / variance : 0,
            limit = observed * (1 - 1e-12);
        // Renaming the treatments changes nothing, so one of several blocks may stay as it is.
        int[][] free = labels.Length > 1 ? labels[1..] : labels;
        double ways = Math.Exp(
            free.Sum(block =>
                SpecialFunctions.FactorialLn(block.Length)
                - block.CountBy(label => label).Sum(label => SpecialFunctions.FactorialLn(label.Value))
            )
        );
        if (ways > Arrangements && sizes.Min() >= 10)
        {
            return new(
                $"{name} (χ² approximation)",
                statistic,
                statistic == 0 ? 1 : SpecialFunctions.GammaUpperRegularized((sizes.Length - 1) / 2.0, statistic / 2)
            );
        }

        var (random, tried, extreme) = (new RandomStream(1), 1, 1);
        while (ways <= Arrangements ? free.Any(Advance) : tried <= Arrangements)
        {
            if (ways > Arrangements)
                Array.ForEach(free, block => random.Shuffle(block.AsSpan()));
            (tried, extreme) = (tried + 1, extreme + (Spread() >= limit ? 1 : 0));
        }
        return new(
            ways <= Arrangements ? $"{name} (exact)" : Invariant($"{name} ({Arrangements:N0} draws)"),
            statistic,
            (double)extreme / tried
        );
    }

    /// <summary>Steps to the next order of the labels. After the last it goes back to the first, and returns false.</summary>
    private static bool Advance(int[] labels)
    {
        int rise = labels.Length - 2;
        while (rise >= 0 && labels[rise] >= labels[rise + 1])
            rise--;
        if (rise >= 0 && Array.FindLastIndex(labels, label => label > labels[rise]) is var next)
            (labels[rise], labels[next]) = (labels[next], labels[rise]);
        labels.AsSpan(rise + 1).Reverse();
        return rise >= 0;
    }
}
