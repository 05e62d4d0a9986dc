using MathNet.Numerics.Distributions;

namespace NotebookKit.Studies;

/// <summary>A fixed-effects two-way analysis of variance with interaction, for a design with equally many values in every cell.</summary>
public sealed class Anova
{
    private readonly (string[] Levels, double Value)[] rows;
    private readonly string[] factors;
    private readonly (string Source, int Freedom, double Squares)[] terms;

    /// <summary>Analyses the column <paramref name="response"/> by two factor columns.</summary>
    public Anova(Table table, string response, string firstFactor, string secondFactor)
    {
        (Response, factors) = (response, [firstFactor, secondFactor]);
        rows = [.. Statistics.Sample(table.Numbers(response)).Zip(table.Column(firstFactor), table.Column(secondFactor)).Select(row => (new[] { Table.Text(row.Second), Table.Text(row.Third) }, row.First))];
        var cells = rows.CountBy(row => (row.Levels[0], row.Levels[1])).Select(cell => cell.Value).ToArray();
        int a = rows.DistinctBy(row => row.Levels[0]).Count(), b = rows.DistinctBy(row => row.Levels[1]).Count();
        if (a < 2 || b < 2 || cells.Length != a * b || cells.Min() != cells.Max() || cells[0] < 2)
        {
            throw new BadInputException($"An analysis of variance needs two or more levels of both {firstFactor} and {secondFactor}, and equally many values, two or more, for each pair of levels.");
        }
        double mean = rows.Average(row => row.Value);
        double Between(Func<string[], object> key) => rows.GroupBy(row => key(row.Levels), row => row.Value).Sum(group => group.Count() * Math.Pow(group.Average() - mean, 2));
        double first = Between(levels => levels[0]), second = Between(levels => levels[1]), both = Between(levels => (levels[0], levels[1])), total = rows.Sum(row => Math.Pow(row.Value - mean, 2));
        terms = [(firstFactor, a - 1, first), (secondFactor, b - 1, second), ("interaction", (a - 1) * (b - 1), Math.Max(0, both - first - second)), ("error", rows.Length - a * b, Math.Max(0, total - both)), ("total", rows.Length - 1, total)];
    }

    /// <summary>The column that is analysed.</summary>
    public string Response { get; }

    private double ErrorSquare => terms[3].Squares / terms[3].Freedom;

    /// <summary>The usual table: degrees of freedom, sums of squares, mean squares, F and its upper tail. Without any error, F and p are empty.</summary>
    public Table ToTable() => new(["source", "df", "ss", "ms", "f", "p"], terms.Select((term, i) =>
    {
        double? f = i < 3 && ErrorSquare > 0 ? term.Squares / term.Freedom / ErrorSquare : null;
        double? p = f is { } ratio ? Beta.CDF(terms[3].Freedom / 2.0, term.Freedom / 2.0, terms[3].Freedom / (terms[3].Freedom + term.Freedom * ratio)) : null;
        return new object?[] { term.Source, term.Freedom, term.Squares, i < 4 ? term.Squares / term.Freedom : null, f, p };
    }))
    { Title = $"Analysis of variance of {Response}" };

    /// <summary>Each level's mean ± ½·t·√(2·MS_error / N). Two such intervals of least significant difference that do not overlap differ at 5%.</summary>
    public Table Means(string factor)
    {
        int which = Names.Find("factor", factor, factors.Index(), known => known.Item).Index;
        return new([factor, "mean", "lower", "upper"],
            from level in rows.GroupBy(row => row.Levels[which], row => row.Value)
            let reach = StudentT.InvCDF(0, 1, terms[3].Freedom, 0.975) * Math.Sqrt(2 * ErrorSquare / level.Count()) / 2
            select new object?[] { level.Key, level.Average(), level.Average() - reach, level.Average() + reach });
    }
}
