using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// The data and protocol of B. Naderi and H. Sadeghi (2011), "A Multi-objective Simulated Annealing Algorithm for
/// Solving the Flexible no-wait Flowshop Scheduling Problem with Transportation Times", and its table beside ours.
/// </summary>
public static class FlowShopPaper
{
    /// <summary>The paper's baseline, a multi-objective immune algorithm.</summary>
    internal const string Moia = "MOIA";

    /// <summary>The label of our stand-in for <see cref="Moia"/>.</summary>
    internal const string Immune = "immune stand-in";

    /// <summary>The temperature at which we illustrate the acceptance rules.</summary>
    internal const double ShownTemperature = 100;

    private const int InstancesOfEachSize = 10;

    /// <summary>The annealers, best first as the paper ranks them.</summary>
    internal static readonly (string Label, AcceptanceRule Rule)[] Annealers =
    [
        ("PACSA", AcceptanceRule.Parameterised),
        ("CSA", AcceptanceRule.Chebyshev),
        ("WSA", AcceptanceRule.Weak),
        ("SLSA", AcceptanceRule.Linear),
    ];

    internal static readonly int[] JobCounts = [20, 50, 100, 200];

    private static readonly int[] StageCounts = [5, 10, 20];

    internal static readonly (int Jobs, int Stages)[] Sizes =
    [
        .. from jobs in JobCounts from stages in StageCounts select (jobs, stages),
    ];

    /// <summary>The sizes that Taillard has, in the order in which he numbers them.</summary>
    private static readonly (int Jobs, int Stages)[] TaillardSizes = [.. Sizes.Where(size => size != (200, 5))];

    private static readonly (double Start, double Factor)[] Coolings = [(100, 0.98), (150, 0.97), (250, 0.96)];

    /// <summary>Four jobs of our own, on which the best permutations miss a point of the exact front.</summary>
    public static FlowShop Tiny { get; } =
        new(
            machinesPerStage: [1, 2, 1],
            jobs: [new([1, 3, 6], Due: 16), new([1, 1, 5], Due: 13), new([9, 8, 7], Due: 39), new([9, 2, 1], Due: 22)],
            transport: [2, 1],
            transportBack: [3, 2]
        )
        {
            Name = "tiny",
        };

    /// <summary>Table 1 as printed.</summary>
    public static Table Published => Shipped.Csv("flow-shop/table1") with { Title = "Table 1, as published" };

    /// <summary>
    /// The number of instances of each size and scenario in the comparison, in the tuning and in our search of the
    /// readings, with that search's budgets.
    /// </summary>
    public static (int Compared, int Tuned, int Explored, IReadOnlyList<int> Neighbours) Size(Scale scale) =>
        scale == Scale.Paper
            ? (Compared: 10, Tuned: 3, Explored: 2, Neighbours: [2000, 20_000, 200_000])
            : (Compared: 1, Tuned: 1, Explored: 1, Neighbours: [500, 5000]);

    /// <summary>
    /// A run's budget: our estimate of the evaluations that the paper's 5·n·m ms bought, then a third of it and three
    /// times it. An evaluation's cost also grows with n·m, so one number serves every size. Theirs was likely 100,000
    /// to 500,000. Quick scale has a hundredth of each.
    /// </summary>
    public static (Budget Estimate, Budget Third, Budget Triple) Budgets(Scale scale)
    {
        int estimate = scale == Scale.Paper ? 200_000 : 2000;
        return (Budget.Evaluations(estimate), Budget.Evaluations(estimate / 3), Budget.Evaluations(3 * estimate));
    }

    /// <summary>
    /// The first instances of each of the twelve sizes, under each scenario. Taillard has no 200 × 5, so those are our
    /// own.
    /// </summary>
    public static IReadOnlyList<FlowShop> Instances(int each, params IEnumerable<StageMachines> scenarios)
    {
        Require.Range(each, 1, InstancesOfEachSize, nameof(each));
        var shops =
            from size in Sizes
            from number in Enumerable.Range(1, each)
            from machines in scenarios
            select TaillardOrOwn(size, number, machines);
        return [.. shops];
    }

    /// <summary>Other instances of the same sizes, so that tuning never sees those of the comparison.</summary>
    public static IReadOnlyList<FlowShop> TuningInstances(int each, params IEnumerable<StageMachines> scenarios)
    {
        Require.Range(each, 1, InstancesOfEachSize, nameof(each));
        var shops =
            from size in Sizes
            from number in Enumerable.Range(InstancesOfEachSize + 1, each)
            from machines in scenarios
            select FlowShop.Generate(size.Jobs, size.Stages, number, machines);
        return [.. shops];
    }

    /// <summary>
    /// The four annealers, each with the settings of <paramref name="template"/>, and our stand-in for the immune
    /// baseline.
    /// </summary>
    public static IReadOnlyList<Solver> Algorithms(FlowAnnealer template) =>
        [
            .. Annealers.Select(annealer => template with { Rule = annealer.Rule, Label = annealer.Label }),
            new ImmuneStandIn { TimeRule = template.TimeRule, Label = Immune },
        ];

    /// <summary>The paper's three coolings, each with both moves.</summary>
    public static IReadOnlyList<FlowAnnealer> Tunings(FlowAnnealer template) =>
        [
            .. from cooling in Coolings
            from move in Enum.GetValues<FlowMove>()
            select template with
            {
                InitialTemperature = cooling.Start,
                Cooling = cooling.Factor,
                Move = move,
                Label = Invariant($"{cooling.Start}, {cooling.Factor}, {Names.Kebab(move)}"),
            },
        ];

    /// <summary>The paper's choice of move and λ, then the swap in place of that move, and then the other λ.</summary>
    public static IReadOnlyList<FlowAnnealer> Choices(FlowAnnealer template) =>
        [
            template with
            {
                Move = FlowMove.Insertion,
                Lambda = 0.5,
                Label = "insertion, λ = 0.5",
            },
            template with
            {
                Move = FlowMove.Swap,
                Lambda = 0.5,
                Label = "swap, λ = 0.5",
            },
            template with
            {
                Move = FlowMove.Insertion,
                Lambda = -0.5,
                Label = "insertion, λ = −0.5",
            },
        ];

    /// <summary>
    /// A row for each run with the paper's two indicators. Objectives are scaled over all runs on the instance, and the
    /// hypervolume is measured to (<paramref name="corner"/>, <paramref name="corner"/>). The paper's values need a
    /// corner above 1.09.
    /// </summary>
    public static Table Scores(Results results, double corner = 1.2)
    {
        const double FarthestCorner = 100;
        Require.Range(corner, 1, FarthestCorner, nameof(corner));

        var rows = results.Cells.SelectMany(cell => RunScores(results, cell.Instance, cell.Solver, corner));
        return Table.From(rows) with
        {
            Note =
                $"{results.Instances.Count} instances; {results.BudgetNote()} "
                + Invariant($"Hypervolume to ({corner}, {corner}) and epsilon on [1, 2], ")
                + "scaled over all runs on an instance.",
        };
    }

    /// <summary>
    /// Table 1 beside the means of our <see cref="Scores"/>. Beside MOIA stands our immune stand-in, which is another
    /// algorithm.
    /// </summary>
    public static Table Table1(Table scores)
    {
        var rows =
            from row in Published.Rows()
            let algorithm = row.Text("algorithm")
            let ours = ScoresBeside(row, scores)
            select new
            {
                Jobs = row["jobs"],
                Algorithm = algorithm == Moia ? $"{Moia} / {Immune}" : algorithm,
                PublishedHypervolume = row["hypervolume"],
                OurHypervolume = ours.Numbers("hypervolume").Average(),
                PublishedEpsilon = row["epsilon"],
                OurEpsilon = ours.Numbers("epsilon").Average(),
            };
        return Table.From(rows) with { Title = "Table 1: mean indicators", Digits = 4, Note = scores.Note };
    }

    /// <summary>The annealers from best to worst by mean hypervolume. The paper has PACSA > CSA > WSA > SLSA.</summary>
    public static string Order(Table scores)
    {
        double MeanHypervolume(string label) => scores.Where("algorithm", label).Numbers("hypervolume").Average();

        return string.Join(" > ", Annealers.Select(annealer => annealer.Label).OrderByDescending(MeanHypervolume));
    }

    /// <summary>
    /// Where a move is accepted with each of three probabilities at temperature 100, for changes within ±200: the
    /// paper's Figure 2.
    /// </summary>
    public static Table Contours(FlowAnnealer annealer)
    {
        double[] probabilities = [0.9, 0.6, 0.3];
        var rows =
            from probability in probabilities
            from change in Contour(annealer, probability)
            select new
            {
                MakespanChange = change.First,
                TardinessChange = change.Second,
                Accepted = Invariant($"{probability:0%} accepted"),
            };
        return Table.From(rows);
    }

    /// <summary>Our scores that correspond to a row of Table 1. A row of averages takes every size.</summary>
    internal static Table ScoresBeside(Shipped.Row published, Table scores)
    {
        string algorithm = published.Text("algorithm");
        var ofSize = published["jobs"] is int jobs ? scores.Where("jobs", jobs) : scores;
        return ofSize.Where("algorithm", algorithm == Moia ? Immune : algorithm);
    }

    private static FlowShop TaillardOrOwn((int Jobs, int Stages) size, int number, StageMachines machines)
    {
        int sizesBefore = Array.IndexOf(TaillardSizes, size);
        return sizesBefore >= 0
            ? FlowShop.Taillard(InstancesOfEachSize * sizesBefore + number, machines)
            : FlowShop.Generate(size.Jobs, size.Stages, number, machines);
    }

    private static IEnumerable<RunScore> RunScores(Results results, string instance, string solver, double corner)
    {
        var bounds = results.Bounds(instance);
        var epsilons = results.Scores(instance, solver, Indicator.EpsilonMultiplicative);
        foreach (var (run, epsilon) in results.RunsOf(instance, solver).Zip(epsilons))
        {
            int? jobs = (run.Problem as FlowShop)?.Jobs.Count;
            var annealer = run.Solver as FlowAnnealer;
            string cooling = annealer is null ? "" : Invariant($"{annealer.InitialTemperature}, {annealer.Cooling}");
            double hypervolume = Indicators.Hypervolume(bounds.Normalise(run.Front.Points), (corner, corner));
            yield return new RunScore(instance, jobs, solver, cooling, annealer?.Move, hypervolume, epsilon);
        }
    }

    /// <summary>
    /// The changes that are accepted with this probability. The rise doubles when a change does, so each direction
    /// meets the contour at most once.
    /// </summary>
    private static IEnumerable<Point> Contour(FlowAnnealer annealer, double probability)
    {
        const double LargestChange = 200;
        const double LeastRise = 1e-9;

        // A full turn from the direction in which both objectives improve, so that the contour is drawn unbroken.
        for (int degrees = -135; degrees <= 225; degrees++)
        {
            var direction = new Point(double.CosPi(degrees / 180.0), double.SinPi(degrees / 180.0));
            double rise = annealer.Rise(direction);
            if (rise <= LeastRise)
                continue;

            double distance = -ShownTemperature * Math.Log(probability) / rise;
            var change = new Point(distance * direction.First, distance * direction.Second);
            if (Math.Max(Math.Abs(change.First), Math.Abs(change.Second)) <= LargestChange)
                yield return change;
        }
    }

    /// <summary>A row of <see cref="Scores"/>.</summary>
    private sealed record RunScore(
        string Instance,
        int? Jobs,
        string Algorithm,
        string Cooling,
        FlowMove? Move,
        double Hypervolume,
        double Epsilon
    );
}
