using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace NotebookKit.Studies;

/// <summary>Solvers ranked on each of several instances, with Friedman's test and its post-hoc tests (Demšar, 2006). Rank 1 is the lowest value.</summary>
public sealed class Ranking
{
    private readonly int blocks;
    private readonly double variance;

    /// <summary>Ranks the values in each block, which has one for each name.</summary>
    public Ranking(IEnumerable<string> names, IEnumerable<IEnumerable<double>> blocks)
    {
        var (labels, ranks) = (names.ToArray(), Statistics.BlockRanks(blocks));
        if (labels.Length != ranks[0].Length)
        {
            throw new BadInputException(
                $"There are {labels.Length} names, but each block has {ranks[0].Length} values. Give a name for each."
            );
        }

        (Friedman, this.blocks, variance) = (
            Statistics.Friedman(ranks),
            ranks.Length,
            labels.Length * (labels.Length + 1.0) / 6 / ranks.Length
        );
        MeanRanks =
        [
            .. labels
                .Select((name, i) => (name, MeanRank: ranks.Average(block => block[i])))
                .OrderBy(solver => solver.MeanRank),
        ];
        CriticalDifference = Math.Sqrt(variance) * FindRoots.OfFunction(z => Nemenyi(z) - 0.05, 1, 10);
    }

    /// <summary>Each solver's mean rank, best first.</summary>
    public IReadOnlyList<(string Name, double MeanRank)> MeanRanks { get; }

    /// <summary>The test of whether the solvers differ at all.</summary>
    public TestResult Friedman { get; }

    /// <summary>The least difference of two mean ranks that Nemenyi's test calls significant at 5%.</summary>
    public double CriticalDifference { get; }

    internal (string By, string Note, string Provenance) About { get; init; } = ("", "", "");

    internal string Title => $"Mean ranks over {blocks} instances {About.By}".TrimEnd();

    /// <summary>A row for each solver, with its mean rank.</summary>
    public Table ToTable() =>
        Described(
            new(["solver", "mean rank"], MeanRanks.Select(solver => new object?[] { solver.Name, solver.MeanRank }))
            {
                IsBest = (row, column) => column == 1 && MeanRanks[row].MeanRank == MeanRanks[0].MeanRank,
            },
            Title
        );

    /// <summary>Two-sided tests of each pair's mean ranks: the z-test, raw and Holm-adjusted, and Nemenyi's.</summary>
    public Table Pairs()
    {
        var pairs = Statistics.PostHoc([.. MeanRanks], (_, _) => variance);
        return Described(
            new(
                [.. pairs.Columns, "Nemenyi"],
                pairs
                    .Numbers("z")
                    .Select(
                        (z, row) =>
                            (object?[])[.. pairs.Columns.Select(column => pairs[row, column]), Nemenyi(Math.Abs(z))]
                    )
            ),
            "Post-hoc tests of mean ranks"
        );
    }

    private Table Described(Table table, string title) =>
        table with
        {
            Title = title,
            Digits = 3,
            Provenance = About.Provenance,
            Note =
                $"{Friedman}. Nemenyi's critical difference at 5% is {Table.Format(CriticalDifference, 3)}. {About.Note}".TrimEnd(),
        };

    /// <summary>The chance that the range of as many standard normal values as there are solvers exceeds z·√2.</summary>
    private double Nemenyi(double z) =>
        Math.Clamp(
            1
                - MeanRanks.Count
                    * Integrate.GaussLegendre(
                        top =>
                            Normal.PDF(0, 1, top)
                            * Math.Pow(
                                Normal.CDF(0, 1, top) - Normal.CDF(0, 1, top - z * Math.Sqrt(2)),
                                MeanRanks.Count - 1
                            ),
                        -9,
                        9,
                        256
                    ),
            0,
            1
        );
}
