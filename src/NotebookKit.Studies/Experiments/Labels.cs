namespace NotebookKit.Studies;

/// <summary>Tells apart the instances and solvers of a study by the settings in which they differ.</summary>
internal static class Labels
{
    /// <summary>An instance's name, with the readings that set it apart from others of that name.</summary>
    public static Dictionary<Problem, string> Of(IEnumerable<Problem> problems)
    {
        var labels = new Dictionary<Problem, string>(ReferenceEqualityComparer.Instance);
        var distinct = problems.Distinct<Problem>(ReferenceEqualityComparer.Instance);
        foreach (var namesakes in distinct.GroupBy(problem => problem.Name))
        {
            string[] varied = Varied(namesakes.Select(Settings.Of));
            foreach (var problem in namesakes)
            {
                var readings = Settings.Of(problem).Where(reading => varied.Contains(reading.Name));
                labels[problem] = varied.Length == 0 ? problem.Name : $"{problem.Name} ({Settings.Describe(readings)})";
            }
        }
        return labels;
    }

    /// <summary>Runs made elsewhere must not be pooled with those of a solver of ours that has their label.</summary>
    public static IEnumerable<Run> WithImportsApart(Run[] runs)
    {
        var solversByOrigin = runs.DistinctBy(run => run.Solver).ToLookup(run => run.Budget.IsKnown, run => run.Solver);
        var ours = solversByOrigin[true].Select(solver => solver.Label);
        var renamed = solversByOrigin[false]
            .Where(solver => ours.Contains(solver.Label))
            .ToDictionary(solver => solver, solver => solver with { Label = $"{solver.Label} (imported)" });
        if (renamed.Count == 0)
            return runs;
        return runs.Select(run =>
            renamed.TryGetValue(run.Solver, out var apart) ? new Run(run) { Solver = apart } : run
        );
    }

    /// <summary>The names of the settings that take more than one value.</summary>
    public static string[] Varied(IEnumerable<IEnumerable<(string Name, object? Value)>> records)
    {
        var valuesByName = records
            .SelectMany(settings => settings)
            .GroupBy(setting => setting.Name, setting => Settings.Format(setting.Value));
        return [.. valuesByName.Where(values => values.Distinct().Count() > 1).Select(values => values.Key)];
    }

    /// <summary>The first name that is given more than once, or null.</summary>
    public static string? FirstRepeated(IEnumerable<string> names) =>
        names.GroupBy(Names.AsSeen).FirstOrDefault(copies => copies.Count() > 1)?.Key;
}
