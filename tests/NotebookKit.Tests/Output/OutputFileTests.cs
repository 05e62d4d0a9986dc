using System.Runtime.Versioning;

namespace NotebookKit.Tests;

/// <summary>What becomes of a file that the user names as an output.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class OutputFileTests : IDisposable
{
    private const string Shop = "job,machine,time\n1,1,3\n1,2,2\n2,2,4\n2,1,1\n";
    private const string Study = """
        {"problem": "job-shop", "instances": ["a.csv"], "solvers": ["random"], "runs": 2, "evaluations": 9,
         "external": [{"file": "theirs.csv", "instance": "a"}]}
        """;

    private static readonly Table Table = new(
        ["a"],
        [
            [1],
        ]
    );

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("solve job-shop a.csv --csv a.csv", "overwrite the input a.csv")]
    [InlineData("solve job-shop a.csv#a --csv here/link.csv", "overwrite the input a.csv")]
    [InlineData("experiment study.json --store store --csv study.json", "overwrite the input study.json")]
    [InlineData("experiment study.json --store store --table here/a.csv", "overwrite the input a.csv")]
    [InlineData("experiment study.json --store store --csv theirs.csv", "overwrite the input theirs.csv")]
    [InlineData("experiment study.json --store store --csv x.csv --table here/x.csv", "two outputs")]
    [InlineData("experiment study.json --store store --csv a.csv/x.csv", "where a folder is needed")]
    public void An_output_that_would_lose_an_input_is_refused_before_the_work(string command, string reason)
    {
        (string Name, string Text)[] inputs =
        [
            ("a.csv", Shop.Replace("job,", "instance,job,").Replace("\n1,", "\na,1,").Replace("\n2,", "\na,2,")),
            ("study.json", Study),
            ("theirs.csv", "20,20\n"),
        ];
        Array.ForEach(inputs, input => sandbox.Write(input.Name, input.Text));
        File.CreateSymbolicLink(sandbox["link.csv"], "a.csv");
        Directory.CreateSymbolicLink(sandbox["here"], ".");

        var (exit, output, errors) = sandbox.Run(command.Split(' '));

        Assert.Equal((2, ""), (exit, output));
        Assert.Contains(reason, errors);
        Assert.All(inputs, input => Assert.Equal(input.Text, sandbox.Read(input.Name)));
        Assert.False(Directory.Exists(sandbox["store"]));
    }

    [Fact]
    public void A_link_is_written_through_and_a_mode_stays()
    {
        const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        sandbox.Write("real/kept.tex", "old");
        File.SetUnixFileMode(sandbox["real/kept.tex"], OwnerOnly);
        File.CreateSymbolicLink(sandbox["link.tex"], "real/kept.tex");
        File.CreateSymbolicLink(sandbox["dangling.json"], "real/new.json");

        Table.Save(sandbox["link.tex"]);
        Shops.Tiny.Save(sandbox["dangling.json"]);

        Assert.Equal(Table.ToLatex(), sandbox.Read("real/kept.tex"));
        Assert.Equal(Shops.Tiny.ToJson(), sandbox.Read("real/new.json"));
        Assert.Equal(OwnerOnly, File.GetUnixFileMode(sandbox["real/kept.tex"]));
        Assert.Equal("real/kept.tex", new FileInfo(sandbox["link.tex"]).LinkTarget);
        Assert.Equal(2, Directory.GetFiles(sandbox["real"]).Length);
    }

    [Fact]
    public void Links_in_a_circle_get_a_message()
    {
        File.CreateSymbolicLink(sandbox["loop.md"], "loop.md");
        Property.Refused(() => Table.Save(sandbox["loop.md"]), "loop.md", "circle");
    }

    [NeedsFact("mkfifo", "cat")]
    public void A_pipe_is_written_into_and_gets_no_file_beside_it()
    {
        sandbox.Execute("mkfifo", "pipe.csv");
        using var reader = sandbox.Start("cat", "pipe.csv");

        Table.Save(sandbox["pipe.csv"]);

        Assert.Equal("a\n1\n", reader.StandardOutput.ReadToEnd());
        Assert.Equal(0, sandbox.Execute("test", "-p", "pipe.csv").Exit);
        Assert.Single(Directory.GetFileSystemEntries(sandbox.Folder));
    }

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_old_content()
    {
        sandbox.Write("front.csv", "old");

        // The runtime's own double mapping would trip over the limit on the size of files too.
        sandbox.Variables["DOTNET_EnableWriteXorExecute"] = "0";
        const string Limited = "trap '' XFSZ; ulimit -f 1; exec dotnet \"$0\" \"$@\"";
        string[] solve = ["solve", "job-shop", "la40", "--evaluations", "900", "--csv", "front.csv"];
        var (exit, _, errors) = sandbox.Execute("sh", ["-c", Limited, Sandbox.Nbkit, .. solve]);

        Assert.True(exit == 2, errors);
        Assert.Equal("old", sandbox.Read("front.csv"));
        Assert.Single(Directory.GetFiles(sandbox.Folder));
    }

    [Fact]
    public void The_metadata_beside_a_table_replaces_only_the_kits_own()
    {
        Table.Save(sandbox["t.csv"]);
        Table.Save(sandbox["t.csv"]);
        sandbox.Write("t.csv-metadata.json", """{"dc:title": "mine"}""");

        Property.Refused(
            () =>
                new Table(
                    ["b"],
                    [
                        [2],
                    ]
                ).Save(sandbox["t.csv"]),
            "t.csv-metadata.json",
            "Move"
        );
        Assert.Equal("a\n1\n", sandbox.Read("t.csv"));
    }

    [Fact]
    public void Only_a_CSV_file_that_needs_it_has_a_byte_order_mark()
    {
        Table.Save(sandbox["plain.csv"]);
        new Table(
            ["μ"],
            [
                [1],
            ]
        ).Save(sandbox["greek.csv"]);

        Assert.Equal("a\n1\n"u8.ToArray(), File.ReadAllBytes(sandbox["plain.csv"]));
        Assert.Equal("\uFEFFμ\n1\n"u8.ToArray(), File.ReadAllBytes(sandbox["greek.csv"]));
    }
}
