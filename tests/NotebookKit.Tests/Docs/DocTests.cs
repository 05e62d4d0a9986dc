namespace NotebookKit.Tests;

/// <summary>The docs' examples run, and their links lead somewhere.</summary>
public class DocTests
{
    private static readonly string Docs = Path.Combine(Repository.Root, "docs");

    /// <summary>The pages with examples. The code in the API reference is only signatures.</summary>
    internal static readonly DocPage[] Manual =
    [
        new(Path.Combine(Repository.Root, "README.md")),
        .. Directory.GetFiles(Docs, "*.md").Order().Select(path => new DocPage(path)),
    ];

    /// <summary>Each block is a cell of one notebook, so it may use the variables of the blocks before it.</summary>
    [Fact]
    public void The_snippets_run()
    {
        using var sandbox = new Sandbox();
        string notebook = sandbox.Notebook("docs.ipynb", ["#!import setup.csx", .. Examples("csharp")]);

        sandbox.Succeed("run", notebook);

        Assert.True(File.Exists(sandbox["comparison.tex"]));
    }

    [Fact]
    public void The_example_instances_solve()
    {
        using var sandbox = new Sandbox();
        var instances = Examples("json").Select(text => JsonInput.Parse(text)).Where(IsInstance).ToArray();

        Assert.NotEmpty(instances);
        foreach (var instance in instances)
        {
            string file = sandbox.Write("instance.json", instance.Value.ToString());
            var problem = Catalogue.Problem(instance["problem"].Text(), sandbox[file]);
            var run = new Auto().Solve(problem, Budget.Evaluations(100));
            Property.AssertSound(run.Front);
        }
    }

    [Fact]
    public void The_example_experiment_runs()
    {
        using var sandbox = new Sandbox();
        string experiment = Assert.Single(Examples("json"), json => json.Contains("\"solvers\""));
        string file = sandbox.Write("study.json", experiment);

        string output = sandbox.Succeed("experiment", file, "--store", "store");

        Assert.Contains("sampled (mutation=", output);
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_to_its_anchor()
    {
        string[] reference = Directory.GetFiles(Path.Combine(Docs, "api"), "*.md", SearchOption.AllDirectories);
        DocPage[] all =
        [
            .. Manual,
            .. reference.Select(path => new DocPage(path)),
            new(Path.Combine(Repository.Root, "data", "README.md")),
        ];
        var pages = all.ToDictionary(page => page.FullPath);

        foreach (var page in all)
            Assert.All(page.LocalLinks, link => AssertLeadsSomewhere(link, page, pages));
    }

    internal static IEnumerable<string> Examples(string language) =>
        Manual.SelectMany(page => page.CodeBlocks(language));

    private static void AssertLeadsSomewhere(string link, DocPage from, Dictionary<string, DocPage> pages)
    {
        string[] parts = link.Split('#', 2);
        string folder = Path.GetDirectoryName(from.FullPath)!;
        string target = parts[0] == "" ? from.FullPath : Path.GetFullPath(parts[0], folder);

        Assert.True(Path.Exists(target), $"{from.FullPath} links to a missing file.");
        if (parts is [_, var anchor])
            Assert.True(pages[target].Anchors.Contains(anchor), $"{from.FullPath} links to a missing anchor.");
    }

    /// <summary>A run and an experiment file name a problem too, but they also name solvers.</summary>
    private static bool IsInstance(JsonInput json) =>
        json.Optional("problem") is not null && json.Optional("solver") is null && json.Optional("solvers") is null;
}
