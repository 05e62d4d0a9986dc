namespace NotebookKit.Studies;

/// <summary>Tells apart the instances and solvers of a study by the settings in which they differ.</summary>
internal static class Labels
{
    /// <summary>An instance's name, with the readings that set it apart from others of that name.</summary>
    public static Dictionary<Problem, string> Of(IEnumerable<Problem> problems)
    {
        var labels = new Dictionary<Problem, string>(ReferenceEqualityComparer.Instance);
        foreach (
            var namesakes in problems
                .Distinct<Problem>(ReferenceEqualityComparer.Instance)
                .GroupBy(problem => problem.Name)
        )
        {
            string[] varied = Varied(namesakes.Select(Settings.Of));
            foreach (var problem in namesakes)
            {
                labels[problem] =
                    varied.Length == 0
                        ? problem.Name
                        : $"{problem.Name} ({Settings.Describe(Settings.Of(problem).Where(reading => varied.Contains(reading.Name)))})";
            }
        }
        return labels;
    }

    /// <summary>The settings that take more than one value.</summary>
    public static string[] Varied(IEnumerable<IEnumerable<(string Name, object? Value)>> records) =>
        [
            .. records
                .SelectMany(settings => settings)
                .GroupBy(setting => setting.Name, setting => Settings.Format(setting.Value))
                .Where(values => values.Distinct().Count() > 1)
                .Select(values => values.Key),
        ];
}
