using MathNet.Numerics.Distributions;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace NotebookKit.Studies;

/// <summary>
/// A fixed-effects factorial analysis of variance. Each term is judged after all that do not contain it (type II sums of squares),
/// so cells may have unequal numbers of values or none.
/// </summary>
public sealed class Anova
{
    private const int MostParameters = 2000;

    private readonly Table table;
    private readonly (int[] Levels, double[] Values)[] cells;
    private readonly string[][] levels;
    private readonly (string Source, int Freedom, double Squares)[] terms;

    /// <summary>Analyses the column <paramref name="response"/> by some factor columns, with the interactions of each two.</summary>
    public Anova(Table table, string response, params IEnumerable<string> factors)
        : this(table, response, 2, factors) { }

    /// <summary>As above, with interactions of up to <paramref name="order"/> factors; 1 gives main effects only.</summary>
    public Anova(Table table, string response, int order, params IEnumerable<string> factors)
    {
        (this.table, Response, Factors) = (table, response, [.. factors]);
        Require.Range(Factors.Count, 1, 12, "the number of factors");
        double[] values = Statistics.Sample(table.Numbers(response));
        string[][] columns = [.. Factors.Select(factor => table.Column(factor).Select(Table.Text).ToArray())];
        levels = [.. Factors.Select(table.Levels)];
        if (Array.FindIndex(levels, known => known.Length < 2) is >= 0 and var flat)
            throw new BadInputException($"{Factors[flat]} has only one level, so it explains nothing. Leave it out.");
        int[] masks =
        [
            .. Enumerable
                .Range(1, (1 << Factors.Count) - 1)
                .Where(mask => int.PopCount(mask) <= Require.Range(order, 1, 12, nameof(order)))
                .OrderBy(int.PopCount),
        ];
        if (
            masks.Sum(mask => In(mask).Aggregate(1.0, (product, factor) => product * (levels[factor].Length - 1)))
            > MostParameters
        )
        {
            throw new BadInputException(
                $"The model would have over {MostParameters} parameters. Group the levels with Table.Bin, or lower the order."
            );
        }
        cells =
        [
            .. values
                .Index()
                .GroupBy(row => string.Join('\0', columns.Select(column => column[row.Index])))
                .Select(cell =>
                    (
                        columns
                            .Select((column, factor) => Array.IndexOf(levels[factor], column[cell.First().Index]))
                            .ToArray(),
                        cell.Select(row => row.Item).ToArray()
                    )
                ),
        ];

        double mean = values.Average(),
            total = values.Sum(value => Math.Pow(value - mean, 2));
        // Weighting each cell's mean by the root of its size gives the fit of all its values.
        var means = Vector.Build.DenseOfEnumerable(
            cells.Select(cell => (cell.Values.Average() - mean) * Math.Sqrt(cell.Values.Length))
        );
        var fits = masks
            .Select(mask => Fit(means, [0, .. masks.Where(other => (other & mask) != mask), mask])[^1])
            .ToArray();
        var whole = Fit(means, [0, .. masks]);
        double error = total - whole.Sum(term => term.Squares);
        terms =
        [
            .. masks.Zip(fits, (mask, fit) =>
                (string.Join(" × ", In(mask).Select(factor => Factors[factor])), fit.Freedom, fit.Squares)
            ),
            ("error", values.Length - whole.Sum(term => term.Freedom), error > 1e-13 * total ? error : 0),
            ("total", values.Length - 1, total),
        ];
        if (terms[^2].Freedom < 1)
        {
            throw new BadInputException(
                "No value is left over to measure the error by. Add runs, lower the order, or group the levels with Table.Bin."
            );
        }
    }

    /// <summary>The column that is analysed.</summary>
    public string Response { get; }

    /// <summary>The factor columns.</summary>
    public IReadOnlyList<string> Factors { get; }

    internal string Provenance => table.Provenance;

    private double ErrorSquare => terms[^2].Squares / terms[^2].Freedom;

    /// <summary>
    /// The usual table: degrees of freedom, sums of squares, mean squares, F, its upper tail, and each term's share of the total sum of squares (η²).
    /// Without any error, F and p are empty. The shares sum to 1 only in a balanced design.
    /// </summary>
    public Table ToTable() =>
        new(
            ["source", "df", "SS", "MS", "F", "p", "share"],
            terms.Select(
                (term, i) =>
                {
                    double? square = i < terms.Length - 1 && term.Freedom > 0 ? term.Squares / term.Freedom : null,
                        f = i < terms.Length - 2 && ErrorSquare > 0 ? square / ErrorSquare : null;
                    double? p = f is { } ratio
                        ? Beta.CDF(
                            terms[^2].Freedom / 2.0,
                            term.Freedom / 2.0,
                            terms[^2].Freedom / (terms[^2].Freedom + term.Freedom * ratio)
                        )
                        : null;
                    return new object?[]
                    {
                        term.Source,
                        term.Freedom,
                        term.Squares,
                        square,
                        f,
                        p,
                        terms[^1].Squares > 0 ? term.Squares / terms[^1].Squares : null,
                    };
                }
            )
        )
        {
            Title = $"Analysis of variance of {Response}",
            Note = table.Note,
            Provenance = Provenance,
        };

    /// <summary>
    /// The mean of each level's values ± ½·t·√(2·MS_error / N). Two such intervals of least significant difference that do not overlap differ at 5%.
    /// In an unbalanced design, a mean also holds part of the other factors' effects.
    /// </summary>
    public Table Means(string factor)
    {
        int which = Names.Find("factor", factor, Factors.Index(), known => known.Item).Index;
        return new(
            [factor, "mean", "lower", "upper"],
            from level in levels[which].Index()
            let values = cells
                .Where(cell => cell.Levels[which] == level.Index)
                .SelectMany(cell => cell.Values)
                .ToArray()
            let reach = StudentT.InvCDF(0, 1, terms[^2].Freedom, 0.975) * Math.Sqrt(2 * ErrorSquare / values.Length) / 2
            select new object?[] { level.Item, values.Average(), values.Average() - reach, values.Average() + reach }
        )
        {
            Provenance = Provenance,
        };
    }

    private IEnumerable<int> In(int mask) =>
        Enumerable.Range(0, Factors.Count).Where(factor => (mask >> factor & 1) != 0);

    /// <summary>What each term adds to those before it, by Gram–Schmidt. A column that the earlier ones span adds nothing.</summary>
    private (int Freedom, double Squares)[] Fit(Vector means, int[] masks)
    {
        var basis = new List<Vector>();
        return
        [
            .. masks.Select(mask =>
            {
                int before = basis.Count;
                int[] factors = [.. In(mask)];
                foreach (
                    var members in cells
                        .Index()
                        .Where(cell => factors.All(factor => cell.Item.Levels[factor] > 0))
                        .GroupBy(cell => string.Join(' ', factors.Select(factor => cell.Item.Levels[factor])))
                )
                {
                    double[] column = new double[cells.Length];
                    foreach (var (index, cell) in members)
                        column[index] = Math.Sqrt(cell.Values.Length);
                    var rest = Vector.Build.Dense(column);
                    foreach (var known in basis)
                        rest -= known * (known * rest);
                    if (rest.L2Norm() > 1e-7)
                        basis.Add(rest.Normalize(2));
                }
                return (basis.Count - before, basis.Skip(before).Sum(known => Math.Pow(known * means, 2)));
            }),
        ];
    }
}
