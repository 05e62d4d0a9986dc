using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// The data and protocol of B. Naderi and H. Sadeghi (2011), "A Multi-objective Simulated Annealing Algorithm for Solving the Flexible
/// no-wait Flowshop Scheduling Problem with Transportation Times", and its table beside ours.
/// </summary>
public static class FlowShopPaper
{
    internal const string Immune = "immune stand-in";

    /// <summary>The annealers, best first as the paper ranks them.</summary>
    internal static readonly (string Label, AcceptanceRule Rule)[] Annealers =
    [
        ("PACSA", AcceptanceRule.Parameterised),
        ("CSA", AcceptanceRule.Chebyshev),
        ("WSA", AcceptanceRule.Weak),
        ("SLSA", AcceptanceRule.Linear),
    ];

    internal static readonly (int Jobs, int Stages)[] Sizes =
    [
        .. from jobs in (int[])[20, 50, 100, 200] from stages in (int[])[5, 10, 20] select (jobs, stages),
    ];

    /// <summary>Four jobs of our own, on which the best permutations miss a point of the exact front.</summary>
    public static FlowShop Tiny { get; } =
        new([1, 2, 1], [new([1, 3, 6], 16), new([1, 1, 5], 13), new([9, 8, 7], 39), new([9, 2, 1], 22)], [2, 1], [3, 2])
        {
            Name = "tiny",
        };

    /// <summary>Table 1 as printed.</summary>
    public static Table Published => Shipped.Csv("flow-shop/table1") with { Title = "Table 1, as published" };

    /// <summary>The instances of each size and scenario in the comparison, in the tuning, and in our search of the readings; and that search's budgets.</summary>
    public static (int Compared, int Tuned, int Explored, IReadOnlyList<int> Neighbours) Size(Scale scale) =>
        scale == Scale.Paper ? (10, 3, 2, [2000, 20_000, 200_000]) : (1, 1, 1, [500, 5000]);

    /// <summary>The first instances of each of the twelve sizes, under each scenario. Taillard has no 200 × 5, so those are our own.</summary>
    public static IReadOnlyList<FlowShop> Instances(int each, params IEnumerable<StageMachines> scenarios) =>
        [
            .. from size in Sizes.Index()
            from number in Enumerable.Range(1, Require.Range(each, 1, 10, nameof(each)))
            from machines in scenarios
            select size.Item == (200, 5)
                ? FlowShop.Generate(200, 5, number, machines)
                : FlowShop.Taillard(10 * (size.Index > 9 ? size.Index - 1 : size.Index) + number, machines),
        ];

    /// <summary>Other instances of the same sizes, so that tuning never sees those of the comparison.</summary>
    public static IReadOnlyList<FlowShop> TuningInstances(int each, params IEnumerable<StageMachines> scenarios) =>
        [
            .. from size in Sizes
            from number in Enumerable.Range(11, Require.Range(each, 1, 10, nameof(each)))
            from machines in scenarios
            select FlowShop.Generate(size.Jobs, size.Stages, number, machines),
        ];

    /// <summary>The four annealers, each with the settings of <paramref name="template"/>, and our stand-in for the immune baseline.</summary>
    public static IReadOnlyList<Solver> Algorithms(FlowAnnealer template) =>
        [
            .. Annealers.Select(method => template with { Rule = method.Rule, Label = method.Label }),
            new ImmuneStandIn { TimeRule = template.TimeRule, Label = Immune },
        ];

    /// <summary>The paper's three coolings, each with both moves.</summary>
    public static IReadOnlyList<FlowAnnealer> Tunings(FlowAnnealer template) =>
        [
            .. from cooling in ((double Start, double Factor)[])[(100, 0.98), (150, 0.97), (250, 0.96)]
            from move in Enum.GetValues<FlowMove>()
            select template with
            {
                InitialTemperature = cooling.Start,
                Cooling = cooling.Factor,
                Move = move,
                Label = Invariant($"{cooling.Start}, {cooling.Factor}, {Names.Kebab(move)}"),
            },
        ];

    /// <summary>
    /// A row for each run with the paper's two indicators. Objectives are scaled over all runs on the instance, and the hypervolume
    /// is measured to (<paramref name="corner"/>, <paramref name="corner"/>); the paper's values need a corner above 1.09.
    /// </summary>
    public static Table Scores(Results results, double corner = 1.2) =>
        Table.From(
            from cell in results.Cells
            from run in results.RunsOf(cell.Instance, cell.Solver).Index()
            let annealer = run.Item.Solver as FlowAnnealer
            select new
            {
                cell.Instance,
                Jobs = (run.Item.Problem as FlowShop)?.Jobs.Count,
                Algorithm = cell.Solver,
                Cooling = annealer is null ? "" : Invariant($"{annealer.InitialTemperature}, {annealer.Cooling}"),
                annealer?.Move,
                Hypervolume = Indicators.Hypervolume(
                    results.Bounds(cell.Instance).Normalise(run.Item.Front.Points),
                    (Require.Range(corner, 1, 100, nameof(corner)), corner)
                ),
                Epsilon = results.Scores(cell.Instance, cell.Solver, Indicator.EpsilonMultiplicative)[run.Index],
            }
        ) with
        {
            Note = Invariant(
                $"{results.Instances.Count} instances; {results.Budgets()} Hypervolume to ({corner}, {corner}) and epsilon on [1, 2], scaled over all runs on an instance."
            ),
        };

    /// <summary>Table 1 beside the means of our <see cref="Scores"/>. Beside MOIA stands our immune stand-in, which is another algorithm.</summary>
    public static Table Table1(Table scores) =>
        Table.From(
            from row in Published.Rows()
            let ours = Of(scores, row)
            select new
            {
                Jobs = row["jobs"],
                Algorithm = row.Text("algorithm") == "MOIA" ? $"MOIA / {Immune}" : row["algorithm"],
                PublishedHypervolume = row["hypervolume"],
                OurHypervolume = ours.Numbers("hypervolume").Average(),
                PublishedEpsilon = row["epsilon"],
                OurEpsilon = ours.Numbers("epsilon").Average(),
            }
        ) with
        {
            Title = "Table 1: mean indicators",
            Digits = 4,
            Note = scores.Note,
        };

    /// <summary>The annealers from best to worst by mean hypervolume. The paper has PACSA > CSA > WSA > SLSA.</summary>
    public static string Order(Table scores) =>
        string.Join(
            " > ",
            Annealers
                .Select(method => method.Label)
                .OrderByDescending(label => scores.Where("algorithm", label).Numbers("hypervolume").Average())
        );

    /// <summary>Where a move is accepted with each of three probabilities at temperature 100, for changes within ±200: the paper's Figure 2.</summary>
    public static Table Contours(FlowAnnealer annealer) =>
        Table.From(
            from probability in (double[])[0.9, 0.6, 0.3]
            from degrees in Enumerable.Range(-135, 361)
            let direction = new Point(double.CosPi(degrees / 180.0), double.SinPi(degrees / 180.0))
            where annealer.Rise(direction) > 1e-9
            // The rise doubles when a change does, so each direction meets a contour once.
            let reach = -100 * Math.Log(probability) / annealer.Rise(direction)
            where reach * Math.Max(Math.Abs(direction.First), Math.Abs(direction.Second)) <= 200
            select new
            {
                MakespanChange = reach * direction.First,
                TardinessChange = reach * direction.Second,
                Accepted = Invariant($"{probability:0%} accepted"),
            }
        );

    internal static Table Of(Table scores, Shipped.Row published) =>
        (published["jobs"] is int jobs ? scores.Where("jobs", jobs) : scores).Where(
            "algorithm",
            published.Text("algorithm") == "MOIA" ? Immune : published["algorithm"]
        );
}
