using System.Text.Json;

namespace NotebookKit.Studies;

/// <summary>A store's runs without the experiments that made them, rebuilt from the lines and the instance files alone.</summary>
internal static class WholeStore
{
    public static IEnumerable<Run> Read(string folder)
    {
        var (problems, solvers, seen) = (
            new Dictionary<(string, string), StoredProblem>(),
            new Dictionary<string, RecordedSolver>(),
            new HashSet<string>()
        );
        var runs = new List<Run>();
        foreach (var (stored, line) in StoreReader.Read(folder).Where(found => seen.Add(found.Run.Key)))
        {
            if (!problems.TryGetValue((stored.Instance, stored.Fingerprint), out var problem))
            {
                problems[(stored.Instance, stored.Fingerprint)] = problem = new(
                    ProblemOf(folder, stored, problems.Values)
                );
            }

            (string, object?)[] parameters =
            [
                .. stored.Parameters.Select(setting => (setting.Key, Value(setting.Value))),
            ];
            string identity =
                $"{stored.Label} {stored.Solver} {stored.Revision} {Settings.Describe(parameters)} {stored.Budget.Single().Key} {Invariant($"{stored.Budget.Single().Value}")}";
            if (!solvers.TryGetValue(identity, out var solver))
            {
                solvers[identity] = solver = new(stored.Solver, stored.Revision, parameters) { Label = stored.Label };
            }

            runs.Add(stored.ToRun(problem, solver, line));
        }
        if (runs.Count == 0)
        {
            throw new BadInputException(
                $"{folder}: there are no stored runs here. Name the folder that an experiment was given as its store."
            );
        }

        // Several experiments may have used one label on one instance for different things, which must not be pooled.
        var clashing = runs.GroupBy(run => (run.Problem, run.Solver.Label))
            .Where(cell => cell.DistinctBy(run => run.Solver).Count() > 1)
            .Select(cell => cell.Key.Label)
            .ToHashSet();
        var renamed = runs.DistinctBy(run => run.Solver)
            .Where(run => clashing.Contains(run.Solver.Label))
            .ToDictionary(
                run => run.Solver,
                run =>
                    run.Solver with
                    {
                        Label =
                            $"{run.Solver.Label} [{string.Join(", ", Differences(run, runs.Where(other => other.Solver.Label == run.Solver.Label).DistinctBy(other => other.Solver)))}]",
                    }
            );
        return runs.Select(run =>
                renamed.TryGetValue(run.Solver, out var solver) ? new Run(run) { Solver = solver } : run
            )
            .OrderBy(run => run.Problem.Name, StringComparer.Ordinal)
            .ThenBy(run => run.Solver.Label, StringComparer.Ordinal)
            .ThenBy(run => run.Place);
    }

    private static IEnumerable<string> Differences(Run run, IEnumerable<Run> namesakes)
    {
        static IEnumerable<(string Name, object? Value)> All(Run run) =>
            [
                ("solver", run.Solver.Name),
                ("revision", run.Solver.Revision),
                ("budget", run.Budget),
                .. Settings.Of(run.Solver),
            ];
        string[] varied = Labels.Varied(namesakes.Select(All));
        return All(run).Where(setting => varied.Contains(setting.Name)).Select(setting => Settings.Describe([setting]));
    }

    private static Problem ProblemOf(string folder, StoredRun stored, IEnumerable<StoredProblem> known)
    {
        string file = StoreWriter.InstanceFile(folder, stored.Fingerprint);
        var problem = (
            File.Exists(file)
                ? Instance.Load(stored.Problem, file)
                : new RecordedProblem(
                    stored.Problem,
                    [
                        .. stored.Objectives.Select(o => new Objective(
                            o.Name,
                            o.Sense == "max" ? Sense.Maximise : Sense.Minimise,
                            o.Scale
                        )),
                    ],
                    stored.Fingerprint
                )
        ) with
        {
            Name = stored.Instance,
        };
        if (problem.Fingerprint != stored.Fingerprint)
        {
            throw new BadInputException(
                $"{file}: this is no longer the instance that the runs were made on. Restore the file, or remove it to read the runs without their schedules."
            );
        }

        return known.Any(other => Provenance.Of(other.Problem) == Provenance.Of(problem))
            ? problem with
            {
                Name = $"{problem.Name} [{stored.Fingerprint[..Math.Min(8, stored.Fingerprint.Length)]}]",
            }
            : problem;
    }

    private static object? Value(object? stored) =>
        stored is not JsonElement json
            ? null
            : json.ValueKind switch
            {
                JsonValueKind.Number => json.TryGetInt64(out long whole) ? whole : (object)json.GetDouble(),
                JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
                _ => json.GetString(),
            };
}
