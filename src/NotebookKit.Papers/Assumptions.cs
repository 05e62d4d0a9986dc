using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>What must stand beside a claim that rests on runs. It is read from them, so it cannot go stale.</summary>
internal static class Assumptions
{
    private const int MostValuesShown = 12;

    /// <summary>The claims, each with the study's budgets, settings and number of runs.</summary>
    /// <remarks>Our studies shrink at quick scale, so none of these claims is judged there.</remarks>
    public static Claim[] RestingOn(Results results, params IEnumerable<Claim> claims)
    {
        if (!results.Complete || results.Runs.Count == 0)
        {
            throw new BadInputException(
                "The study was stopped before its last run, so its claims cannot be judged. Run it again to the end."
            );
        }

        string[] assumptions = [results.BudgetRange(), .. SettingsOf(results)];
        int runs = FewestRuns(results);
        Claim WithAssumptions(Claim claim) =>
            claim with
            {
                Assumptions = [.. claim.Assumptions, .. assumptions],
                Runs = claim.Runs > 0 ? claim.Runs : runs,
                NeedsPaperScale = true,
            };

        return [.. claims.Select(WithAssumptions)];
    }

    /// <summary>The fewest runs that any solver has on any instance.</summary>
    public static int FewestRuns(Results results) =>
        results.Cells.Min(cell => results.RunsOf(cell.Instance, cell.Solver).Count);

    /// <summary>Each reading and parameter with the values that it takes, such as <c>population=100/2</c>.</summary>
    private static IEnumerable<string> SettingsOf(Results results)
    {
        var runs = results.Runs.DistinctBy(run => (run.Problem.Name, run.Solver));
        var settings = runs.SelectMany(run => Settings.Of(run.Problem).Concat(Settings.Of(run.Solver)));
        var valuesByName =
            from setting in settings
            let value = Settings.Format(setting.Value)
            where value != "default"
            group value by setting.Name;
        return valuesByName.Select(values =>
            $"{values.Key}={string.Join("/", values.Distinct().Take(MostValuesShown))}"
        );
    }
}
