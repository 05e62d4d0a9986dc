using System.Text.RegularExpressions;

namespace NotebookKit.Tests;

public partial class DocTests
{
    private static readonly string[] Pages = [Path.Combine(Repository.Root, "README.md"), .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md").Order()];

    [Fact]
    public void The_snippets_run()
    {
        using var sandbox = new Sandbox();
        sandbox.Succeed("run", sandbox.Notebook("docs.ipynb", ["#!import setup.csx", .. Blocks("csharp")]));
        Assert.True(File.Exists(sandbox["comparison.md"]));
    }

    [Fact]
    public void The_example_instances_solve()
    {
        using var sandbox = new Sandbox();
        var instances = Blocks("json").Select(json => JsonInput.Parse(json)).Where(json => json.Optional("problem") is not null && json.Optional("solver") is null).ToArray();
        Assert.NotEmpty(instances);
        Assert.All(instances, json => Property.AssertSound(new Auto().Solve(Catalogue.Problem(json["problem"].Text(), sandbox[sandbox.Write("instance.json", $"{json.Value}")]), Budget.Evaluations(100)).Front));
    }

    private static IEnumerable<string> Blocks(string language) =>
        Pages.SelectMany(page => Fence().Matches(File.ReadAllText(page))).Where(block => block.Groups[1].Value == language).Select(block => block.Groups[2].Value);

    [GeneratedRegex(@"```(\w+)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fence();
}
