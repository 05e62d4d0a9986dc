using NotebookKit.Exact;
using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// The data and protocol of S. Noori-Darvish, R. Tavakkoli-Moghaddam and N. Javadian (2011), "A Multi-Objective Particle Swarm Optimization
/// Algorithm for a Possibilistic Open Shop Problem to Minimize Weighted Mean Tardiness and Weighted Mean Completion Times", and its tables beside ours.
/// </summary>
public static class OpenShopPaper
{
    /// <summary>Each metric with its table of raw values, and whether higher is better.</summary>
    internal static readonly (string Name, int Table, bool Higher)[] Metrics =
    [
        ("quality", 8, true),
        ("diversity", 9, true),
        ("spacing", 10, false),
    ];

    /// <summary>Three jobs on two machines, of our own, on which the modified decoder misses a point of the front.</summary>
    public static OpenShop Tiny { get; } =
        new([
            new([1, 2], [4, 1], [2, 2], 10, 1, 3),
            new([1, 2], [8, 7], [2, 2], 7, 3, 2),
            new([1, 3], [1, 1], [1, 1], 12, 2, 1),
        ])
        {
            Name = "tiny",
        };

    /// <summary>The paper's 22 settings of the TH method.</summary>
    public static IReadOnlyList<ThMethod> Methods { get; } =
    [
        .. from theta in (double[])[0.5, 0.7]
        from tenths in Enumerable.Range(0, 11)
        select new ThMethod(tenths / 10.0, theta),
    ];

    /// <summary>The size of the comparison: the paper's, or our own small one.</summary>
    public static (int Particles, int Iterations, int Runs) Size(Scale scale) =>
        scale == Scale.Paper ? (100, 50, 10) : (10, 50, 3);

    /// <summary>One of Tables 2 to 13 as printed.</summary>
    public static Table Published(int table) =>
        Shipped.Csv($"open-shop/table{Require.Range(table, 2, 13, nameof(table))}") with
        {
            Title = $"Table {table}, as published",
        };

    /// <summary>Twelve instances drawn as Tables 3 and 4 say, named like <c>4x4-d</c>. The paper's own are unpublished.</summary>
    public static IReadOnlyList<OpenShop> Small(bool asymmetric = false) =>
        [
            .. from size in Published(3).Rows()
            from variant in Published(4).Rows()
            select Draw(size, variant, variant.Text("variant"), asymmetric),
        ];

    /// <summary>Five instances drawn as Table 5 says, named like <c>30x9-d</c>.</summary>
    public static IReadOnlyList<OpenShop> Large(bool asymmetric = false) =>
        [.. Published(5).Rows().Select(test => Draw(test, test, "d", asymmetric))];

    /// <summary>The paper's two swarms, each with the other settings of <paramref name="template"/>.</summary>
    public static IReadOnlyList<Mopso> Algorithms(Mopso template)
    {
        var mixtures = Switches(template);
        return [mixtures[0] with { Label = "PMOPSO" }, mixtures[^1] with { Label = "CMOPSO" }];
    }

    /// <summary>All 16 mixtures of the four differences, from PMOPSO, as <paramref name="template"/> has it, to CMOPSO.</summary>
    public static IReadOnlyList<Mopso> Switches(Mopso template) =>
        [
            .. from swaps in (bool[])[true, false]
            from decoder in (OpenShopDecoder[])[template.Decoder, OpenShopDecoder.Common]
            from global in Enum.GetValues<GlobalGuide>()
            from personal in Enum.GetValues<PersonalGuide>()
            select template with
            {
                SwapSearch = swaps,
                Decoder = decoder,
                GlobalGuide = @global,
                PersonalGuide = personal,
            },
        ];

    /// <summary>The evaluations that a swarm makes in this many iterations.</summary>
    public static long Evaluations(Mopso swarm, OpenShop shop, int iterations)
    {
        long operations = shop.Jobs.Count * shop.Machines;
        return swarm.Particles * (1 + iterations + (swarm.SwapSearch ? operations * (operations - 1) / 2 : 0));
    }

    /// <summary>Table 3 beside the sizes of our models. The paper's count of constraints includes the objective's row.</summary>
    public static Table Table3() =>
        Table.From(
            from row in Published(3).Rows()
            let model = new Milp(Draw(row, Published(4).Rows().First(), "a", false))
            select new
            {
                Size = row["size"],
                PublishedVariables = row["variables"],
                OurVariables = model.Variables,
                PublishedRows = row["constraints"],
                OurRows = model.Constraints + 1,
            }
        ) with
        {
            Title = "Table 3: sizes of the MILP",
            Note = "Rows are the constraints and, we infer, the objective.",
        };

    /// <summary>Table 6 beside the payoff tables of exact runs on <see cref="Small"/>.</summary>
    public static Table Table6(Results proofs) =>
        Table.From(
            from row in Published(6).Rows()
            let run = proofs.RunsOf($"{row["size"]}-{row["variant"]}", proofs.Solvers[0])[0]
            let payoff = Payoff.Of(run.Front)
            let first = row.Text("objective") == "Z1"
            select new
            {
                Instance = run.Problem.Name,
                Objective = row["objective"],
                PublishedIdeal = row["pis"],
                OurIdeal = first ? payoff.Ideal.First : payoff.Ideal.Second,
                PublishedNadir = row["nis"],
                OurNadir = first ? payoff.Nadir.First : payoff.Nadir.Second,
                PublishedSeconds = row["seconds"],
                OurSeconds = Math.Round(run.Seconds, 2),
                run.Status,
            }
        ) with
        {
            Title = "Table 6: payoff tables",
            Note =
                "The instances differ, so only magnitudes compare. The paper's time is for one objective, and ours for the whole front.",
        };

    /// <summary>Table 7 beside the TH method's picks from a front of ours.</summary>
    public static Table Table7(Front front) =>
        new(
            [
                "θ1",
                "γ",
                "published Z1",
                "published Z2",
                "published μ1",
                "published μ2",
                "our Z1",
                "our Z2",
                "our μ1",
                "our μ2",
            ],
            from row in Published(7).Rows()
            let pick = new ThMethod(row.Number("gamma"), row.Number("theta1")).Pick(front).Values
            let mu = Payoff.Of(front).Satisfaction(pick)
            select (object?[])
                [
                    row["theta1"],
                    row["gamma"],
                    row["Z1"],
                    row["Z2"],
                    row["mu1"],
                    row["mu2"],
                    pick.First,
                    pick.Second,
                    mu.First,
                    mu.Second,
                ]
        )
        {
            Title = $"Table 7: the TH sweep, published and on our {front.Problem.Name}",
        };

    /// <summary>Tables 8–10 as one table, with the columns of <see cref="SwarmMetrics.Of"/>.</summary>
    public static Table PublishedMetrics() =>
        new(
            ["method", "test", "run", "quality", "diversity", "spacing"],
            Published(8)
                .Rows()
                .Zip(Published(9).Rows(), Published(10).Rows())
                .Select(row =>
                    new[]
                    {
                        row.First["method"],
                        row.First["test"],
                        row.First["run"],
                        row.First["quality"],
                        row.Second["diversity"],
                        row.Third["spacing"],
                    }
                )
        );

    /// <summary>
    /// What each of the four differences adds to the scaled hypervolume, from a study of <see cref="Switches"/>: the mean over all mixtures
    /// with the proposed choice, less that over those without, paired by instance and replicate.
    /// </summary>
    public static Table Effects(Results results) =>
        Table.From(
            Gains(results)
                .Select(gain => new
                {
                    Difference = gain.Name,
                    Gain = gain.Estimate.Value,
                    gain.Estimate.Interval().Lower,
                    gain.Estimate.Interval().Upper,
                })
        ) with
        {
            Title = "Which difference earns the gain?",
            Digits = 3,
            Note = $"Mean gain with its 95% interval. {results.Method()}",
        };

    internal static IEnumerable<Expectation> Gains(Results results)
    {
        var runs = results
            .Cells.SelectMany(cell =>
                results
                    .RunsOf(cell.Instance, cell.Solver)
                    .Zip(results.Scores(cell.Instance, cell.Solver, Indicator.Hypervolume))
            )
            .GroupBy(
                run => (run.First.Problem.Name, run.First.Seed),
                run =>
                    (
                        Swarm: run.First.Solver as Mopso
                            ?? throw new BadInputException("This needs a study of swarms."),
                        Score: run.Second
                    )
            );
        (string Name, Func<Mopso, bool> Has)[] differences =
        [
            ("swap search", swarm => swarm.SwapSearch),
            ("decoder", swarm => swarm.Decoder != OpenShopDecoder.Common),
            ("global guide", swarm => swarm.GlobalGuide == GlobalGuide.Quota),
            ("personal guide", swarm => swarm.PersonalGuide == PersonalGuide.Farthest),
        ];
        return differences.Select(d => new Expectation(
            d.Name,
            Estimate.Mean(
                runs.Select(mixtures =>
                    mixtures.Where(run => d.Has(run.Swarm)).Average(run => run.Score)
                    - mixtures.Where(run => !d.Has(run.Swarm)).Average(run => run.Score)
                )
            ),
            0,
            double.PositiveInfinity
        ));
    }

    /// <summary>Each variant is a draw of its own, since Table 6 gives the variants of one size different ideals for Z2.</summary>
    private static OpenShop Draw(Shipped.Row size, Shipped.Row variant, string letter, bool asymmetric) =>
        OpenShop.Generate(
            (int)size["jobs"]!,
            (int)size["machines"]!,
            variant.Number("R"),
            variant.Number("T"),
            RandomStream.Derive(1, size.Text("size") + letter, 1),
            asymmetric
        ) with
        {
            Name = $"{size["size"]}-{letter}",
            Beta = variant.Number("beta"),
        };
}
