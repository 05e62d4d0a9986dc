namespace NotebookKit.Studies;

/// <summary>
/// One axis of a figure. With categories, it has those labels at 0, 1, 2…, and a vertical one then runs downwards.
/// </summary>
internal sealed record Axis(
    string Label,
    IReadOnlyList<string>? Categories = null,
    bool Logarithmic = false,
    (double From, double To)? Range = null,
    bool IsHidden = false
)
{
    public const int MostCategoryTicks = 40;

    /// <summary>Whether it is a visible axis of numbers.</summary>
    public bool IsNumeric => Categories is null && !IsHidden;

    /// <summary>The range that it is set to show, or null where the data decide.</summary>
    public (double From, double To)? FixedRange
    {
        get
        {
            if (Categories is not null)
                return (-0.5, Categories.Count - 0.5);
            return Logarithmic ? null : Range;
        }
    }

    public static Axis Hidden(double from, double to) => new("", Range: (from, to), IsHidden: true);

    public double Place(double value) => Logarithmic ? Math.Log10(value) : value;

    /// <summary>Ticks for evenly spaced categories, since more than <paramref name="most"/> would overlap.</summary>
    public Tick[] CategoryTicks(int most = MostCategoryTicks)
    {
        var names = Categories ?? [];
        int stride = (names.Count + most - 1) / most;
        return [.. names.Select((name, index) => new Tick(index, name)).Where((_, index) => index % stride == 0)];
    }
}
