using System.Text.Json;

namespace NotebookKit.Tests;

/// <summary>
/// The fixture stands for users' stores. It is never made again: a release that cannot read it needs a migration.
/// </summary>
public class StoreFormat1Tests
{
    private static readonly string Fixture = Path.Combine(Repository.Root, "tests", "fixtures", "format-1");
    private static readonly string Store = Path.Combine(Fixture, "store");

    public static TheoryData<string> Kinds => ["kiln", "steel-plant", "flow-shop", "job-shop", "open-shop"];

    [Fact]
    public void The_store_opens_whole()
    {
        var results = Results.Load(Store);
        Assert.Equal(File.ReadAllText(Path.Combine(Fixture, "points.csv")), results.Points().ToCsv());
        foreach (var run in results.Runs)
        {
            Property.AssertSound(run.Front);
            var history = run.BestAfter(run.Evaluations).Select(run.Problem.Minimised);
            Assert.Equal(1, Indicators.Coverage(history, run.Front.Minimised));
        }
    }

    /// <summary>A solver whose revision has risen since is left out, because its runs may differ.</summary>
    [Theory]
    [MemberData(nameof(Kinds))]
    public void Its_runs_are_solved_again_to_the_same_keys_and_results(string kind)
    {
        using var sandbox = new Sandbox();
        var experiment = Catalogue.Experiment(Path.Combine(Fixture, $"{kind}.json"));
        var current = experiment.Solvers.Select(solver => (solver.Name, solver.Revision)).ToHashSet();
        var released = Lines(Store)
            .Where(line => Text(line, "problem") == kind)
            .Where(line => current.Contains((Text(line, "solver"), line.GetProperty("revision").GetInt32())))
            .ToArray();

        (experiment with { Store = sandbox["store"] }).Run();

        var fresh = Lines(sandbox["store"]).ToDictionary(line => Text(line, "key"));
        Assert.NotEmpty(released);
        foreach (var line in released)
        {
            var again = Assert.Contains(Text(line, "key"), fresh);
            Assert.Equal(Outcome(line), Outcome(again));
        }
        Assert.Equal(released.Length, (experiment with { Store = Store }).Plan().Stored);
    }

    private static IEnumerable<JsonElement> Lines(string store) =>
        Directory.GetFiles(store, "*.jsonl").SelectMany(File.ReadLines).Select(line => JsonElement.Parse(line));

    private static string Text(JsonElement line, string field) => line.GetProperty(field).ToString();

    private static string[] Outcome(JsonElement line)
    {
        string[] fields = ["fingerprint", "seed", "status", "evaluations", "iterations", "costs", "bounds", "encoding"];
        var detail = line.GetProperty("detail");
        return [.. fields.Select(field => Text(line, field)), Text(detail, "genes"), Text(detail, "schedules")];
    }
}
