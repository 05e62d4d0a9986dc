using System.Globalization;
using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// The data and protocol of N. Safaei, D. Banjevic and A. K. S. Jardine (2008), "Multi-objective Simulated Annealing
/// for a Maintenance Workforce Scheduling Problem: A Case Study", in Simulated Annealing (InTech), and its tables
/// beside ours.
/// </summary>
public static class SteelPlantPaper
{
    /// <summary>
    /// The reference point of hypervolumes on the example, just beyond its exact front. It is our choice.
    /// </summary>
    public static Point Corner { get; } = (320, 1600);

    /// <summary>The paper's example solution: the works of each group, in order.</summary>
    public static IReadOnlyList<IReadOnlyList<int>> Figure11 { get; } =
    [
        .. from row in Shipped.Csv("steel-plant/figure11").Rows()
        group row.Whole("work") by row.Whole("field group") into works
        select works.ToArray(),
    ];

    /// <summary>For each row of Table 5, lists that we found to give it. The paper prints none.</summary>
    public static IReadOnlyList<IReadOnlyList<IReadOnlyList<int>>> Table5Lists { get; } =
    [.. Shipped.Csv("fronts/steel-plant-table5").Rows().Select(Lists)];

    /// <summary>Generated instances of 10, 20, … 100 works, which stand in for the paper's unpublished ones.</summary>
    public static IReadOnlyList<SteelPlant> StandIns =>
        [.. Enumerable.Range(1, 10).Select(tens => SteelPlant.Generate(10 * tens))];

    /// <summary>The runs on each stand-in, and how many times we repeat the paper's ten runs on the example.</summary>
    public static (int Runs, int Repeats) Size(Scale scale) =>
        scale == Scale.Paper ? (Runs: 10, Repeats: 50) : (Runs: 2, Repeats: 5);

    /// <summary>One of Tables 1 to 7 as printed. Table 3 also has the arcs that we inferred, marked as such.</summary>
    public static Table Published(int table)
    {
        Require.Range(table, 1, 7, nameof(table));
        return Shipped.Csv($"steel-plant/table{table}") with { Title = $"Table {table}, as published" };
    }

    /// <summary>The points of Table 5 or Table 6.</summary>
    public static IReadOnlyList<Point> Points(int table)
    {
        Require.Range(table, 5, 6, nameof(table));
        var numberedRows = Published(table).Rows().Where(row => row["row"] is int);
        return [.. numberedRows.Select(PointOf)];
    }

    /// <summary>
    /// Table 5 beside the values of our schedules for it, and whether <paramref name="exact"/> dominates them, under
    /// that front's readings.
    /// </summary>
    public static Table Table5(Front exact)
    {
        var plant = PlantOf(exact);
        var rows =
            from row in Published(5).Rows().Take(Table5Lists.Count)
            let ours = plant.Check(plant.Decode(Table5Lists[row.Index])!).Values
            select new
            {
                Row = row["row"],
                PublishedZ1 = row["twft"],
                OurZ1 = ours.First,
                PublishedZ2 = row["wfc"],
                OurZ2 = ours.Second,
                DominatedBy = exact.Points.Count(point => DominatesBeyondRounding(point, ours)),
            };
        return Table.From(rows) with
        {
            Title = "Table 5: the published front",
            Digits = 8,
            Note =
                "The paper cuts its values off after two decimals. "
                + "The last column counts the points of the exact front that dominate the row.",
        };
    }

    /// <summary>
    /// The front that the paper would report for each successive group of <paramref name="runs"/> runs.
    /// </summary>
    public static IReadOnlyList<Front> Reported(IEnumerable<Run> all, int runs, Reporting reporting)
    {
        Require.Range(runs, 1, int.MaxValue, nameof(runs));
        var groups = all.Select(run => run.Front).Chunk(runs);
        return [.. groups.Select(fronts => ReportedFront(fronts, reporting))];
    }

    /// <summary>
    /// Table 7's gaps beside those of a one-solver study. Means are over the reported front, and leave out the
    /// penalties.
    /// </summary>
    public static Table Table7(Results results, Reporting reporting = Reporting.Union)
    {
        static object? Printed(int works, string column) =>
            Published(7).Where("works", works).Column(column).SingleOrDefault();

        var rows =
            from instance in results.Instances
            let runs = results.RunsOf(instance, results.Solvers[0])
            let front = Reported(runs, runs.Count, reporting)[0]
            let works = PlantOf(front).Works.Count
            let ours = DistanceFromBounds(front)
            select new
            {
                Works = works,
                Points = front.Count,
                PublishedRatio = Printed(works, "twft ratio"),
                OurRatio = ours.FlowTimeRatio,
                PublishedGap = Printed(works, "wfc gap percent"),
                OurGap = ours.CostGapPercent,
                PublishedSeconds = Printed(works, "cpu seconds"),
                OurSeconds = runs.Average(run => run.Seconds),
            };
        return Table.From(rows) with
        {
            Title = "Table 7: distance from the lower bounds, on stand-ins",
            Digits = 3,
            Note =
                "The ratio is mean TWFT over its bound, and the gap mean WfC above its bound in percent. "
                + $"Our instances are generated, so only trends compare. {results.BudgetNote()}",
        };
    }

    /// <summary>
    /// The values met by a walk of random swaps that accepts them all, from a random start: the paper's Figure 13.
    /// </summary>
    public static IReadOnlyList<Point> RandomWalk(SteelPlant plant, int swaps, long seed = 1) =>
        Mosa.RandomWalk(plant, swaps, seed);

    /// <summary>
    /// How many children of random parents have a cycle: a row for each plant and each of two forms of crossover.
    /// </summary>
    public static Table Crossovers(IEnumerable<SteelPlant> plants, int children, long seed = 1)
    {
        var rows =
            from plant in plants
            from form in ListCrossover.Forms
            let cycles = form.Cycles(plant, children, seed)
            select new
            {
                Instance = plant.Name,
                Works = plant.Works.Count,
                Crossover = form.Name,
                Children = children,
                Cycles = cycles.Successes,
                PercentWithCycle = cycles.Percent,
            };
        return Table.From(rows) with
        {
            Title = "Children that have a cycle, and so no schedule",
            Digits = 3,
            Note = Invariant($"{children:N0} children each, of parents drawn as the annealer's start is."),
        };
    }

    /// <summary>
    /// How the arcs of works 6–9 follow from the published numbers: a row for each step of the elimination.
    /// </summary>
    public static Table InferArcs() => ArcInference.Run();

    /// <summary>
    /// Mean TWFT over its bound, and the percentage by which mean WfC exceeds its bound. An empty front has neither.
    /// </summary>
    internal static (double FlowTimeRatio, double CostGapPercent) DistanceFromBounds(Front front)
    {
        var plant = PlantOf(front);
        if (front.Count == 0)
            return (double.NaN, double.NaN);

        var accounts = front.Select(solution => plant.Account(solution.Schedule!)).ToArray();
        double flowTime = accounts.Average(account => account.WeightedFlowTime);
        double cost = accounts.Average(account =>
            account.Crews.Sum(crew => crew.Regular + crew.Overtime + crew.Contract)
        );
        var (flowTimeBound, costBound) = plant.LowerBounds;
        return (flowTime / flowTimeBound, 100 * (cost / costBound - 1));
    }

    internal static double PercentOfExact(IEnumerable<Point> points, Front exact) =>
        100 * Indicators.Hypervolume(points, Corner) / Indicators.Hypervolume(exact.Points, Corner);

    /// <summary>The lower bounds that Table 7 prints for the example, in its first row.</summary>
    internal static Point PrintedBounds => (Published(7).Numbers("twft lb")[0], Published(7).Numbers("wfc lb")[0]);

    /// <summary>A value as the paper prints it: cut off after two decimals, not rounded.</summary>
    internal static string Cut(double value)
    {
        // Without the allowance, a value that a double holds as 0.28999… would lose its last digit.
        const double Allowance = 1e-7;
        return Invariant($"{Math.Floor(100 * value + Allowance) / 100:0.00}");
    }

    internal static string Cut(Point point) => $"({Cut(point.First)}, {Cut(point.Second)})";

    /// <summary>The two objectives in a row of Table 5 or Table 6.</summary>
    internal static Point PointOf(Shipped.Row row) => (row.Number("twft"), row.Number("wfc"));

    /// <summary>The list of works of each field group, in a row of one of our fronts of the example.</summary>
    internal static int[][] Lists(Shipped.Row row)
    {
        static int[] Parse(string list) =>
            [.. list.Split(' ').Select(work => int.Parse(work, CultureInfo.InvariantCulture))];

        string[] groups = ["fg1", "fg2", "fg3", "fg4"];
        return [.. groups.Select(group => Parse(row.Text(group)))];
    }

    private static Front ReportedFront(Front[] fronts, Reporting reporting)
    {
        Require.Defined(reporting, nameof(reporting));
        var union = Front.Union(fronts);
        if (reporting == Reporting.Union || union.Count == 0)
            return union;

        // The runs are scored as a study scores them for Indicator.Hypervolume.
        Point scaledCorner = (1.1, 1.1);
        var bounds = Bounds.Of(fronts.SelectMany(front => front.Minimised));
        return fronts.MaxBy(front => Indicators.Hypervolume(bounds.Normalise(front.Minimised), scaledCorner))!;
    }

    private static bool DominatesBeyondRounding(Point point, Point other)
    {
        const double Tolerance = 1e-9;
        bool isNoWorse = point.First <= other.First + Tolerance && point.Second <= other.Second + Tolerance;
        bool isBetter = point.First + point.Second < other.First + other.Second - Tolerance;
        return isNoWorse && isBetter;
    }

    private static SteelPlant PlantOf(Front front)
    {
        var problem = front.Problem;
        if (problem is not SteelPlant plant)
            throw new BadInputException($"This needs a steel plant, but {problem.Name} is a {problem.Kind} problem.");
        return plant;
    }
}
