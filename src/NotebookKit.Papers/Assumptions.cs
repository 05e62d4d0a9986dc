using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>What must stand beside a claim that rests on runs. It is read from the runs, so it cannot go stale.</summary>
internal static class Assumptions
{
    public static Claim[] Resting(this IEnumerable<Claim> claims, Results results)
    {
        string[] assumptions = Of(results);
        int runs = results.Cells.Min(cell => results.RunsOf(cell.Instance, cell.Solver).Count);
        return
        [
            .. claims.Select(claim =>
                claim with
                {
                    Assumptions = [.. claim.Assumptions, .. assumptions],
                    Runs = claim.Runs > 0 ? claim.Runs : runs,
                }
            ),
        ];
    }

    private static string[] Of(Results results)
    {
        if (!results.Complete)
        {
            throw new BadInputException(
                "The study was stopped before its last run, so its claims cannot be judged. Run it again to the end."
            );
        }

        var settings = results
            .Runs.DistinctBy(run => (run.Problem.Name, run.Solver))
            .SelectMany(run =>
                Settings
                    .Of(run.Problem)
                    .Concat(Settings.Of(run.Solver))
                    .Select(setting => (setting.Name, Value: Settings.Format(setting.Value)))
            );
        var values = settings
            .Where(setting => setting.Value != "default")
            .Distinct()
            .GroupBy(setting => setting.Name, setting => setting.Value);
        return
        [
            results.BudgetRange(),
            .. values.Select(setting => $"{setting.Key}={string.Join("/", setting.Take(12))}"),
        ];
    }
}
