using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace NotebookKit.Tests;

/// <summary>A user's sixth paper gets findings and a record through the same calls as the shipped ones.</summary>
public sealed class RecordTests : IDisposable
{
    private const string Notebook = "notebooks/sixth.ipynb";
    private const string Record = "data/record/sixth.jsonl.gz";

    private const string Study = """
        var results = new Experiment([JobShop.Lawrence(2)], [new Nsga2(), new RandomSearch()])
            { Runs = scale == Scale.Paper ? 12 : 3, Seed = seed, Budget = Budget.Evaluations(4000) }.Run();
        double end = results.Runs[1].Front[0].Schedule.Max(operation => operation.End);
        Console.Write($"history {results.Runs[0].History.Count}, end {end}");
        """;

    private const string Judging = """
        double[] Volumes(string solver) => results.Scores("la02", solver, Indicator.Hypervolume).ToArray();
        var lead = Estimate.Difference(Volumes("nsga2"), Volumes("random"));
        var aboveZero = new Expectation("its lead", lead, 0, double.PositiveInfinity);
        var claim = Claim.Estimated("Table 1", "It leads.", "a lead", [aboveZero]);
        new Claims("sixth", scale, seed, [claim.On(new Conclusion("leads", "NSGA-II beats random search."))])
        """;

    private readonly Sandbox sandbox = new();

    public RecordTests()
    {
        sandbox.Write("notebooks/setup.csx", File.ReadAllText(Path.Combine(Repository.Root, "notebooks", "setup.csx")));
        WriteNotebook(Study);
        sandbox.Succeed("run", Notebook, "--write-record", "--out", "computed");
    }

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void The_record_gives_what_computing_gave_unless_a_scale_or_another_parameter_is_asked_for()
    {
        string page = Page();
        Assert.Equal(sandbox.Read("computed/claims.json"), sandbox.Read("out/claims.json"));
        Assert.Contains(Regex.Match(sandbox.Read("computed/sixth.html"), @"history \d+, end \d+").Value, page);
        Assert.Matches(@"The 24 paper-scale runs .* sample of [1-9]\d* was computed again", page);
        Assert.Contains("id=\"leads\"", page);
        Assert.Equal("holds at paper, sixth.html#leads", Finding());

        Assert.Contains("Every run was computed afresh, at quick scale", Page("--scale", "quick"));
        Assert.Contains("because seed is 2. The whole notebook ran at quick scale", Page("-p", "seed=2"));
        Assert.Contains("at quick,", Finding());

        WriteNotebook(Study.Replace("4000", "4001"));
        Assert.Contains("because the notebook was edited", Page());
    }

    [Fact]
    public void A_record_that_is_not_what_the_code_gives_fails_loudly_and_shows_no_finding()
    {
        string[] lines = ReadRecord();

        WriteRecord(lines.Select(line => line.Replace("\"evaluations\":4000", "\"evaluations\":3999")));
        AssertFails("is not what this code gives");
        Assert.Contains("has not passed its check", sandbox.Read("out/sixth.html"));
        Assert.DoesNotContain("verdict holds", sandbox.Read("out/sixth.html"));

        WriteRecord(lines[..^1]);
        AssertFails("so it is stale");

        sandbox.Write(Record, "not gzip");
        AssertFails("the record is damaged");
    }

    private void WriteNotebook(string study) =>
        sandbox.Notebook(
            Notebook,
            "md:# Sixth",
            "#!import setup.csx",
            "parameters:var scale = Scale.Quick; long seed = 1;",
            study,
            Judging
        );

    private string Page(params string[] options)
    {
        sandbox.Succeed(["run", Notebook, .. options]);
        return sandbox.Read("out/sixth.html");
    }

    private string Finding()
    {
        var finding = Assert.Single(JsonElement.Parse(sandbox.Read("out/findings.json")).EnumerateArray());
        return $"{finding.GetProperty("finding")} at {finding.GetProperty("scale")}, {finding.GetProperty("link")}";
    }

    private void AssertFails(string reason)
    {
        var (exit, _, errors) = sandbox.Run("run", Notebook);
        Assert.Equal(1, exit);
        Assert.Contains(reason, errors);
        Assert.Contains("--scale", errors);
        Assert.Equal("[]\n", sandbox.Read("out/findings.json"));
    }

    private string[] ReadRecord()
    {
        using var text = new StreamReader(new GZipStream(File.OpenRead(sandbox[Record]), CompressionMode.Decompress));
        return text.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    private void WriteRecord(IEnumerable<string> lines)
    {
        using var text = new StreamWriter(new GZipStream(File.Create(sandbox[Record]), CompressionMode.Compress));
        text.Write(string.Join('\n', lines));
    }
}
