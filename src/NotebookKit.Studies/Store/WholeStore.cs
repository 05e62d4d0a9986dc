using System.Text.Json;

namespace NotebookKit.Studies;

/// <summary>
/// A store's runs without the experiments that made them, rebuilt from the lines and the instance files alone.
/// </summary>
internal static class WholeStore
{
    public static IEnumerable<Run> Read(string folder)
    {
        var instances = new StoredInstances(folder);
        var solvers = new Dictionary<string, RecordedSolver>();
        var runs = new List<Run>();
        foreach (var (stored, line) in StoreReader.Read(folder).DistinctBy(found => found.Run.Key))
            runs.Add(stored.ToRun(instances.Of(stored), SolverOf(stored, solvers), line));
        if (runs.Count == 0)
        {
            throw new BadInputException(
                $"{folder}: there are no stored runs here. Name the folder that an experiment was given as its store."
            );
        }

        return WithDistinctLabels(runs)
            .OrderBy(run => run.Problem.Name, StringComparer.Ordinal)
            .ThenBy(run => run.Solver.Label, StringComparer.Ordinal)
            .ThenBy(run => run.Place);
    }

    /// <summary>Runs share a solver only if they agree in its label, name, revision, parameters and budget.</summary>
    private static RecordedSolver SolverOf(StoredRun run, Dictionary<string, RecordedSolver> known)
    {
        (string, object?)[] parameters = [.. run.Parameters.Select(pair => (pair.Key, PlainValue(pair.Value)))];
        var (unit, amount) = run.Budget.Single();
        string settings = Settings.Describe(parameters);
        string description = Invariant($"{run.Label} {run.Solver} {run.Revision} {settings} {unit} {amount}");
        if (!known.TryGetValue(description, out var solver))
        {
            solver = new RecordedSolver(run.Solver, run.Revision, parameters) { Label = run.Label };
            known.Add(description, solver);
        }
        return solver;
    }

    private static object? PlainValue(object? stored)
    {
        if (stored is not JsonElement json)
            return null;
        return json.ValueKind switch
        {
            JsonValueKind.Number when json.TryGetInt64(out long whole) => whole,
            JsonValueKind.Number => json.GetDouble(),
            JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
            _ => json.GetString(),
        };
    }

    /// <summary>
    /// Several experiments may have used one label on one instance for different things, which must not be pooled.
    /// Each such label gains the settings in which its solvers differ.
    /// </summary>
    private static IEnumerable<Run> WithDistinctLabels(List<Run> runs)
    {
        var clashing = runs.GroupBy(run => (run.Problem, run.Solver.Label))
            .Where(cell => cell.DistinctBy(run => run.Solver).Count() > 1)
            .Select(cell => cell.Key.Label)
            .ToHashSet();
        var oneRunOfEachSolver = runs.DistinctBy(run => run.Solver).ToLookup(run => run.Solver.Label);

        var renamed = new Dictionary<Solver, Solver>();
        foreach (string label in clashing)
        {
            var namesakes = oneRunOfEachSolver[label];
            string[] varied = Labels.Varied(namesakes.Select(SettingsOf));
            foreach (var run in namesakes)
            {
                string differences = Settings.Describe(SettingsOf(run).Where(setting => varied.Contains(setting.Name)));
                renamed[run.Solver] = run.Solver with { Label = $"{label} [{differences}]" };
            }
        }
        return runs.Select(run =>
            renamed.TryGetValue(run.Solver, out var solver) ? new Run(run) { Solver = solver } : run
        );
    }

    private static IEnumerable<(string Name, object? Value)> SettingsOf(Run run) =>
        [
            ("solver", run.Solver.Name),
            ("revision", run.Solver.Revision),
            ("budget", run.Budget),
            .. Settings.Of(run.Solver),
        ];
}
