using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// The data and protocol of M. Frutos and F. Tohmé (2013), "A Multi-objective Memetic Algorithm for the Job-Shop Scheduling
/// Problem", Operational Research 13(2), 233–250, and its tables beside ours.
/// </summary>
public static class JobShopPaper
{
    internal static readonly (string Label, string Printed, Selector Selector)[] Methods =
    [
        ("NSGA-II", "NSGAII", Selector.Nsga2),
        ("NSGA", "NSGA", Selector.Nsga),
        ("SPEA2", "SPEAII", Selector.Spea2),
        ("SPEA", "SPEA", Selector.Spea),
    ];

    /// <summary>The paper's instances, in the order of Tables 4–9, with their optimal makespans as JSPLIB lists them.</summary>
    internal static readonly (string Name, int OptimalMakespan)[] Six =
    [
        ("la02", 655),
        ("la03", 597),
        ("la07", 890),
        ("la26", 1218),
        ("la32", 1850),
        ("la40", 1222),
    ];

    /// <summary>The paper's six Lawrence instances.</summary>
    public static IReadOnlyList<JobShop> Instances { get; } = [.. Six.Select(instance => JobShop.Named(instance.Name))];

    /// <summary>The method that the paper prefers, with the nondelay decoder, which is our choice.</summary>
    public static Memetic Preferred { get; } = new(Selector.Nsga2) { Decoder = JobShopDecoder.Nondelay };

    /// <summary>The size of the study: the paper's, or our own small one.</summary>
    public static (int Population, int Generations, int Runs) Size(Scale scale) =>
        scale == Scale.Paper ? (200, 250, 20) : (40, 20, 5);

    /// <summary>The paper's four algorithms, each with the settings of <paramref name="template"/>.</summary>
    public static IReadOnlyList<Memetic> Algorithms(Memetic template) =>
        [.. Methods.Select(method => template with { Selector = method.Selector, Label = method.Label })];

    /// <summary>The evaluations that a run makes on average.</summary>
    public static long ExpectedEvaluations(Memetic memetic, int generations) =>
        (long)
            Math.Round(
                memetic.Population
                    * (
                        1
                        + generations * (1 + memetic.Annealing * memetic.Temperatures().Sum(step => (double)step.Moves))
                    )
            );

    /// <summary>How long these studies will take on this machine, from a short trial on each instance.</summary>
    public static string ExpectedTime(params IEnumerable<Experiment> studies) =>
        $"Expect about {Progress.Duration(studies.Sum(study =>
    {
        var memetics = study.Solvers.Select(solver => solver as Memetic ?? throw new BadInputException($"Only memetic studies can be timed here, and {solver.Label} is not one.")).ToArray();
        var budget = study.Budget ?? memetics[0].DefaultBudget(study.Problems.First());
        double Seconds(Problem problem) => budget.Unit == BudgetUnit.Seconds ? memetics.Length * budget.Amount
            : memetics.Sum(memetic => budget.Unit == BudgetUnit.Evaluations ? budget.Amount : ExpectedEvaluations(memetic, (int)budget.Amount))
                * Enumerable.Range(1, 3).Min(seed => memetics[0].Solve(problem, Budget.Evaluations(3000), seed).Seconds) / 3000;
        return study.Problems.Sum(Seconds) * study.Runs / Math.Min(study.Threads, Environment.ProcessorCount);
    }))} of solving.";

    /// <summary>One of Tables 1 to 10 as printed, slips included. The paper's NSGAII and SPEAII are spelt NSGA-II and SPEA2.</summary>
    public static Table Published(int table)
    {
        var printed = Shipped.Csv($"job-shop/table{Require.Range(table, 1, 10, nameof(table))}");
        return new(
            printed.Columns,
            printed
                .Rows()
                .Select(row =>
                    printed.Columns.Select(column =>
                        Methods.FirstOrDefault(method => method.Printed.Equals(row[column])).Label ?? row[column]
                    )
                )
        )
        {
            Title = $"Table {table}, as published",
        };
    }

    /// <summary>Table 3 beside our mean times.</summary>
    public static Table Times(Results results) =>
        Table.From(
            Published(3)
                .Rows()
                .Where(row => results.Instances.Contains(row.Text("instance")))
                .Select(row =>
                {
                    var runs = results.RunsOf(row.Text("instance"), row.Text("algorithm"));
                    return new
                    {
                        Instance = row["instance"],
                        Algorithm = row["algorithm"],
                        PublishedSeconds = row["mean seconds"],
                        OurSeconds = runs.Average(run => run.Seconds),
                        OurEvaluations = runs.Average(run => run.Evaluations),
                    };
                })
        ) with
        {
            Title = "Table 3: mean time of a run",
            Digits = 3,
            Note = $"The machines differ, so only the pattern can be compared. {results.Budgets()}",
        };

    /// <summary>An instance's table among Tables 4–9 beside our one-sided p-values for "the row is better than the column".</summary>
    public static Table PValues(
        Results results,
        string instance,
        Indicator epsilon = Indicator.EpsilonMultiplicative,
        SignificanceTest test = SignificanceTest.FisherPermutation
    )
    {
        int number = TableOf(instance);
        var published = Published(number)
            .Rows()
            .ToDictionary(
                row => (row.Text("indicator"), row.Text("row algorithm"), row.Text("column algorithm")),
                row => row["value"]
            );
        var ours = Measures(epsilon)
            .ToDictionary(
                measure => measure.Printed,
                measure =>
                    results.PValues(instance, measure.Indicator, test).ToDictionary(pair => (pair.Row, pair.Column))
            );
        var rows = published
            .Keys.Select(key => (Row: key.Item2, Column: key.Item3))
            .Distinct()
            .Select(pair =>
                (object?[])
                    [
                        pair.Row,
                        pair.Column,
                        .. ours.SelectMany(measure =>
                            new[]
                            {
                                published[(measure.Key, pair.Row, pair.Column)],
                                measure.Value[pair].P,
                                measure.Value[pair].Holm,
                            }
                        ),
                    ]
            );
        return new(
            [
                "row",
                "column",
                .. ((string[])["ε", "HV", "R2"]).SelectMany(measure =>
                    new[] { $"{measure} published", $"{measure} ours", $"{measure} Holm" }
                ),
            ],
            rows
        )
        {
            Title = $"Table {number}: is the row better than the column on {instance}?",
            Digits = 3,
            Note =
                $"Ours: {Statistics.Label(test)}, one-sided, on {ReferenceSet.Label(epsilon)}, hypervolume gap and R2; Holm adjusts each indicator's twelve. {results.Method(instance)}",
        };
    }

    /// <summary>Table 10 beside our contributions.</summary>
    public static Table Contributions(Results results) =>
        Table.From(
            from row in Published(10).Rows()
            join ours in results.Contributions().Rows()
                on (row["instance"], row["algorithm"]) equals (ours["instance"], ours["solver"])
            select new
            {
                Instance = row["instance"],
                Algorithm = row["algorithm"],
                PublishedPercent = row["percent"],
                OurPercent = ours["percent"],
                OurReferencePoints = ours["reference points"],
            }
        ) with
        {
            Title = "Table 10: share of the pooled front that each algorithm found",
            Digits = 4,
            Note = $"A shared point counts for everyone. {results.Budgets()}",
        };

    internal static int TableOf(string instance) =>
        4 + Names.Find("instance of the paper", instance, Six.Index(), six => six.Item.Name).Index;

    /// <summary>The paper's three indicators, each with our margin of indifference: a tenth of the range that it can take.</summary>
    internal static (string Printed, Indicator Indicator, double Margin)[] Measures(Indicator epsilon) =>
        epsilon is Indicator.EpsilonMultiplicative or Indicator.EpsilonAdditive
            ? [("epsilon", epsilon, 0.1), ("hypervolume", Indicator.HypervolumeGap, 0.121), ("R2", Indicator.R2, 0.076)]
            : throw Names.Unknown("epsilon", Names.Kebab(epsilon), ["epsilon-multiplicative", "epsilon-additive"]);
}
