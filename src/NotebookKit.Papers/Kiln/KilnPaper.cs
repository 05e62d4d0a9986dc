using NotebookKit.Exact;
using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// The data and protocol of A. Duenas and D. Petrovic (2008), "Multi-objective genetic algorithm for single machine
/// scheduling problem under fuzziness", Fuzzy Optimization and Decision Making 7(1), 87–104, and its tables beside
/// ours.
/// </summary>
public static class KilnPaper
{
    /// <summary>The probability of local search, ps, in every setting of Table 1.</summary>
    internal const decimal LocalSearchOfTable1 = 0.8m;

    /// <summary>The paper draws the bounds of its due dates from day 1 to this day.</summary>
    internal const int StatedLastDay = 5;

    internal static readonly int[] AllTables = [1, 2, 3, 4];

    /// <summary>The tables that vary ps. Table 1 varies pc and pm.</summary>
    internal static readonly int[] LocalSearchTables = [2, 3, 4];

    private static readonly string[] SettingColumns = ["pc", "pm", "ps"];

    /// <summary>The paper's best setting.</summary>
    public static Mogls Preferred => (Mogls)ProblemKinds.Named("kiln").Preferred!;

    /// <summary>
    /// An order of the stand-in's jobs that has, by construction, every detail of the best schedule in the paper's
    /// section 5.1.
    /// </summary>
    public static IReadOnlyList<int> AnalogueOrder { get; } =
    [3, 13, 15, 17, 19, 26, 1, 4, 8, 20, 21, 29, 2, 9, 12, 23, 24, 25, 7, 10, 18, 27, 28, 30, 5, 6, 11, 14, 16, 22];

    /// <summary>
    /// Our runs of each setting, where the paper has one, and our limit on evaluations for the larger instances.
    /// </summary>
    public static (int Runs, int Evaluations) Size(Scale scale) =>
        scale == Scale.Paper ? (Runs: 20, Evaluations: 2_000_000) : (Runs: 5, Evaluations: 100_000);

    /// <summary>
    /// One of Tables 1 to 4 as printed, with the columns pc, pm, ps and the best μD after each number of iterations.
    /// </summary>
    public static Table Published(int table)
    {
        Require.Range(table, 1, 4, nameof(table));
        string[] budgets = BudgetsOf(table);
        IEnumerable<object?> Cells(Shipped.Row row) =>
            [
                row["p c"],
                row["p m"],
                table == 1 ? LocalSearchOfTable1 : row["p s"],
                .. budgets.Select(budget => row[$"max mu d {budget} iterations"]),
            ];

        var rows = Shipped.Csv($"kiln/table{table}").Rows().Select(Cells);
        return new Table([.. SettingColumns, .. budgets], rows) { Title = $"Table {table}, as published" };
    }

    /// <summary>
    /// The distinct settings of these tables, each with the other parameters of <paramref name="template"/>.
    /// </summary>
    public static IReadOnlyList<Mogls> Settings(Mogls template, params IEnumerable<int> tables)
    {
        Mogls SettingOf(Shipped.Row row) =>
            template with
            {
                Crossover = row.Number("pc"),
                Mutation = row.Number("pm"),
                LocalSearch = row.Number("ps"),
                Label = Label(row),
            };

        var rows = tables.SelectMany(table => Published(table).Rows());
        return [.. rows.DistinctBy(Label).Select(SettingOf)];
    }

    /// <summary>
    /// The generated instances on which the conclusions are judged. They must leave the settings room to differ, and
    /// give values of the published size. A budget in evaluations does both at the paper's 30 jobs, and one in
    /// generations needs 240. Quick scale has one instance, of at most 120 jobs.
    /// </summary>
    public static IReadOnlyList<Kiln> Draws(
        Scale scale,
        BudgetUnit unit,
        KilnGenerator generator = KilnGenerator.Widened
    )
    {
        var (manyJobs, draws) = scale == Scale.Paper ? (240, 30) : (120, 1);
        int jobs = unit == BudgetUnit.Evaluations ? Kiln.StandIn.Jobs.Count : manyJobs;
        var kilns =
            from draw in Enumerable.Range(1, draws)
            select Kiln.Generate(jobs, draw, generator) with
            {
                Name = $"jobs{jobs}-{draw}",
            };
        return [.. kilns];
    }

    /// <summary>The settings that the authors' conclusions compare, with the other parameters of a template.</summary>
    public static IReadOnlyList<Mogls> ComparedSettings(Mogls template) =>
        [.. Settings(template, AllTables).Where(setting => KilnConclusions.ComparedLabels.Contains(setting.Label))];

    /// <summary>The mean of the best μD over all instances and runs, for each setting of a study.</summary>
    public static Table MeanDecisions(Results results)
    {
        var rows =
            from run in results.Runs
            group BestDecision(run) by MoglsOf(run) into bests
            let setting = bests.Key
            orderby setting.Crossover, setting.Mutation, setting.LocalSearch
            select new
            {
                Pc = setting.Crossover,
                Pm = setting.Mutation,
                Ps = setting.LocalSearch,
                MeanDecision = bests.Average(),
            };
        return Table.From(rows) with { Title = "Mean of the best μD", Digits = 4, Note = results.ToString() };
    }

    /// <summary>The highest decision value that any schedule has, from the exact front.</summary>
    public static double Optimum(Kiln kiln, Mogls mogls)
    {
        var proof = new ExactSolver().Solve(kiln);
        if (proof.Status != RunStatus.Proven)
            throw new BadInputException($"The exact front of {kiln.Name} was not proved in time. Use fewer jobs.");
        return mogls.Decision(mogls.Best(proof.Front).Values);
    }

    /// <summary>
    /// A published table beside our best μD, from studies of one instance at the paper's shorter and longer budgets.
    /// </summary>
    public static Table Beside(int table, Results shorter, Results longer)
    {
        var published = Published(table);
        Results[] studies = table == 1 ? [shorter, longer] : [longer];
        string[] budgets = BudgetsOf(table);

        List<string> columns = [.. SettingColumns];
        foreach (string budget in budgets)
            columns.AddRange($"published at {budget}", $"our median at {budget}", $"our worst at {budget}");

        IEnumerable<object?> Cells(Shipped.Row row)
        {
            List<object?> cells = [.. SettingColumns.Select(column => row[column])];
            foreach (var (budget, study) in budgets.Zip(studies))
            {
                double[] ours = BestDecisions(study, study.Instances[0], Label(row));
                cells.AddRange([row[budget], Statistics.Quantile(ours, 0.5), ours.Min()]);
            }
            return cells;
        }

        string instance = longer.Instances[0];
        int runs = longer.RunsOf(instance, longer.Solvers[0]).Count;
        string lengths = string.Join(" and ", studies.Select(study => study.Runs[0].Budget));
        return new Table(columns, published.Rows().Select(Cells))
        {
            Title = $"Table {table}: best μD, published and on {instance}",
            Digits = 3,
            Note = $"The instances differ, so equal values confirm nothing. Ours: {runs} runs a setting, of {lengths}.",
        };
    }

    /// <summary>
    /// For each instance and setting, how often and how soon the optimum was reached. Expected evaluations are all
    /// those spent over the successes, which counts failed runs fairly; it is empty where no run succeeded.
    /// </summary>
    public static Table Effort(Results results)
    {
        List<EffortRow> rows = [];
        foreach (string instance in results.Instances)
        {
            var solvers = results.SolversOn(instance);
            var firstRun = results.RunsOf(instance, solvers.First())[0];
            var mogls = MoglsOf(firstRun);
            double optimum = Optimum((Kiln)firstRun.Problem, mogls);
            rows.AddRange(solvers.Select(solver => EffortOf(instance, results.RunsOf(instance, solver), optimum)));
        }

        return Table.From(rows) with
        {
            Title = "Evaluations needed to reach the optimum",
            Digits = 3,
            Note = $"Runs are limited to {results.Runs[0].Budget}. The gap is the optimal μD less a run's best.",
        };
    }

    /// <summary>
    /// Every grade that a job can have when its bounds are whole days from 1 to <paramref name="lastDay"/>, in a week
    /// of 30 jobs.
    /// </summary>
    public static IReadOnlyList<double> PossibleGrades(Completion completion, int lastDay)
    {
        const int MostDays = 100;
        const int ComparedDecimals = 9;
        Require.Range(lastDay, 1, MostDays, nameof(lastDay));

        var days = Enumerable.Range(1, lastDay);
        var everyWindow = from lower in days from upper in days where lower <= upper select new KilnJob(lower, upper);
        var kiln = new Kiln(everyWindow);
        var week = (Kiln.StandIn with { Completion = completion }).Decode(AnalogueOrder);
        var completionTimes = week.Select(operation => operation.End).Distinct();
        var grades =
            from job in Enumerable.Range(1, kiln.Jobs.Count)
            from time in completionTimes
            select kiln.Satisfaction(job, time);
        return [.. grades.DistinctBy(grade => Math.Round(grade, ComparedDecimals)).Order()];
    }

    /// <summary>The label of the setting in a row of a published table.</summary>
    internal static string Label(Shipped.Row row) => $"pc={row.Text("pc")}, pm={row.Text("pm")}, ps={row.Text("ps")}";

    /// <summary>The numbers of iterations after which a table gives the best μD. They name its columns.</summary>
    internal static string[] BudgetsOf(int table) => table == 1 ? ["1000", "5000"] : ["5000"];

    /// <summary>The best μD after 5,000 iterations in a row of a published table.</summary>
    internal static double FinalValue(Shipped.Row row) => row.Number("5000");

    /// <summary>The best μD of each run of one setting.</summary>
    internal static double[] BestDecisions(Results results, string instance, string solver) =>
        [.. results.RunsOf(instance, solver).Select(BestDecision)];

    internal static double BestDecision(Run run) => run.Front.Points.Max(MoglsOf(run).Decision);

    internal static Mogls MoglsOf(Run run) =>
        run.Solver as Mogls
        ?? throw new BadInputException($"This needs a study of mogls, but {run.Solver.Label} is something else.");

    private static EffortRow EffortOf(string instance, IReadOnlyList<Run> runs, double optimum)
    {
        int successes = 0;
        long spent = 0;
        foreach (var run in runs)
        {
            long? needed = EvaluationsToReach(optimum, run);
            if (needed is not null)
                successes++;
            spent += needed ?? run.Evaluations;
        }

        // Rounding keeps floating-point noise from showing as a gap.
        const int GapDecimals = 12;
        var setting = MoglsOf(runs[0]);
        return new EffortRow(
            instance,
            Pc: setting.Crossover,
            Pm: setting.Mutation,
            Ps: setting.LocalSearch,
            Reached: (double)successes / runs.Count,
            ExpectedEvaluations: successes == 0 ? null : (double)spent / successes,
            MeanGap: Math.Round(optimum - runs.Average(BestDecision), GapDecimals)
        );
    }

    private static long? EvaluationsToReach(double optimum, Run run)
    {
        const double Tolerance = 1e-12;
        if (BestDecision(run) < optimum - Tolerance && !MoglsOf(run).FinalPopulation)
            return null;
        if (MoglsOf(run) is { FinalPopulation: false, StopAt: { } target } && Math.Abs(target - optimum) < Tolerance)
            return run.Evaluations;

        foreach (var improvement in run.History)
        {
            if (MoglsOf(run).Decision(improvement.Values) >= optimum - Tolerance)
                return improvement.Evaluations;
        }
        return null;
    }

    /// <summary>A row of <see cref="Effort"/>.</summary>
    private sealed record EffortRow(
        string Instance,
        double Pc,
        double Pm,
        double Ps,
        double Reached,
        double? ExpectedEvaluations,
        double MeanGap
    );
}
