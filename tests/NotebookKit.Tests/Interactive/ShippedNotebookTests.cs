using System.Text.Json;

namespace NotebookKit.Tests;

/// <summary>Runs all the kit's notebooks once, in a working copy.</summary>
public sealed class ShippedNotebooks : IDisposable
{
    public ShippedNotebooks()
    {
        Sandbox.Succeed("init", ".");
        Sandbox.Succeed("run");
    }

    internal Sandbox Sandbox { get; } = new();

    public void Dispose() => Sandbox.Dispose();
}

public class ShippedNotebookTests(ShippedNotebooks run) : IClassFixture<ShippedNotebooks>
{
    private static readonly string[] Sources = Directory.GetFiles(
        Path.Combine(Repository.Root, "notebooks"),
        "*.ipynb"
    );

    [Fact]
    public void Notebooks_are_stored_without_output_and_start_with_the_setup() => Assert.All(Sources, file =>
        {
            JsonElement[] code =
            [
                .. JsonElement
                    .Parse(File.ReadAllText(file))
                    .GetProperty("cells")
                    .EnumerateArray()
                    .Where(cell => cell.TryGetProperty("outputs", out _)),
            ];
            Assert.All(code, cell => Assert.Equal(0, cell.GetProperty("outputs").GetArrayLength()));
            Assert.Equal("#!import setup.csx", code[0].GetProperty("source")[0].GetString());
        });

    [Fact]
    public void No_public_name_collides_with_another_that_notebooks_import()
    {
        string[] imported =
        [
            "System",
            "System.Linq",
            "System.Text",
            "System.Collections.Generic",
            "System.Threading.Tasks",
            "Deedle",
            "Microsoft.Data.Analysis",
            "Microsoft.DotNet.Interactive",
            "NotebookKit",
            "NotebookKit.Exact",
            "NotebookKit.Papers",
            "NotebookKit.Studies",
        ];
        Type[] anchors =
        [
            typeof(object),
            typeof(Deedle.Frame),
            typeof(Microsoft.Data.Analysis.DataFrame),
            typeof(Microsoft.DotNet.Interactive.Kernel),
            typeof(Problem),
            typeof(ExactSolver),
            typeof(Catalogue),
            typeof(Table),
        ];
        var names = anchors
            .SelectMany(anchor => anchor.Assembly.GetExportedTypes())
            .Where(type => !type.IsNested && imported.Contains(type.Namespace))
            .GroupBy(type => type.Name);
        Assert.DoesNotContain(names, types =>
            types.Count() > 1 && types.Any(type => type.Namespace!.StartsWith("NotebookKit", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Every_formula_is_typeset_and_no_cell_warns() =>
        Assert.All(Sources.Select(Path.GetFileNameWithoutExtension), name =>
        {
            Assert.DoesNotMatch("<(code|pre|p) class=\"error\"", run.Sandbox.Read($"out/{name}.html"));
            Assert.DoesNotContain("\"stderr\"", run.Sandbox.Read($"out/{name}.ipynb"));
            Assert.NotEmpty(Directory.GetFiles(run.Sandbox["out/figures"], $"{name}--*.pdf"));
        });

    [Theory]
    [InlineData("kiln", "1 2 3 4", "1 2 3 4 5")]
    [InlineData("steel-plant", "1 2 3 4 5 6 7", "1 2 3 4 5 9 10 11 12 13 14 15 16")]
    [InlineData("flow-shop", "1", "1 2 3 4 5")]
    [InlineData("open-shop", "1 2 3 4 5 6 7 8 9 10 11 12 13", "1 2 3 4 5 6 7 8 9 10 11")]
    [InlineData("job-shop", "1 2 3 4 5 6 7 8 9 10", "1 5 6 7 8 9 10")]
    public void Every_table_and_figure_has_a_claim(string paper, string tables, string figures)
    {
        JsonElement[] claims =
        [
            .. JsonElement
                .Parse(run.Sandbox.Read("out/claims.json"))
                .EnumerateArray()
                .Where(claim => claim.GetProperty("paper").GetString() == paper),
        ];
        string[] items = [.. claims.Select(claim => claim.GetProperty("item").GetString()!)];
        Assert.Empty(
            tables
                .Split(' ')
                .Select(n => $"Table {n}")
                .Concat(figures.Split(' ').Select(n => $"Figure {n}"))
                .Except(items)
        );
        Assert.Contains(items, item => item.StartsWith("Conclusion", StringComparison.Ordinal));
        Assert.All(claims, claim =>
            Assert.Equal(
                [
                    "paper",
                    "item",
                    "statement",
                    "published",
                    "ours",
                    "verdict",
                    "evidence",
                    "basis",
                    "assumptions",
                    "scale",
                    "seed",
                    "runs",
                ],
                claim.EnumerateObject().Select(p => p.Name)
            )
        );
        Assert.All(claims.Where(claim => claim.GetProperty("runs").GetInt32() > 0), claim =>
            Assert.Matches("inconclusive|not-checkable", claim.GetProperty("verdict").GetString())
        );
        Assert.Contains(
            $"{claims.Count(claim => claim.GetProperty("verdict").GetString() == "differs")} differs",
            run.Sandbox.Read("out/index.html")
        );
    }

    [Fact]
    public void The_report_has_every_claim_with_its_figures_and_how_it_was_made()
    {
        string report = run.Sandbox.Read("out/replication.md");
        Assert.All(JsonElement.Parse(run.Sandbox.Read("out/claims.json")).EnumerateArray(), claim =>
            Assert.Contains(
                $"| {string.Join(" | ", new[] { "item", "statement", "published", "ours", "verdict" }.Select(field => TableText.EscapeMarkdown(claim.GetProperty(field).GetString()!)))} |",
                report
            )
        );
        Assert.All(["| Command | nbkit run |", "quick; 1", " cores, "], fact => Assert.Contains(fact, report));
        Assert.Equal(5, report.Split("### Assumptions").Length - 1);
        Assert.InRange(
            report
                .Split("](figures/")
                .Skip(1)
                .Count(link => File.Exists(run.Sandbox[$"out/figures/{link.Split(')')[0]}"])),
            5,
            10
        );
    }

    [Fact]
    public void Every_figure_and_table_is_saved_in_every_format_with_the_notebooks_parameters()
    {
        Assert.Single(
            Directory
                .GetFiles(run.Sandbox["out/figures"])
                .CountBy(file => Path.GetExtension(file))
                .Select(kind => kind.Value)
                .Distinct()
        );
        Assert.Equal(
            [".csv", ".json", ".md", ".tex", ".xlsx"],
            Directory
                .GetFiles(run.Sandbox["out/tables"])
                .CountBy(file => Path.GetExtension(file))
                .GroupBy(kind => kind.Value)
                .Single()
                .Select(kind => kind.Key)
                .Order()
        );
        Assert.All(Directory.GetFiles(run.Sandbox["out/figures"], "01-*.svg"), file =>
            Assert.Contains("Notebook: 01-kiln (scale=quick, seed=1, completion=whole-day,", File.ReadAllText(file))
        );
    }

    [Fact]
    public void Init_restores_what_is_missing_and_keeps_what_was_edited()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("notebooks/01-kiln.ipynb", "mine");
        Assert.Contains("01-kiln.ipynb, which differs", sandbox.Run("init", ".").Errors);
        Assert.Equal(
            ("mine", Sources.Length),
            (sandbox.Read("notebooks/01-kiln.ipynb"), Directory.GetFiles(sandbox["notebooks"], "*.ipynb").Length)
        );
        Assert.StartsWith("Wrote 0 files", sandbox.Succeed("init", "."));
    }

    [Fact]
    public void Published_tables_stand_beside_ours() =>
        Assert.StartsWith(
            "instance,algorithm,published percent,our percent,our reference points\nla02,NSGA-II,92.59,",
            File.ReadAllText(
                Assert.Single(Directory.GetFiles(run.Sandbox["out/tables"], "04-job-shop--*table-10*.csv"))
            )
        );

    [NeedsFact("chromium")]
    public async Task With_no_network_plots_draw_and_answer_hover()
    {
        await using var browser = await Browser.Open(new Uri(run.Sandbox["out/04-job-shop.html"]).AbsoluteUri);
        await browser.Page.WaitForFunctionAsync("() => !document.querySelector('.nbkit-figure > img')");
        Assert.Matches(@"Job 1Machine 1: \d+ to \d+", await browser.Hover(".barlayer .point"));
        Assert.Matches(@"makespan: \d+mean flow time: \d+", await browser.Hover(".scatterlayer .point"));
        Assert.Empty(browser.Errors.Concat(browser.Refused));
    }

    [NeedsFact("chromium")]
    public async Task The_slider_moves_the_acceptance_contours()
    {
        await using var browser = await Browser.Open(new Uri(run.Sandbox["out/03-flow-shop.html"]).AbsoluteUri);
        await browser.Page.WaitForFunctionAsync("() => !document.querySelector('.nbkit-figure > img')");
        Task<string> Line() =>
            browser.Page.EvaluateExpressionAsync<string>(
                "document.querySelector('.slider-group').closest('.nbkit-figure').querySelector('.js-line').getAttribute('d')"
            );
        string before = await Line();
        await browser.Page.ClickAsync(".slider-rail-touch-rect");
        await browser.Page.WaitForFunctionAsync(
            "() => document.querySelector('.slider-group > .slider-label').textContent == 'λ = 0'"
        );
        Assert.NotEqual(before, await Line());
    }

    [NeedsFact("chromium")]
    public async Task With_no_scripts_the_stills_show()
    {
        await using var browser = await Browser.Open(
            new Uri(run.Sandbox["out/00-start-here.html"]).AbsoluteUri,
            scripts: false
        );
        int[] widths = await browser.Page.EvaluateExpressionAsync<int[]>(
            "[...document.querySelectorAll('.nbkit-figure > img')].map(still => still.naturalWidth)"
        );
        Assert.Equal([1200, 1200], widths);
    }
}
