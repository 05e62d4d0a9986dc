using System.Collections.Concurrent;
using Microsoft.Data.Analysis;

namespace NotebookKit.Studies;

/// <summary>The runs of a study, looked up by instance name and solver label, with the scores and tests that compare them.</summary>
public sealed class Results
{
    private readonly ILookup<(string Instance, string Solver), Run> cells;
    private readonly Dictionary<string, Lazy<Yardstick>> yardsticks;
    private readonly ConcurrentDictionary<(string, string, Indicator), double[]> scores = [];
    private readonly int planned;

    /// <summary>Gathers runs made in any way, so that they are scaled and compared together.</summary>
    public Results(IEnumerable<Run> runs) : this(runs, 0) { }

    internal Results(IEnumerable<Run> runs, int planned)
    {
        this.planned = planned;
        cells = runs.ToLookup(run => (run.Problem.Name, run.Solver.Label));
        (Instances, Solvers) = ([.. cells.Select(cell => cell.Key.Instance).Distinct()], [.. cells.Select(cell => cell.Key.Solver).Distinct()]);
        Runs = [.. Cells.SelectMany(cell => cells[cell])];
        yardsticks = Runs.GroupBy(run => run.Problem.Name, run => run.Front).ToDictionary(fronts => fronts.Key, fronts => new Lazy<Yardstick>(() => new(fronts)));
    }

    /// <summary>Every run, by instance, then solver, then replicate.</summary>
    public IReadOnlyList<Run> Runs { get; }

    /// <summary>The instances' names.</summary>
    public IReadOnlyList<string> Instances { get; }

    /// <summary>The solvers' labels.</summary>
    public IReadOnlyList<string> Solvers { get; }

    /// <summary>False if the experiment was stopped before its last run.</summary>
    public bool Complete => Runs.Count >= planned;

    internal IEnumerable<(string Instance, string Solver)> Cells => from instance in Instances from solver in SolversOn(instance) select (instance, solver);

    /// <summary>One solver's runs on one instance.</summary>
    public IReadOnlyList<Run> RunsOf(string instance, string solver) =>
        SolversOn(instance).Contains(solver) ? [.. cells[(instance, solver)]] : throw Names.Unknown("solver", solver, SolversOn(instance));

    /// <summary>The non-dominated union of one solver's runs on an instance.</summary>
    public Front Front(string instance, string solver) => NotebookKit.Front.Union(RunsOf(instance, solver).Select(run => run.Front));

    /// <summary>The non-dominated union of all runs on an instance: the reference front of its indicators.</summary>
    public Front Front(string instance) => Yardstick(instance).Front;

    /// <summary>The bounds by which an instance's minimised objectives are scaled.</summary>
    public Bounds Bounds(string instance) => Yardstick(instance).Bounds;

    /// <summary>The score of each of a solver's runs on an instance.</summary>
    public IReadOnlyList<double> Scores(string instance, string solver, Indicator indicator) => scores.GetOrAdd((instance, solver, indicator),
        _ => [.. RunsOf(instance, solver).Select(run => Yardstick(instance).Score(run.Front.Minimised, indicator))]);

    /// <summary>A row for each run, with its seed, its cost and the indicators asked for; by default, the hypervolume.</summary>
    public Table ToTable(params IEnumerable<Indicator> indicators)
    {
        Indicator[] shown = [.. indicators.DefaultIfEmpty(Indicator.Hypervolume).Distinct()];
        var rows = Cells.SelectMany(cell => cells[cell].Select((run, i) => (object?[])
            [cell.Instance, cell.Solver, i + 1, run.Seed, run.Evaluations, run.Seconds, run.Front.Count, .. shown.Select(indicator => Scores(cell.Instance, cell.Solver, indicator)[i])]));
        return new(["instance", "solver", "run", "seed", "evaluations", "seconds", "points", .. shown.Select(Studies.Yardstick.Label)], rows) { Note = Method() };
    }

    /// <summary>The rows of <see cref="ToTable"/> as a frame.</summary>
    public DataFrame ToDataFrame(params IEnumerable<Indicator> indicators) => ToTable(indicators).ToDataFrame();

    /// <summary>
    /// Each solver's median and quartiles on each instance, with the best median marked. The p-value is two-sided, against
    /// that best solver, and Holm-adjusted over every pair on the instance, since the best was picked after the fact.
    /// </summary>
    public Table Compare(Indicator indicator = Indicator.Hypervolume, SignificanceTest test = SignificanceTest.MannWhitney)
    {
        var tests = Instances.SelectMany(instance =>
        {
            var pairs = Pairs(instance).Where(pair => string.CompareOrdinal(pair.Row, pair.Column) < 0).ToArray();
            var adjusted = Statistics.Holm(pairs.Select(pair => Math.Min(1, 2 * Math.Min(P(instance, pair.Row, pair.Column, indicator, test), P(instance, pair.Column, pair.Row, indicator, test)))));
            return pairs.Zip(adjusted).SelectMany(pair => new[] { ((instance, pair.First.Row, pair.First.Column), pair.Second), ((instance, pair.First.Column, pair.First.Row), pair.Second) });
        }).ToDictionary();
        return Table.From(
            from cell in Cells
            let values = Scores(cell.Instance, cell.Solver, indicator)
            let best = SolversOn(cell.Instance).MinBy(solver => Studies.Yardstick.Sign(indicator) * Statistics.Quantile(Scores(cell.Instance, solver, indicator), 0.5))!
            select new
            {
                cell.Instance,
                cell.Solver,
                Runs = values.Count,
                Median = Statistics.Quantile(values, 0.5),
                LowerQuartile = Statistics.Quantile(values, 0.25),
                UpperQuartile = Statistics.Quantile(values, 0.75),
                Best = cell.Solver == best ? "best" : "",
                PAgainstBest = cell.Solver == best ? (double?)null : tests[(cell.Instance, cell.Solver, best)],
            }) with
        {
            Title = $"Solvers compared by {Studies.Yardstick.Label(indicator)}",
            Note = $"{Statistics.Label(test)}, two-sided, Holm-adjusted over the pairs on each instance. {Method()}",
        };
    }

    /// <summary>One-sided p-values for "the row's solver is better than the column's", raw and Holm-adjusted over the ordered pairs on each instance.</summary>
    public Table Pairwise(Indicator indicator = Indicator.Hypervolume, SignificanceTest test = SignificanceTest.FisherPermutation) =>
        Table.From(Instances.SelectMany(instance => PValues(instance, indicator, test).Select(pair => new { instance, pair.Row, pair.Column, pair.P, pair.Holm }))) with
        {
            Title = $"Is the row better than the column by {Studies.Yardstick.Label(indicator)}?",
            Note = $"{Statistics.Label(test)}, one-sided. {Method()}",
        };

    /// <summary>The percentage of each instance's reference front that each solver found. A shared point counts for everyone.</summary>
    public Table Contributions() => Table.From(Cells.Select(cell => new
    {
        cell.Instance,
        cell.Solver,
        Percent = 100 * Indicators.Contribution(Front(cell.Instance, cell.Solver).Points, Front(cell.Instance).Points),
        ReferencePoints = Front(cell.Instance).Count,
    })) with
    { Title = "Contributions to the reference front", Note = Budgets() };

    internal (string Row, string Column, double P, double Holm)[] PValues(string instance, Indicator indicator, SignificanceTest test)
    {
        var pairs = Pairs(instance).Select(pair => (pair.Row, pair.Column, P: P(instance, pair.Row, pair.Column, indicator, test))).ToArray();
        return [.. pairs.Zip(Statistics.Holm(pairs.Select(pair => pair.P)), (pair, holm) => (pair.Row, pair.Column, pair.P, holm))];
    }

    internal Yardstick Yardstick(string instance) => yardsticks.GetValueOrDefault(instance)?.Value ?? throw Names.Unknown("instance", instance, Instances);

    internal IEnumerable<string> SolversOn(string instance) =>
        Instances.Contains(instance) ? Solvers.Where(solver => cells.Contains((instance, solver))) : throw Names.Unknown("instance", instance, Instances);

    /// <summary>The budgets and the scaling, which must stand beside any score.</summary>
    internal string Method(string? only = null)
    {
        IReadOnlyList<string> instances = only is null ? Instances : [only];
        var ranges = instances.Take(8).Select(instance =>
        {
            var problem = Front(instance).Problem;
            var (best, worst) = (problem.Minimised(Bounds(instance).Lower), problem.Minimised(Bounds(instance).Upper));
            return Invariant($"{instance} {best.First:0.###}–{worst.First:0.###} × {best.Second:0.###}–{worst.Second:0.###}");
        });
        return $"{Budgets()} Objectives are scaled to [0, 1] over all runs on an instance ({string.Join("; ", ranges)}{(instances.Count > 8 ? "; …" : "")}); hypervolume is measured to (1.1, 1.1).";
    }

    /// <summary>What the runs were allowed, with a warning where that makes a comparison unfair.</summary>
    internal string Budgets()
    {
        string note = $"{string.Join(" or ", cells.Select(cell => cell.Count()).Distinct().Order())} run{(Runs.Count > cells.Count ? "s" : "")} each, of {BudgetRange()}.";
        if (!Complete) note = $"Incomplete: stopped after {Runs.Count} of {planned} runs. {note}";
        foreach (string instance in Instances)
        {
            var budgets = SolversOn(instance).SelectMany(solver => cells[(instance, solver)]).Select(run => run.Budget).Distinct().ToArray();
            if (budgets is [{ Unit: not BudgetUnit.Iterations }]) continue;
            // An iteration's cost may be random, so only a gap between every run of one solver and every run of another counts.
            var spent = SolversOn(instance).Select(solver => cells[(instance, solver)].Select(run => run.Evaluations)).ToArray();
            var (few, many) = (spent.Min(solver => solver.Max()), spent.Max(solver => solver.Min()));
            if (many > 1.2 * few) return Invariant($"{note} Warning: the budgets are unequal. On {instance}, one solver made at most {few:N0} evaluations and another at least {many:N0}.");
        }
        return note;
    }

    internal string BudgetRange() => string.Join(" or ", Runs.Select(run => run.Budget).Distinct().OrderBy(budget => budget.Amount).GroupBy(budget => budget.Unit)
        .Select(budgets => budgets.Count() == 1 ? $"{budgets.First()}" : Invariant($"{budgets.First().Amount:#,0.######} to {budgets.Last()}")));

    private IEnumerable<(string Row, string Column)> Pairs(string instance) => from row in SolversOn(instance) from column in SolversOn(instance) where row != column select (row, column);

    private double P(string instance, string row, string column, Indicator indicator, SignificanceTest test)
    {
        IEnumerable<double> Sample(string solver) => Scores(instance, solver, indicator).Select(score => Studies.Yardstick.Sign(indicator) * score);
        return Require.Defined(test, nameof(test)) == SignificanceTest.MannWhitney ? Statistics.MannWhitney(Sample(row), Sample(column)) : Statistics.FisherPermutation(Sample(row), Sample(column));
    }
}
