using System.Text.Json;

namespace NotebookKit;

/// <summary>The JSON form of a run. Scripts rely on these names.</summary>
internal static class RunJson
{
    public static string Write(Run run) =>
        JsonSerializer.Serialize(
            new
            {
                problem = run.Problem.Kind,
                instance = run.Problem.Name,
                solver = run.Solver.ShortLabel,
                seed = run.Seed,
                evaluations = run.Evaluations,
                iterations = run.Iterations,
                seconds = run.Seconds,
                proven = run.Status == RunStatus.Proven,
                status = Names.Kebab(run.Status),
                budget = new Dictionary<string, double> { [Names.Kebab(run.Budget.Unit)] = run.Budget.Amount },
                revision = run.Solver.Revision,
                settings = Settings
                    .Typed(run.Problem)
                    .Concat(run.Solver.Parameters)
                    .DistinctBy(setting => setting.Name)
                    .ToDictionary(setting => setting.Name, setting => Settings.Format(setting.Value)),
                objectives = run.Problem.Objectives.Select(o => new
                {
                    name = o.Name,
                    sense = o.Sense == Sense.Minimise ? "min" : "max",
                }),
                bounds = run.LowerBounds.Select(bound => new[] { bound.First, bound.Second }),
                front = run.Front.Select(solution => new
                {
                    values = new[] { solution.Values.First, solution.Values.Second },
                    operations = (solution.Schedule ?? Enumerable.Empty<Operation>()).Select(o => new
                    {
                        job = o.Job,
                        resource = o.Resource,
                        unit = o.Unit,
                        start = o.Start,
                        end = o.End,
                    }),
                }),
            }
        );
}
