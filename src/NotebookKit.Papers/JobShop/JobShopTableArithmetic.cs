using NotebookKit.Studies;
using static NotebookKit.Papers.JobShopPaper;

namespace NotebookKit.Papers;

/// <summary>The job shop paper's claims on the numbers of Tables 3–10, checked against each other.</summary>
internal static class JobShopTableArithmetic
{
    public static Claim[] All() =>
        [RatiosOfTimes(), OppositeCellsSumToOne(), ProportionalBlocks(), SharesAreWholePoints(), CorrectedLevel()];

    private static Claim RatiosOfTimes()
    {
        const double ConstantWithin = 0.005;
        var seconds = Published(3).Rows().ToLookup(row => row.Text("algorithm"), row => row.Number("mean seconds"));
        List<string> constant = [];
        foreach (var method in Methods[1..])
        {
            double[] ratios = [.. seconds[method.Label].Zip(seconds["NSGA-II"], (own, nsga2) => own / nsga2)];
            if (ratios.Max() - ratios.Min() < ConstantWithin)
                constant.Add(Invariant($"{method.Label} takes {ratios.Average():0.000}"));
        }

        return Remark.Anomaly(
            "Table 3",
            "The times are means of separate runs on each instance.",
            published: $"{Published(3).RowCount} mean times",
            ours: constant.Count == 0
                ? "no ratio is constant"
                : $"on all six instances, {string.Join(", ", constant)} of NSGA-II's time",
            cases: constant.Count
        ) with
        {
            Basis = Invariant($"A ratio counts as constant if it stays within {ConstantWithin}. We know no cause."),
        };
    }

    private static Claim OppositeCellsSumToOne()
    {
        var sumsToOne =
            from table in InstanceNames.Select(PublishedPValue.On)
            from cell in table
            where IsAboveDiagonal(cell)
            let opposite = PublishedPValue.Find(table, cell.Indicator, row: cell.Column, column: cell.Row)
            select cell.Value + opposite.Value == 1;
        var pairs = Tally.Of(sumsToOne);
        return Claim.Recomputed(
            "Table 4",
            "Opposite cells sum to 1, as one-sided p-values do.",
            published: $"{pairs.Trials} pairs",
            ours: $"{pairs.Successes} pairs"
        ) with
        {
            AlsoIn = Items.Tables(5, 9),
            Basis = "The captions call the cells indicators, and the text reads significance from them.",
        };
    }

    private static Claim ProportionalBlocks()
    {
        const decimal ConstantWithin = 0.001m;
        Block[] blocks = [.. InstanceNames.SelectMany(BlocksOf)];
        var multiples = (
            from later in blocks.Index()
            from earlier in blocks.Take(later.Index)
            let ratios = later.Item.Values.Zip(earlier.Values, (own, others) => own / others).ToArray()
            where ratios.Max() - ratios.Min() < ConstantWithin
            select (Later: later.Item, Earlier: earlier, Ratio: ratios.Average())
        ).ToArray();

        Block[] involved = [.. multiples.SelectMany(pair => new[] { pair.Earlier, pair.Later }).Distinct()];
        var examples = multiples.Select(pair => Invariant($"{pair.Later} is {pair.Ratio:0.000} × {pair.Earlier}"));
        var tables = involved.Select(block => PublishedPValue.TableOf(block.Instance)).Order();
        return Remark.Anomaly(
            "Table 4",
            "Each indicator on each instance has tests of its own.",
            published: $"{blocks.Length} blocks of p-values",
            ours: $"{involved.Length} blocks are constant multiples of another"
                + string.Concat(examples.Take(1).Select(example => $"; for one, {example}")),
            cases: multiples.Length
        ) with
        {
            AlsoIn = [.. tables.Select(table => $"Table {table}")],
            Basis =
                Invariant($"The six cells above the diagonal, with ratios within {ConstantWithin}: ")
                + $"{string.Join("; ", examples)}. We know no cause.",
        };
    }

    private static Claim CorrectedLevel()
    {
        PublishedPValue[] significant =
        [
            .. InstanceNames.SelectMany(PublishedPValue.On).Where(cell => cell.IsSignificant),
        ];
        int pairs = Methods.Length * (Methods.Length - 1) / 2;
        var passing = Tally.Of(significant.Select(cell => cell.Value < PublishedPValue.Level / pairs));
        return Remark.Extension(
            "Table 8",
            "Would the significant cells of Tables 8 and 9 pass a correction for the six pairs?",
            $"{passing} would pass Bonferroni's, which the authors do not claim",
            Evidence.Arithmetic
        ) with
        {
            AlsoIn = ["Table 9"],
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
    private sealed record Block(string Instance, string Indicator, decimal[] Values)
    {
        public override string ToString() => $"{Instance}'s {Indicator}";
    }
}
