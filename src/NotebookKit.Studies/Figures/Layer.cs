namespace NotebookKit.Studies;

/// <summary>One part of a figure, described without reference to the library that draws it.</summary>
internal abstract record Layer;

/// <summary>Markers at <paramref name="Points"/>, a line along <paramref name="Path"/>, or both. Curves of one style share a legend entry.</summary>
internal sealed record Curve(string Name, int Style, IReadOnlyList<Point> Points, IReadOnlyList<Point> Path) : Layer
{
    public bool InLegend { get; init; } = true;

    /// <summary>Thin and dotted, for the edge of a band.</summary>
    public bool Faint { get; init; }
}

/// <summary>Horizontal bars on numbered lanes. With a name, they have a legend entry.</summary>
internal sealed record Bars(IReadOnlyList<Bars.Item> Items, string Name = "") : Layer
{
    public sealed record Item(int Lane, double From, double To, string Colour, string Text, string Hover);
}

/// <summary>A box plot at a numbered position, with whiskers to the last values within 1.5 times the interquartile range.</summary>
internal sealed record Box(string Name, int Position, IReadOnlyList<double> Values) : Layer
{
    /// <summary>The lower whisker, the quartiles and the upper whisker. Both drawings take these, since each library has a rule of its own.</summary>
    public double[] Summary()
    {
        double[] quartiles = [.. ((double[])[0.25, 0.5, 0.75]).Select(share => Statistics.Quantile(Values, share))];
        double reach = 1.5 * (quartiles[2] - quartiles[0]);
        return [Math.Min(quartiles[0], Values.Where(value => value >= quartiles[0] - reach).Min()), .. quartiles, Math.Max(quartiles[2], Values.Where(value => value <= quartiles[2] + reach).Max())];
    }
}

/// <summary>Coloured cells, by row and then column; NaN leaves one empty.</summary>
internal sealed record Cells(string Name, double[][] Values) : Layer
{
    public bool Labelled => Values.Sum(row => row.Length) <= 200;

    /// <summary>What stands in each cell, in place of its value.</summary>
    public string[][]? Texts { get; init; }

    /// <summary>The ends of the colour scale.</summary>
    public (double Least, double Most) Range { get; init; } = Values.SelectMany(row => row).Where(double.IsFinite).ToArray() is { Length: > 0 } known
        ? (known.Min(), known.Max() > known.Min() ? known.Max() : known.Min() + Math.Max(1, Math.Abs(known.Min()))) : (0, 1);

    public string Text(int row, int column) => double.IsNaN(Values[row][column]) ? "" : Texts?[row][column] ?? Table.Format(Values[row][column], 3);
}

/// <summary>Labelled discs joined by arrows, in the unit square. Its figure has no axes.</summary>
internal sealed record Diagram(IReadOnlyList<(Point At, string Label, string Colour)> Nodes, IReadOnlyList<(int From, int To, string Colour)> Arrows) : Layer
{
    public const float Disc = 58, Margin = 0.2f;
}

/// <summary>With categories, an axis has those labels at 0, 1, 2…; a vertical one then runs downwards.</summary>
internal sealed record Axis(string Label, IReadOnlyList<string>? Categories = null, bool Logarithmic = false, (double From, double To)? Range = null);
