using NotebookKit.Studies;
using static NotebookKit.Papers.JobShopPaper;

namespace NotebookKit.Papers;

/// <summary>The job shop paper's claims on the numbers of Tables 3–10, checked against each other.</summary>
internal static class JobShopTableArithmetic
{
    public static Claim[] All()
    {
        Block[] blocks = [.. InstanceNames.SelectMany(BlocksOf)];
        List<Claim> claims = [RatiosOfTimesVary()];
        foreach (string instance in InstanceNames)
        {
            claims.Add(OppositeCellsSumToOne(instance));
            claims.Add(NoBlockIsAMultiple(instance, blocks));
        }
        return [.. claims, OverallLevel(), SharesAreWholePoints()];
    }

    private static Claim RatiosOfTimesVary()
    {
        const double ConstantWithin = 0.005;
        var seconds = Published(3).Rows().ToLookup(row => row.Text("algorithm"), row => row.Number("mean seconds"));
        List<string> constant = [];
        foreach (var method in Methods[1..])
        {
            double[] ratios = [.. seconds[method.Label].Zip(seconds["NSGA-II"], (own, nsga2) => own / nsga2)];
            if (ratios.Max() - ratios.Min() < ConstantWithin)
                constant.Add(Invariant($"{method.Label} {ratios.Average():0.000}"));
        }

        const string None = "no constant ratio";
        return Claim.Recomputed(
            "Table 3",
            "The ratios of the algorithms' times vary between instances, as measured times do.",
            published: None,
            ours: constant.Count == 0 ? None : $"constant ratios to NSGA-II: {string.Join(", ", constant)}"
        ) with
        {
            Basis =
                Invariant($"A ratio counts as constant if it stays within {ConstantWithin} on all six instances. ")
                + "We do not know the cause.",
        };
    }

    private static Claim OppositeCellsSumToOne(string instance)
    {
        var table = PublishedPValue.On(instance);
        decimal Opposite(PublishedPValue cell) =>
            PublishedPValue.Find(table, cell.Indicator, row: cell.Column, column: cell.Row).Value;

        PublishedPValue[] upper = [.. table.Where(IsAboveDiagonal)];
        int complementary = upper.Count(cell => cell.Value + Opposite(cell) == 1);
        return Claim.Recomputed(
            $"Table {PublishedPValue.TableOf(instance)}",
            "Opposite cells sum to 1, as one-sided p-values do.",
            published: $"{upper.Length} pairs",
            ours: $"{complementary} pairs"
        ) with
        {
            Basis = "The captions call the cells indicators, but the text reads significance from them.",
        };
    }

    private static Claim NoBlockIsAMultiple(string instance, Block[] blocks)
    {
        const decimal ConstantWithin = 0.001m;
        const int MostShown = 2;

        // Two blocks of the same table are compared only once.
        string[] multiples =
        [
            .. from block in blocks
            where block.Instance == instance
            from other in blocks
            where other.Instance != instance || string.CompareOrdinal(other.Indicator, block.Indicator) > 0
            let ratios = block.Values.Zip(other.Values, (own, others) => own / others).ToArray()
            where ratios.Max() - ratios.Min() < ConstantWithin
            select Invariant($"{block.Indicator} is {ratios.Average():0.000} × {other.Instance}'s {other.Indicator}"),
        ];
        string shown = string.Join("; ", multiples.Take(MostShown));
        if (multiples.Length > MostShown)
            shown += $"; and {multiples.Length - MostShown} more";

        return Claim.Recomputed(
            $"Table {PublishedPValue.TableOf(instance)}",
            "No indicator's p-values are a constant multiple of another block's.",
            published: "none",
            ours: multiples.Length == 0 ? "none" : shown
        ) with
        {
            Basis =
                Invariant($"The six cells above the diagonal, with ratios within {ConstantWithin}. ")
                + "We do not know the cause.",
        };
    }

    private static Claim OverallLevel()
    {
        PublishedPValue[] cells = [.. InstanceNames.SelectMany(PublishedPValue.On)];
        int pairs = Methods.Length * (Methods.Length - 1) / 2;
        decimal correctedLevel = PublishedPValue.Level / pairs;
        return Claim.Recomputed(
            "Conclusion: significance level",
            "The significant differences hold at an overall level of 0.05.",
            published: $"{cells.Count(cell => cell.IsSignificant)} significant cells",
            ours: $"{cells.Count(cell => cell.Value < correctedLevel)} significant cells"
        ) with
        {
            Basis =
                Invariant($"Bonferroni's correction for {pairs} pairs asks for p < {correctedLevel:0.0000}; ")
                + Invariant($"the smallest printed value is {cells.Min(cell => cell.Value)}."),
        };
    }

    private static Claim SharesAreWholePoints()
    {
        const int LargestFront = 50;
        static int SmallestFrontOrZero(IEnumerable<decimal> percents) =>
            Enumerable.Range(1, LargestFront).FirstOrDefault(size => percents.All(share => IsWholePoints(share, size)));

        var byInstance = Published(10).Rows().GroupBy(row => row.Text("instance"), row => row.Exact("percent"));
        int[] sizes = [.. byInstance.Select(SmallestFrontOrZero)];
        return Claim.Recomputed(
            "Table 10",
            "Each instance's percentages are whole numbers of points of one front.",
            published: $"{sizes.Length} instances",
            ours: $"{sizes.Count(size => size > 0)} instances"
        ) with
        {
            Basis =
                $"Trying fronts of up to {LargestFront} points, the smallest that fit have {string.Join(", ", sizes)}.",
        };
    }

    /// <summary>Whether some number of points of a front of this size gives the percentage, to two decimals.</summary>
    private static bool IsWholePoints(decimal percent, int size)
    {
        decimal points = Math.Round(percent * size / 100);
        return Math.Round(100 * points / size, 2) == percent;
    }

    private static bool IsAboveDiagonal(PublishedPValue cell) => PlaceOf(cell.Row) < PlaceOf(cell.Column);

    private static IEnumerable<Block> BlocksOf(string instance) =>
        from cell in PublishedPValue.On(instance)
        where IsAboveDiagonal(cell)
        orderby PlaceOf(cell.Row), PlaceOf(cell.Column)
        group cell.Value by cell.Indicator into values
        select new Block(instance, values.Key, [.. values]);

    /// <summary>The p-values above the diagonal for one instance and indicator, row by row.</summary>
    private sealed record Block(string Instance, string Indicator, decimal[] Values);
}
