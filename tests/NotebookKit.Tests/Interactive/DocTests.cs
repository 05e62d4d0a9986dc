using System.Text.RegularExpressions;

namespace NotebookKit.Tests;

public partial class DocTests
{
    private static readonly string[] Pages =
    [
        Path.Combine(Repository.Root, "README.md"),
        .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md").Order(),
    ];

    [Fact]
    public void The_snippets_run()
    {
        using var sandbox = new Sandbox();
        sandbox.Succeed("run", sandbox.Notebook("docs.ipynb", ["#!import setup.csx", .. Blocks("csharp")]));
        Assert.True(File.Exists(sandbox["comparison.tex"]));
    }

    [Fact]
    public void The_example_instances_solve()
    {
        using var sandbox = new Sandbox();
        var instances = Blocks("json")
            .Select(json => JsonInput.Parse(json))
            .Where(json =>
                json.Optional("problem") is not null
                && json.Optional("solver") is null
                && json.Optional("solvers") is null
            )
            .ToArray();
        Assert.NotEmpty(instances);
        Assert.All(instances, json =>
            Property.AssertSound(
                new Auto()
                    .Solve(
                        Catalogue.Problem(
                            json["problem"].Text(),
                            sandbox[sandbox.Write("instance.json", $"{json.Value}")]
                        ),
                        Budget.Evaluations(100)
                    )
                    .Front
            )
        );
    }

    [Fact]
    public void The_example_experiment_runs()
    {
        using var sandbox = new Sandbox();
        Assert.Contains(
            "sampled (mutation=",
            sandbox.Succeed(
                "experiment",
                sandbox.Write("study.json", Assert.Single(Blocks("json"), json => json.Contains("\"solvers\""))),
                "--store",
                "store"
            )
        );
    }

    [Fact]
    public void Every_link_leads_to_a_file() =>
        Assert.All(Pages, page =>
            Assert.All(Link().Matches(File.ReadAllText(page)), link =>
                Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)), link.Value)
            )
        );

    private static IEnumerable<string> Blocks(string language) =>
        Pages
            .SelectMany(page => Fence().Matches(File.ReadAllText(page)))
            .Where(block => block.Groups[1].Value == language)
            .Select(block => block.Groups[2].Value);

    [GeneratedRegex(@"```(\w+)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"(?<!\\)\]\((?!http)([^)#]+)")]
    private static partial Regex Link();
}
