using System.Diagnostics;

namespace NotebookKit.Benchmarks;

/// <summary>How long past its budget, or past a stop, each solver runs on the largest instances.</summary>
internal static class BudgetsSuite
{
    private const double Seconds = 0.5;
    private const double AllowedPastBudget = 1;
    private const double AllowedPastStop = 2;

    public static void Run(Report report)
    {
        foreach (var problem in LargestInstances.All.Select(make => make()))
        {
            Solver[] solvers = [.. LargestInstances.SolversOf(problem)];
            void Judge(string limit, double allowed, Action<Solver> solve)
            {
                var (slowest, late) = solvers
                    .Select(solver => (solver, Late(() => solve(solver))))
                    .MaxBy(each => each.Item2);
                string label = $"{problem.Kind} {problem.Name}: past {limit}";
                report.AtMost(1, label, late / allowed, $"of what is allowed; {slowest.Name} by {late:0.00} s");
            }

            Judge("the budget", AllowedPastBudget, solver => solver.Solve(problem, Budget.Seconds(Seconds)));
            Judge("a stop", AllowedPastStop, solver => SolveUntilStopped(solver, problem));
        }
    }

    private static void SolveUntilStopped(Solver solver, Problem problem)
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromSeconds(Seconds));
        solver.Solve(problem, Budget.Iterations(int.MaxValue), stop: stop.Token);
    }

    /// <summary>A solver that refuses the instance must do so in time too.</summary>
    private static double Late(Action solve)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        try
        {
            solve();
        }
        catch (BadInputException)
        {
            // The limit that it names is the solver's own.
        }
        return clock.Elapsed.TotalSeconds - Seconds;
    }
}
