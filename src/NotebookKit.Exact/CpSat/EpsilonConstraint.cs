using Google.OrTools.Sat;

namespace NotebookKit.Exact;

/// <summary>
/// Walks a front from end to end: minimise the second cost, demand a smaller first cost than was reached, and repeat.
/// Before each step, every point of the front whose first cost is above the limit is known.
/// </summary>
internal static class EpsilonConstraint
{
    private const long NoLimit = long.MaxValue;
    private const double ShortestSolve = 0.001;

    /// <summary>
    /// One worker makes a run repeat, and Ctrl+C is the host's to handle. Branching on which of two operations comes
    /// first, and not on their times, keeps a fine unit of time from slowing the proof.
    /// </summary>
    private const string Parameters =
        "num_workers:1 catch_sigint_signal:false linearization_level:0 "
        + "use_dynamic_precedence_in_disjunctive:true use_dynamic_precedence_in_cumulative:true";

    public static void Explore(Search search, Func<CancellationToken, ConstraintModel> build)
    {
        var native = new NativeWork(search);
        var model = search.Running ? native.Run(build) : null;
        long limit = NoLimit;
        while (search.Running && model is not null)
        {
            var step = new Step(model, limit, Known: BestWithin(search, limit));
            string parameters = $"{Parameters} {BudgetLeft(search, native)}";
            var answer = native.Run(stop => Solve(step, parameters, native, stop));
            search.CountEvaluations(Math.Max(1, answer?.Conflicts ?? 0));
            if (answer is null)
                break;

            RequireValid(answer, search.Problem);
            if (answer.Status is CpSolverStatus.Optimal or CpSolverStatus.Infeasible)
            {
                if (BestWithin(search, limit) is not { } point)
                {
                    search.Prove();
                    return;
                }
                limit = point.First - 1;
            }
            search.EndIteration();
        }

        // Asking once more notes a stop that ended the last solve.
        _ = search.Running;
    }

    /// <summary>Of the known costs whose first is within the limit, the one with the least second.</summary>
    private static Cost? BestWithin(Search search, long limit) =>
        search.BestCosts.Where(cost => cost.First <= limit).Cast<Cost?>().LastOrDefault();

    private static Answer Solve(Step step, string parameters, NativeWork native, CancellationToken stop)
    {
        using var solver = new CpSolver { StringParameters = parameters };
        using var keeper = new SolutionKeeper(native, step.Whole);
        using var watcher = new StopWatcher(solver.StopSearch, stop);
        var status = solver.Solve(step.ToModel(), keeper);
        return new(status, solver.NumConflicts());
    }

    private static void RequireValid(Answer answer, Problem problem)
    {
        if (answer.Status == CpSolverStatus.ModelInvalid)
        {
            throw new BadInputException(
                $"The values of {problem.Name} are too large for the exact model. Use coarser units, or another solver."
            );
        }
    }

    private static string BudgetLeft(Search search, NativeWork native)
    {
        long conflicts = (long)search.Budget.Amount - search.Evaluations;
        return search.Budget.Unit switch
        {
            BudgetUnit.Seconds => Invariant($"max_time_in_seconds:{Math.Max(ShortestSolve, native.SecondsLeft)}"),
            BudgetUnit.Evaluations => Invariant($"max_number_of_conflicts:{conflicts}"),
            _ => "",
        };
    }

    private sealed record Answer(CpSolverStatus Status, long Conflicts);

    /// <summary>
    /// What is known already bounds a step, so one that finds nothing better proves the known point.
    /// </summary>
    private sealed record Step(ConstraintModel Whole, long Limit, Cost? Known)
    {
        public CpModel ToModel()
        {
            var step = new CpModel();
            step.Model.MergeFrom(Whole.Model.Model);
            if (Limit != NoLimit)
                step.Add(Whole.Costs.First <= InUnits(Limit));
            if (Known is { } toBeat)
                step.Add(Whole.Costs.Second <= InUnits(toBeat.Second - 1));
            step.Minimize(Whole.Costs.Second);
            return step;
        }

        /// <summary>Rounds down. A limit is negative only where a cost of 0 is to be beaten.</summary>
        private long InUnits(long cost) => cost < 0 ? cost : cost / Whole.Unit;
    }

    private sealed class SolutionKeeper(NativeWork native, ConstraintModel model) : CpSolverSolutionCallback
    {
        public override void OnSolutionCallback() => native.Offer(model.Read(Value));
    }
}
