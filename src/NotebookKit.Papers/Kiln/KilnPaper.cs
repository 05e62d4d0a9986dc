using NotebookKit.Exact;
using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// The data and protocol of A. Duenas and D. Petrovic (2008), "Multi-objective genetic algorithm for single machine scheduling
/// problem under fuzziness", Fuzzy Optimization and Decision Making 7(1), 87–104, and its tables beside ours.
/// </summary>
public static class KilnPaper
{
    /// <summary>The paper's best setting.</summary>
    public static Mogls Preferred { get; } = new() { Crossover = 1, Mutation = 0.2 };

    /// <summary>An order of the stand-in's jobs that has every detail of the best schedule in the paper's section 5.1, by construction.</summary>
    public static IReadOnlyList<int> AnalogueOrder { get; } =
    [3, 13, 15, 17, 19, 26, 1, 4, 8, 20, 21, 29, 2, 9, 12, 23, 24, 25, 7, 10, 18, 27, 28, 30, 5, 6, 11, 14, 16, 22];

    /// <summary>Our runs of each setting, where the paper has one, and our limit on evaluations for the larger instances.</summary>
    public static (int Runs, int Evaluations) Size(Scale scale) =>
        scale == Scale.Paper ? (20, 2_000_000) : (5, 100_000);

    /// <summary>One of Tables 1 to 4 as printed, with the columns pc, pm, ps and the best μD after each number of iterations.</summary>
    public static Table Published(int table)
    {
        var printed = Shipped.Csv($"kiln/table{Require.Range(table, 1, 4, nameof(table))}");
        string[] results = [.. printed.Columns.Where(column => column.StartsWith("max", StringComparison.Ordinal))];
        return new(
            ["pc", "pm", "ps", .. results.Select(column => column.Split(' ')[3])],
            printed
                .Rows()
                .Select(row =>
                    (object?[])
                        [
                            row["p c"],
                            row["p m"],
                            table == 1 ? 0.8m : row["p s"],
                            .. results.Select(column => row[column]),
                        ]
                )
        )
        {
            Title = $"Table {table}, as published",
        };
    }

    /// <summary>The distinct settings of these tables, each with the other parameters of <paramref name="template"/>.</summary>
    public static IReadOnlyList<Mogls> Settings(Mogls template, params IEnumerable<int> tables) =>
        [
            .. tables
                .SelectMany(table => Published(table).Rows())
                .DistinctBy(Label)
                .Select(row =>
                    template with
                    {
                        Crossover = row.Number("pc"),
                        Mutation = row.Number("pm"),
                        LocalSearch = row.Number("ps"),
                        Label = Label(row),
                    }
                ),
        ];

    /// <summary>The highest decision value that any schedule has, from the exact front.</summary>
    public static double Optimum(Kiln kiln, Mogls mogls) =>
        new ExactSolver().Solve(kiln) is { Status: RunStatus.Proven } run
            ? mogls.Decision(mogls.Best(run.Front).Values)
            : throw new BadInputException($"The exact front of {kiln.Name} was not proved in time. Use fewer jobs.");

    /// <summary>A published table beside our best μD, from studies of one instance at the paper's shorter and longer budgets.</summary>
    public static Table Beside(int table, Results shorter, Results longer)
    {
        var published = Published(table);
        (string Budget, Results Ours)[] studies = [.. table == 1 ? new[] { ("1000", shorter) } : [], ("5000", longer)];
        var rows = published
            .Rows()
            .Select(row =>
                (object?[])
                    [
                        row["pc"],
                        row["pm"],
                        row["ps"],
                        .. from study in studies
                        let ours = Decisions(study.Ours, study.Ours.Instances[0], Label(row))
                        from value in new[] { row[study.Budget], Statistics.Quantile(ours, 0.5), ours.Min() }
                        select value,
                    ]
            );
        return new(
            [
                "pc",
                "pm",
                "ps",
                .. studies.SelectMany(study =>
                    new[]
                    {
                        $"published at {study.Budget}",
                        $"our median at {study.Budget}",
                        $"our worst at {study.Budget}",
                    }
                ),
            ],
            rows
        )
        {
            Title = $"Table {table}: best μD, published and on {longer.Instances[0]}",
            Digits = 3,
            Note =
                $"The instances differ, so equal values confirm nothing. Ours: {longer.RunsOf(longer.Instances[0], longer.Solvers[0]).Count} runs a setting, of {string.Join(" and ", studies.Select(study => study.Ours.Runs[0].Budget))}.",
        };
    }

    /// <summary>
    /// For each instance and setting, how often and how soon the optimum was reached. Expected evaluations are all those spent
    /// over the successes, which counts failed runs fairly; it is empty where no run succeeded.
    /// </summary>
    public static Table Effort(Results results) =>
        Table.From(
            results.Instances.SelectMany(instance =>
            {
                var first = results.RunsOf(instance, results.SolversOn(instance).First())[0];
                double optimum = Optimum((Kiln)first.Problem, Of(first));
                return from solver in results.SolversOn(instance)
                    let runs = results.RunsOf(instance, solver)
                    let hits = runs.Select(run => Needed(run, optimum)).ToArray()
                    select new
                    {
                        instance,
                        Pc = Of(runs[0]).Crossover,
                        Pm = Of(runs[0]).Mutation,
                        Ps = Of(runs[0]).LocalSearch,
                        Reached = hits.Count(hit => hit is not null) / (double)runs.Count,
                        ExpectedEvaluations = hits.All(hit => hit is null)
                            ? (double?)null
                            : runs.Zip(hits, (run, hit) => hit ?? run.Evaluations).Sum()
                                / (double)hits.Count(hit => hit is not null),
                        MeanGap = Math.Round(optimum - Decisions(results, instance, solver).Average(), 12),
                    };
            })
        ) with
        {
            Title = "Evaluations needed to reach the optimum",
            Digits = 3,
            Note = $"Runs are limited to {results.Runs[0].Budget}. The gap is the optimal μD less a run's best.",
        };

    /// <summary>Every grade that a job can have when its bounds are whole days from 1 to <paramref name="lastDay"/>, in a week of 30 jobs.</summary>
    public static IReadOnlyList<double> PossibleGrades(Completion completion, int lastDay)
    {
        var days = Enumerable.Range(1, Require.Range(lastDay, 1, 100, nameof(lastDay)));
        var kiln = new Kiln(
            from lower in days
            from upper in days
            where lower <= upper
            select new KilnJob(lower, upper)
        );
        var times = (Kiln.StandIn with { Completion = completion }).Decode(AnalogueOrder).Select(o => o.End).Distinct();
        return
        [
            .. (from job in Enumerable.Range(1, kiln.Jobs.Count) from time in times select kiln.Satisfaction(job, time))
                .DistinctBy(grade => Math.Round(grade, 9))
                .Order(),
        ];
    }

    internal static string Label(Shipped.Row row) => $"pc={row.Text("pc")}, pm={row.Text("pm")}, ps={row.Text("ps")}";

    internal static Mogls Of(Run run) =>
        run.Solver as Mogls
        ?? throw new BadInputException($"This needs a study of mogls, but {run.Solver.Label} is something else.");

    internal static double[] Decisions(Results results, string instance, string solver) =>
        [.. results.RunsOf(instance, solver).Select(run => run.Front.Points.Max(Of(run).Decision))];

    private static long? Needed(Run run, double optimum) =>
        run
            .History.Where(step => Of(run).Decision(step.Values) >= optimum - 1e-12)
            .Select(step => (long?)step.Evaluations)
            .FirstOrDefault();
}
