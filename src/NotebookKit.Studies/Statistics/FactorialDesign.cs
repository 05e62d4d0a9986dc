namespace NotebookKit.Studies;

/// <summary>
/// A response's values, grouped into a cell for each combination of the factors' levels that occurs. A term of a model
/// is a list of factors, by index: one for a main effect, and several for an interaction.
/// </summary>
internal sealed class FactorialDesign
{
    /// <summary>Every subset of the factors is considered as a term, so their number must stay small.</summary>
    private const int MostFactors = 12;

    /// <summary>A fit takes time of the square of the number of parameters, for each cell.</summary>
    private const int MostParameters = 2000;

    public FactorialDesign(Table table, string response, IReadOnlyList<string> factors)
    {
        Require.Range(factors.Count, 1, MostFactors, "the number of factors");
        Values = Statistics.Sample(table.Numbers(response));
        Levels = [.. factors.Select(table.Levels)];

        int constant = Array.FindIndex(Levels, levels => levels.Length < 2);
        if (constant >= 0)
        {
            throw new BadInputException(
                $"{factors[constant]} has only one level, so it explains nothing. Leave it out."
            );
        }

        int[][] levelsByFactor = [.. factors.Select((name, factor) => LevelOfEachRow(table.Column(name), factor))];
        int[] LevelsOf(int row) => [.. levelsByFactor.Select(levels => levels[row])];
        var rowsByCell = Enumerable.Range(0, table.RowCount).GroupBy(row => string.Join(' ', LevelsOf(row)));
        Cells = [.. rowsByCell.Select(rows => new Cell(LevelsOf(rows.First()), [.. rows.Select(row => Values[row])]))];
    }

    /// <summary>The response in each row.</summary>
    public double[] Values { get; }

    /// <summary>The names of each factor's levels.</summary>
    public string[][] Levels { get; }

    public Cell[] Cells { get; }

    /// <summary>The terms of up to <paramref name="order"/> factors, with main effects first.</summary>
    public int[][] Terms(int order)
    {
        Require.Range(order, 1, MostFactors, nameof(order));
        int[][] terms = [.. SubsetsOfFactors().Where(term => term.Length <= order).OrderBy(term => term.Length)];
        if (terms.Sum(CountParameters) > MostParameters)
        {
            throw new BadInputException(
                $"The model would have over {MostParameters} parameters. "
                    + "Group the levels with Table.Bin, or lower the order."
            );
        }
        return terms;
    }

    /// <summary>The values of all the cells where a factor is at this level.</summary>
    public double[] ValuesAt(int factor, int level) =>
        [.. Cells.Where(cell => cell.Levels[factor] == level).SelectMany(cell => cell.Values)];

    private int[] LevelOfEachRow(IReadOnlyList<object?> column, int factor)
    {
        var levelByName = Levels[factor].Index().ToDictionary(level => level.Item, level => level.Index);
        return [.. column.Select(value => levelByName[Table.Text(value)])];
    }

    /// <summary>Every subset but the empty one, read from the bits of a counter.</summary>
    private IEnumerable<int[]> SubsetsOfFactors()
    {
        var factors = Enumerable.Range(0, Levels.Length);
        for (int bits = 1; bits < 1 << Levels.Length; bits++)
            yield return [.. factors.Where(factor => (bits & (1 << factor)) != 0)];
    }

    /// <summary>Π (levels − 1) over the term's factors, as a double so that it cannot overflow.</summary>
    private double CountParameters(int[] term) =>
        term.Aggregate(1.0, (product, factor) => product * (Levels[factor].Length - 1));

    /// <summary>The index of each factor's level, and the values observed there.</summary>
    public sealed record Cell(int[] Levels, double[] Values);
}
