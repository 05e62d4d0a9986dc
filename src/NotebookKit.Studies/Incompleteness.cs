using System.Text.RegularExpressions;

namespace NotebookKit.Studies;

/// <summary>
/// The sentence that marks partial results. It travels in the provenance, which every table and figure takes over from
/// what it is made of, so none of them can leave it out.
/// </summary>
internal static partial class Incompleteness
{
    public const string OfRace = "Incomplete: the race was stopped early.";

    public static string Of(Results results)
    {
        if (results.Complete)
            return "";
        string failed = results.Failures.Count > 0 ? $", and {results.Failures.Count} failed" : "";
        return $"Incomplete: {results.Runs.Count} of {results.Planned} runs{failed}.";
    }

    public static string Of(IEnumerable<Run> runs) =>
        runs.Any(run => run.Status == RunStatus.Cancelled) ? "Incomplete: a run was stopped early." : "";

    /// <summary>The sentence in a provenance, or else nothing.</summary>
    public static string In(string provenance) => Sentence().Match(provenance).Value;

    [GeneratedRegex(@"Incomplete: (\d+ of \d+ runs|a run|the race)[^.]*\.")]
    private static partial Regex Sentence();
}
