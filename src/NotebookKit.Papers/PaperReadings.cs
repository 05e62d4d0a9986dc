using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// Names the reading that a study was run under, from its own settings, so that no study can pass for the primary one.
/// </summary>
/// <param name="Primary">The name of the primary reading.</param>
/// <param name="Baselines">An instance and a solver with the primary reading's settings.</param>
/// <param name="Varied">The settings that the paper itself varies, or that only set a study's size.</param>
/// <param name="Others">The name of each other plausible reading, by the setting that makes it.</param>
internal sealed record PaperReadings(
    string Primary,
    object[] Baselines,
    string[] Varied,
    (string Setting, string Name)[] Others
)
{
    /// <summary>The primary reading, and then the others.</summary>
    public string[] All => [Primary, .. Others.Select(other => other.Name)];

    /// <summary>The study's reading. What is no setting of an instance or a solver must be passed in.</summary>
    public string Of(Results results, params IEnumerable<string?> otherDepartures)
    {
        var runs = results.Runs.DistinctBy(run => (run.Problem.Name, run.Solver));
        var used = runs.SelectMany(run => Settings.Of(run.Problem).Concat(Settings.Of(run.Solver))).Distinct();
        var primary = Baselines.SelectMany(Settings.Of).ToLookup(setting => setting.Name, setting => setting.Value);
        var departures =
            from setting in used
            where primary.Contains(setting.Name) && !Varied.Contains(setting.Name)
            where !primary[setting.Name].Contains(setting.Value)
            select $"{setting.Name}={Settings.Format(setting.Value)}";

        string[] names = [.. departures.Concat(otherDepartures.OfType<string>()).Select(NameOf)];
        return names.Length == 0 ? Primary : string.Join(" and ", names);
    }

    private string NameOf(string setting) => Others.FirstOrDefault(other => other.Setting == setting).Name ?? setting;
}
