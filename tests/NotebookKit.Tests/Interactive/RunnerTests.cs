using System.Text.Json;

namespace NotebookKit.Tests;

public sealed class RunnerTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("throw new Exception(\"boom\");", "boom")]
    [InlineData("int x = \"text\";", "CS0029")]
    [InlineData("int Deep(int n) => Deep(n + 1) + 1; Deep(0)", "process ended")]
    [InlineData("Environment.Exit(0);", "exit code 0")]
    public void A_failing_cell_is_named_and_earlier_output_is_kept(string cell, string reason) =>
        AssertFails(cell, reason);

    [Fact]
    public void An_endless_cell_meets_the_time_limit() =>
        AssertFails("while (true) { }", "time limit of 30 s", "--timeout", "30");

    [Fact]
    public void Parameters_keep_their_types_and_never_become_code()
    {
        sandbox.Notebook(
            "p.ipynb",
            "#!import setup.csx",
            """
            parameters:
            var scale = Scale.Quick;
            long seed = 1;
            var rate = 0.5;
            var label = "a";
            int[] sizes = [1];
            int? most = 3;
            """,
            """Console.Write($"{scale}|{seed.GetType().Name} {seed}|{rate}|{label}|{sizes.Sum()}|{most is null}");"""
        );
        sandbox.Variables["LC_ALL"] = "de_DE.UTF-8";
        string[] parameters = ["seed=7", "rate=12.5", "label=é\"; throw null; //", "sizes=2,3", "most=default"];
        var options = parameters.SelectMany(parameter => new[] { "-p", parameter });
        sandbox.Succeed(["run", "p.ipynb", "--scale", "paper", .. options]);
        var printed = Cells("out/p.ipynb")[3].GetProperty("outputs")[0];
        Assert.Equal("Paper|Int64 7|12.5|é\"; throw null; //|5|True", printed.GetProperty("text").GetString());

        var (exit, output, errors) = sandbox.Run("run", "p.ipynb", "-p", "scale=big");
        Assert.Equal(2, exit);
        Assert.Equal("", output);
        Assert.StartsWith("nbkit: p.ipynb: unknown", errors, StringComparison.OrdinalIgnoreCase);

        Assert.Contains("overwrite", sandbox.Run("run", "p.ipynb", "--out", ".").Errors);
    }

    [Fact]
    public void A_page_has_formulas_tables_updates_and_packages()
    {
        sandbox.Notebook(
            "n.ipynb",
            "md:# A <i>title</i>\n\n$$\\frac{a}{b}$$ and $\\nonsense{$",
            "#!import setup.csx",
            "#r \"nuget: CsCheck, 5.0.1\"",
            "typeof(CsCheck.Gen).FullName",
            "var shown = \"first\".Display(); shown.Update(\"sec\" + \"ond\");",
            "new Table([\"a\"], [[1.5]]) { Title = \"../My table\" }",
            "new DataFrame(new Int32DataFrameColumn(\"n\", Enumerable.Range(0, 1_000_000)))",
            "new[] { 2.5, 3 }.ToOrdinalSeries()",
            "new Auto().Solve(JobShop.Lawrence(1), Budget.Evaluations(9)).Front[0].Schedule"
        );
        sandbox.Succeed("run", "n.ipynb");
        string page = sandbox.Read("out/n.html");
        string[] expected =
        [
            "aria-label=\"\\frac{a}{b}\"",
            "<code class=\"error\"",
            "<pre>CsCheck.Gen</pre>",
            "<pre>second</pre>",
            "1,000,000 rows",
            ">2.5</td>",
            "50 rows",
        ];
        Assert.All(expected, text => Assert.Contains(text, page));
        Assert.InRange(page.Length, 0, 100_000);
        Assert.Contains("A &lt;i&gt;title", sandbox.Read("out/index.html"));
        Assert.Equal("a\n1.5\n", sandbox.Read("out/tables/n--01-my-table.csv"));
    }

    /// <summary>The cell, placed third, must fail for this reason, and the next notebook must still run.</summary>
    private void AssertFails(string cell, string reason, params string[] options)
    {
        sandbox.Notebook(
            "a.ipynb",
            "md:# Title",
            "Console.Write(\"ear\" + \"lier\");",
            cell,
            "Console.Write(\"la\" + \"ter\");"
        );
        sandbox.Notebook("b.ipynb", "6 * 7");
        var (exit, _, errors) = sandbox.Run(["run", "a.ipynb", "b.ipynb", .. options]);
        Assert.Equal(1, exit);

        string[] accounts = [errors, sandbox.Read("out/a.html"), sandbox.Read("out/index.html")];
        Assert.All(accounts, account => Assert.Matches($"a, cell 3 .*{reason}", account));

        var outputs = Cells("out/a.ipynb").Skip(1).SelectMany(code => code.GetProperty("outputs").EnumerateArray());
        Assert.Equal(["stream", "error"], outputs.Select(output => output.GetProperty("output_type").GetString()));
        Assert.Contains("<pre>earlier</pre>", sandbox.Read("out/a.html"));
        Assert.Contains("42", sandbox.Read("out/b.ipynb"));
    }

    private JsonElement[] Cells(string file) =>
        [.. JsonElement.Parse(sandbox.Read(file)).GetProperty("cells").EnumerateArray()];
}
