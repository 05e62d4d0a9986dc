using System.Globalization;
using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>What the paper reports of an instance's ten runs. It does not say which.</summary>
public enum Reporting
{
    /// <summary>Their non-dominated union.</summary>
    Union,

    /// <summary>The front of the one with the largest hypervolume.</summary>
    BestRun,
}

/// <summary>
/// The data and protocol of N. Safaei, D. Banjevic and A. K. S. Jardine (2008), "Multi-objective Simulated Annealing for a Maintenance
/// Workforce Scheduling Problem: A Case Study", in Simulated Annealing (InTech), and its tables beside ours.
/// </summary>
public static class SteelPlantPaper
{
    /// <summary>The reference point of hypervolumes on the example, just beyond its exact front. It is our choice.</summary>
    public static Point Corner { get; } = (320, 1600);

    /// <summary>The paper's example solution: the works of each group, in order.</summary>
    public static IReadOnlyList<IReadOnlyList<int>> Figure11 { get; } =
    [
        .. Shipped
            .Csv("steel-plant/figure11")
            .Rows()
            .GroupBy(row => row["field group"], row => (int)row["work"]!)
            .Select(list => list.ToArray()),
    ];

    /// <summary>Generated instances of 10, 20, … 100 works, which stand in for the paper's unpublished ones.</summary>
    public static IReadOnlyList<SteelPlant> StandIns =>
        [.. Enumerable.Range(1, 10).Select(n => SteelPlant.Generate(10 * n))];

    /// <summary>The runs on each stand-in, and how many times we repeat the paper's ten runs on the example.</summary>
    public static (int Runs, int Repeats) Size(Scale scale) => scale == Scale.Paper ? (10, 50) : (2, 5);

    /// <summary>One of Tables 1 to 7 as printed. Table 3 also has the arcs that we inferred, marked as such.</summary>
    public static Table Published(int table) =>
        Shipped.Csv($"steel-plant/table{Require.Range(table, 1, 7, nameof(table))}") with
        {
            Title = $"Table {table}, as published",
        };

    /// <summary>The points of Table 5 or Table 6.</summary>
    public static IReadOnlyList<Point> Points(int table) =>
        [
            .. Published(Require.Range(table, 5, 6, nameof(table)))
                .Rows()
                .Where(row => row["row"] is int)
                .Select(row => new Point(row.Number("twft"), row.Number("wfc"))),
        ];

    /// <summary>For each row of Table 5, lists that we found to give it. The paper prints none.</summary>
    public static IReadOnlyList<IReadOnlyList<IReadOnlyList<int>>> Table5Lists { get; } =
    [.. Shipped.Csv("fronts/steel-plant-table5").Rows().Select(Lists)];

    /// <summary>Table 5 beside the values of our schedules for it, and whether <paramref name="exact"/> dominates them, under that front's readings.</summary>
    public static Table Table5(Front exact) =>
        Table.From(
            Published(5)
                .Rows()
                .Zip(Table5Lists, (row, lists) =>
                {
                    var ours = exact.Problem.Check(PlantOf(exact).Decode(lists)!).Values;
                    bool Beats(Point p) =>
                        p.First <= ours.First + 1e-9
                        && p.Second <= ours.Second + 1e-9
                        && p.First + p.Second < ours.First + ours.Second - 1e-9;
                    return new
                    {
                        Row = row["row"],
                        PublishedZ1 = row["twft"],
                        OurZ1 = ours.First,
                        PublishedZ2 = row["wfc"],
                        OurZ2 = ours.Second,
                        DominatedBy = exact.Points.Count(Beats),
                    };
                })
        ) with
        {
            Title = "Table 5: the published front",
            Digits = 8,
            Note =
                "The paper cuts its values off after two decimals. The last column counts the points of the exact front that dominate the row.",
        };

    /// <summary>The front that the paper would report for each successive group of <paramref name="runs"/> runs.</summary>
    public static IReadOnlyList<Front> Reported(IEnumerable<Run> all, int runs, Reporting reporting) =>
        [
            .. all.Chunk(Require.Range(runs, 1, int.MaxValue, nameof(runs)))
                .Select(group =>
                {
                    if (
                        Require.Defined(reporting, nameof(reporting)) == Reporting.Union
                        || group.All(run => run.Front.Count == 0)
                    )
                    {
                        return Front.Union(group.Select(run => run.Front));
                    }
                    var referenceSet = new ReferenceSet(group.Select(run => run.Front));
                    return group.MaxBy(run => referenceSet.Score(run.Front.Minimised, Indicator.Hypervolume))!.Front;
                }),
        ];

    /// <summary>Table 7's gaps beside those of a one-solver study. Means are over the reported front, and leave out the penalties.</summary>
    public static Table Table7(Results results, Reporting reporting = Reporting.Union) =>
        Table.From(
            from instance in results.Instances
            let runs = results.RunsOf(instance, results.Solvers[0])
            let front = Reported(runs, runs.Count, reporting)[0]
            let gaps = Gaps(front)
            let printed = Published(7)
                .Rows()
                .Where(row => row.Number("works") == PlantOf(front).Works.Count)
                .Select(row => (Shipped.Row?)row)
                .FirstOrDefault()
            select new
            {
                Works = PlantOf(front).Works.Count,
                Points = front.Count,
                PublishedRatio = printed?["twft ratio"],
                OurRatio = gaps.First,
                PublishedGap = printed?["wfc gap percent"],
                OurGap = gaps.Second,
                PublishedSeconds = printed?["cpu seconds"],
                OurSeconds = runs.Average(run => run.Seconds),
            }
        ) with
        {
            Title = "Table 7: distance from the lower bounds, on stand-ins",
            Digits = 3,
            Note =
                $"The ratio is mean TWFT over its bound, and the gap mean WfC above its bound in percent. Our instances are generated, so only trends compare. {results.Budgets()}",
        };

    /// <summary>The values met by a walk of random swaps that accepts them all, from a random start: the paper's Figure 13.</summary>
    public static IReadOnlyList<Point> RandomWalk(SteelPlant plant, int swaps, long seed = 1)
    {
        var (lists, random) = (new CrewLists(plant with { DueDates = DueDates.Penalty }), new RandomStream(seed));
        var (walk, start) = (new SwapWalk(lists), new int[lists.Length]);
        lists.Sample(start, random);
        walk.Start(start);
        List<Point> path = [plant.ToValues(walk.Cost)];
        while (path.Count <= Require.Range(swaps, 0, 10_000_000, nameof(swaps)) && walk.RandomSwap(random))
            path.Add(plant.ToValues(walk.Cost));
        return path;
    }

    /// <summary>How the arcs of works 6–9 follow from the published numbers: a row for each step of the elimination.</summary>
    public static Table InferArcs() => ArcInference.Run();

    /// <summary>Mean TWFT over its bound, and the percentage by which mean WfC exceeds its bound. An empty front has neither.</summary>
    internal static Point Gaps(Front front)
    {
        var (accounts, bounds) = (
            front.Select(solution => PlantOf(front).Account(solution.Schedule!)).ToArray(),
            PlantOf(front).LowerBounds
        );
        return accounts.Length == 0
            ? (double.NaN, double.NaN)
            : (
                accounts.Average(a => a.WeightedFlowTime) / bounds.First,
                100 * (accounts.Average(a => a.Crews.Sum(c => c.Regular + c.Overtime + c.Contract)) / bounds.Second - 1)
            );
    }

    /// <summary>A value as the paper prints it: cut off, not rounded.</summary>
    internal static string Cut(double value) => Invariant($"{Math.Floor(100 * value + 1e-7) / 100:0.00}");

    internal static int[][] Lists(Shipped.Row row) =>
        [
            .. Enumerable
                .Range(1, 4)
                .Select(k =>
                    row.Text($"fg{k}")
                        .Split(' ')
                        .Select(work => int.Parse(work, CultureInfo.InvariantCulture))
                        .ToArray()
                ),
        ];

    private static SteelPlant PlantOf(Front front) =>
        front.Problem as SteelPlant
        ?? throw new BadInputException(
            $"This needs a steel plant, but {front.Problem.Name} is a {front.Problem.Kind} problem."
        );
}
