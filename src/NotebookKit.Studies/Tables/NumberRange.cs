namespace NotebookKit.Studies;

/// <summary>The cell of a binned column: the least and greatest number in its bin, shown to so many digits.</summary>
internal sealed record NumberRange(double From, double To, int Digits)
{
    private const int MostRanges = 1000;
    private const int FewestDigits = 2;

    /// <summary>
    /// The range of each value, when the values are split into ranges that hold about equally many. Equal values share
    /// a range, so there may be fewer than were asked for.
    /// </summary>
    public static NumberRange[] Assign(double[] values, int ranges)
    {
        Require.Range(ranges, 1, MostRanges, nameof(ranges));

        var binOf = new Dictionary<double, int>();
        foreach (var (smaller, value) in values.Order().Index())
            binOf.TryAdd(value, (int)((long)smaller * ranges / values.Length));

        var bins = values.GroupBy(value => binOf[value]).ToArray();
        int digits = DigitsToTellApart([.. bins.Select(bin => bin.Min())]);
        var rangeOf = bins.ToDictionary(bin => bin.Key, bin => new NumberRange(bin.Min(), bin.Max(), digits));
        return [.. values.Select(value => rangeOf[binOf[value]])];
    }

    public override string ToString() =>
        From == To ? Table.Text(From) : $"{Table.Format(From, Digits)}–{Table.Format(To, Digits)}";

    /// <summary>Ranges are known by their text, so it needs enough digits to tell their starts apart.</summary>
    private static int DigitsToTellApart(double[] starts)
    {
        for (int digits = FewestDigits; digits < CellText.MostDigits; digits++)
        {
            if (starts.DistinctBy(start => Table.Format(start, digits)).Count() == starts.Length)
                return digits;
        }
        return CellText.MostDigits;
    }
}
