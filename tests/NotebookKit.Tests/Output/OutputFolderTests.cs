using System.Text.Json;

namespace NotebookKit.Tests;

/// <summary>What <c>nbkit run</c> does to a folder that holds something already.</summary>
public sealed class OutputFolderTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public OutputFolderTests()
    {
        WritePaper("a");
        WritePaper("b");
    }

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("out/index.html", "not one that it wrote")]
    [InlineData("out/claims.json", "not one that it wrote")]
    [InlineData("out/replication.md", "not one that it wrote")]
    [InlineData("out/a.ipynb", "not one that it wrote")]
    [InlineData("out/figures/a--07-mine.svg", "not one that it wrote")]
    [InlineData("out/tables/a--01-mine.csv", "not one that it wrote")]
    [InlineData("out/figures", "where a folder is needed")]
    [InlineData("out", "where a folder is needed")]
    public void A_file_of_the_users_is_kept_and_named(string file, string reason)
    {
        sandbox.Write(file, "mine");
        AssertRefused(["run", "a.ipynb"], file, reason);
    }

    [Fact]
    public void A_link_to_the_notebooks_folder_is_refused()
    {
        Directory.CreateSymbolicLink(sandbox["out"], ".");
        var (exit, _, errors) = sandbox.Run("run", "a.ipynb");
        Assert.Equal(2, exit);
        Assert.Contains("overwrite the input a.ipynb", errors);
    }

    [Fact]
    public void A_later_run_keeps_the_other_notebooks_and_whatever_the_user_changed()
    {
        sandbox.Succeed("run", "a.ipynb", "b.ipynb", "-p", "title=first", "--scale", "paper");
        AssertRefused(["run", "b.ipynb", "-p", "scale=huge"], "b.ipynb", "huge");

        // Without its list, the folder is like one of the first release, whose files are known by their content.
        File.Delete(sandbox["out/.nbkit/b.sha256"]);
        File.Delete(sandbox["out/.nbkit/index.sha256"]);
        sandbox.Write("out/figures/b-notes.svg", "mine");
        sandbox.Write("out/figures/b--01-final.svg", sandbox.Read("out/figures/b--01-first.svg"));
        File.SetLastWriteTime(sandbox["out/figures/b--01-final.svg"], DateTime.Now.AddMinutes(1));
        AssertRefused(["run", "b.ipynb"], "b--01-final.svg", "not one that it wrote");
        File.Delete(sandbox["out/figures/b--01-final.svg"]);
        sandbox.Succeed("run", "b.ipynb", "-p", "title=second");

        var claims = JsonElement.Parse(sandbox.Read("out/claims.json")).EnumerateArray();
        Assert.Equal(
            ["a paper", "b quick"],
            claims.Select(each => $"{each.GetProperty("paper")} {each.GetProperty("scale")}")
        );
        Assert.Matches(
            @"(?s)a\.ipynb.*scale=paper, title=first.*b\.ipynb.*title=second",
            sandbox.Read("out/index.html")
        );
        Assert.Contains("## b", sandbox.Read("out/replication.md"));
        Assert.Contains("## a", sandbox.Read("out/replication.md"));
        string[] drawings =
        [
            .. Directory
                .GetFiles(sandbox["out/figures"], "*.svg")
                .Select(file => Path.GetFileName(file))
                .Order(StringComparer.Ordinal),
        ];
        Assert.Equal(["a--01-first.svg", "b--01-second.svg", "b-notes.svg"], drawings);

        File.AppendAllText(sandbox["out/figures/a--01-first.svg"], "<!-- retouched -->");
        AssertRefused(["run", "a.ipynb"], "a--01-first.svg", "has been changed");
    }

    [Fact]
    public void Figures_and_tables_have_a_form_without_HTML()
    {
        sandbox.Succeed("run", "a.ipynb");

        var cells = JsonElement.Parse(sandbox.Read("out/a.ipynb")).GetProperty("cells");
        JsonElement FormsOf(int cell) => cells[cell].GetProperty("outputs")[0].GetProperty("data");
        Assert.Equal("PNG"u8.ToArray(), FormsOf(3).GetProperty("image/png").GetBytesFromBase64()[1..4]);
        Assert.Contains("12.5", FormsOf(2).GetProperty("text/plain").GetString());
        Assert.Single(Directory.GetFiles(sandbox["out/tables"], "a--*-plain.csv"));
    }

    private void WritePaper(string name) =>
        sandbox.Notebook(
            $"{name}.ipynb",
            "#!import setup.csx",
            """parameters:var scale = Scale.Quick; var title = "plain";""",
            """var table = new Table(["x", "y"], [[1, 12.5], [2, 3]]) { Title = title }; table""",
            """Figure.Lines(table, "x", "y")""",
            $"""new Claims("{name}", scale, 1, [Claim.Recomputed("Table 1", "It is six.", "6.0", "6")])"""
        );

    private void AssertRefused(string[] command, string file, string reason)
    {
        var before = Contents();
        var (exit, _, errors) = sandbox.Run(command);
        Assert.True(exit == 2, errors);
        Assert.Matches($"^nbkit: .*{file}: .*{reason}.*\n$", errors);
        Assert.Equal(before, Contents());
    }

    private Dictionary<string, string> Contents() =>
        Directory
            .GetFiles(sandbox.Folder, "*", SearchOption.AllDirectories)
            .ToDictionary(file => file, File.ReadAllText);
}
