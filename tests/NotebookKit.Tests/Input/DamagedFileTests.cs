namespace NotebookKit.Tests;

/// <summary>
/// Whatever a file holds, it is read or refused with a message, and takes no memory that it only claims.
/// </summary>
public sealed class DamagedFileTests : IDisposable
{
    private const string Points = "points";
    private const string Experiment = "experiment";

    private const string ExperimentJson = """
        {"problem": "kiln", "instances": ["stand-in"], "set": {"plateau": [1, 2]},
         "solvers": ["auto", {"name": "nsga2", "samples": 2, "mutation": {"from": 0.1, "to": 1, "log": true}}],
         "runs": 2, "seed": 1, "seconds": 1}
        """;

    private const string OrLibraryLayout = "instance a\n+++\n2 2\n0 3 1 2\n0 4 1 1\n";
    private const string TaillardLayout = "number of jobs\n2 2 9\ntimes\n1 2\n3 4\nmachines\n1 2\n1 2\n";

    private static readonly string[] Numbers = ["0", "-1", "1e400", "1e-30", "99999999999", "2147483647", "0.5"];
    private static readonly string[] Marks = [",", ";", "\"", "\n", " ", "[", "]", "{", "}"];
    private static readonly string[] Pieces =
    [
        "",
        .. Numbers,
        .. Marks,
        "null",
        "#",
        "é",
        "\0",
        "1,000",
        "x",
        "\uFFFE",
    ];

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Past_the_limits_nothing_is_allocated_for_what_a_header_claims()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Property.Refused(() => JobShop.Parse("2000000000 2000000000\n"), "limit of 1000000");
        Property.Refused(() => JobShop.Parse("1000 1000\n0 1"), "needs 2000");
        Property.Refused(() => JobShop.Parse(new string('[', 10_000)), "limit of 64");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_and_never_crashes()
    {
        var edit = Gen.Select(Gen.Double[0, 0.999], Gen.Int[0, 4], Gen.OneOf(Pieces), Edit.Of);
        var damaged =
            from sample in Gen.OneOf(Samples().ToArray())
            from edits in edit.Array[1, 3]
            select sample with
            {
                Text = edits.Aggregate(sample.Text, (text, each) => each.Apply(text)),
            };
        damaged.Holds(AssertReadOrRefused, count: 5000);
    }

    [Fact]
    public void A_damaged_job_shop_is_refused_or_has_sound_schedules()
    {
        var letters = Gen.String[Gen.Char["019 -.e\n[]{}\",:#"], 0, 3];
        var damaged =
            from text in Gen.OneOf(Gen.Const(Shops.Tiny.ToJson()), Gen.Const(Shops.Tiny.ToText()))
            from edit in Gen.Select(Gen.Double[0, 0.999], Gen.Int[0, 4], letters, Edit.Of)
            select edit.Apply(text);
        damaged.Holds(AssertSoundOrRefused, count: 2000);
    }

    private static IEnumerable<Sample> Samples()
    {
        foreach (var problem in SampleInstances.All)
        {
            yield return new(problem.Kind, problem.ToJson());
            yield return new(problem.Kind, problem.ToTable().ToCsv());
        }
        foreach (string kind in new[] { "job-shop", "flow-shop", "open-shop" })
        {
            yield return new(kind, OrLibraryLayout);
            yield return new(kind, TaillardLayout);
        }
        yield return new(Points, "solver,run,a,b\nx,1,1.5,2\nx,2,3,4\n");
        yield return new(Points, "1 2\n3 4\n\n5 6\n");
        yield return new(Points, ",0,1\n0,1,4\n1,2,2\n");
        yield return new(Points, "\"a\" \"b\" \"set\"\n\"1\" 1 4 1\n");
        yield return new(Points, "algo,seed,nfe,seconds,a,b\nx,1,9,0.5,1.5,2\n");
        yield return new(Points, "# Variables = 1\n# Objectives = 2\n//NFE=9\n7 1 2\n#\n//NFE=9\n#\n");
        yield return new("job-shop", "3\n2\n0 3\n0 4 1 1\n1 2 0 2 1 2\n");
        yield return new(Experiment, ExperimentJson);
    }

    /// <summary>What was read is put to use, since a fault that the reader let through may only show then.</summary>
    private static object? ReadAndUse(string kind, string file) =>
        kind switch
        {
            Points => new Results(PointsFile.LoadRuns(file)).Compare(),
            Experiment => Catalogue.Experiment(file),
            _ => new Auto().Solve(Instance.Find(kind, file), Budget.Evaluations(120)).Front[0].Schedule,
        };

    private static void AssertSoundOrRefused(string text)
    {
        var error = Record.Exception(() =>
        {
            var run = new RandomSearch().Solve(JobShop.Parse(text), Budget.Evaluations(2));
            Property.AssertSound(run.Front);
        });
        Assert.True(error is null or BadInputException, $"{text}\n{error}");
    }

    private void AssertReadOrRefused(Sample sample)
    {
        using var warnings = new Warnings();
        sandbox.Write("damaged.txt", sample.Text);
        var error = Record.Exception(() => ReadAndUse(sample.Kind, sandbox["damaged.txt"]));
        bool isRefusedInOneLine = error is BadInputException && !error.Message.Contains('\n');
        Assert.True(error is null || isRefusedInOneLine, $"{sample.Text}\n{error}");
    }

    private sealed record Sample(string Kind, string Text);

    /// <summary>Replaces a few letters, at a share of the way through a text.</summary>
    private sealed record Edit(double Share, int Removed, string Inserted)
    {
        public static Edit Of(double share, int removed, string inserted) => new(share, removed, inserted);

        public string Apply(string text)
        {
            int start = (int)(Share * text.Length);
            int end = Math.Min(text.Length, start + Removed);
            return text[..start] + Inserted + text[end..];
        }
    }
}
