namespace NotebookKit.Tests;

public sealed class ExperimentCommandTests : IDisposable
{
    private const string Spec = """
        {"problem": "job-shop", "instances": ["la02", "mine.txt"], "solvers": ["spea2", {"name": "nsga2", "label": "$(date)", "population": [50, 200]}], "runs": 20, "seed": 1, "evaluations": 20000}
        """;

    private readonly Sandbox sandbox = new();

    public ExperimentCommandTests()
    {
        sandbox.Write("study/mine.txt", "2 2\n1 3 2 2\n2 4 1 1\n");
        sandbox.Write("study/spec.json", Spec);
    }

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Kills_a_full_disk_threads_and_shards_leave_the_result_as_it_is()
    {
        string table = sandbox.Succeed(
            "experiment",
            "study/spec.json",
            "--store",
            "whole",
            "--csv",
            "whole.csv",
            "--threads",
            "1"
        );
        Assert.StartsWith(
            "instance,solver,population,run,seed,evaluations,makespan,mean flow time\nla02,spea2,200,1,",
            sandbox.Read("whole.csv")
        );

        using (
            var killed = sandbox.Start(
                Repository.Program("dotnet")!,
                Sandbox.Nbkit,
                "experiment",
                "study/spec.json",
                "--store",
                "broken",
                "--shard",
                "1/2"
            )
        )
        {
            SpinWait.SpinUntil(() => killed.HasExited || Stored("broken") > 2);
            killed.Kill();
            killed.WaitForExit();
        }
        int before = Stored("broken");
        // A limit on the size of files fails a write halfway, as a full disk does. The runtime's own double mapping would trip over it too.
        sandbox.Variables["DOTNET_EnableWriteXorExecute"] = "0";
        var (exit, _, errors) = sandbox.Execute(
            "sh",
            "-c",
            "trap '' XFSZ; ulimit -f 40; exec dotnet \"$0\" experiment study/spec.json --store broken",
            Sandbox.Nbkit
        );
        Assert.True(exit == 1 && errors.Contains("Make room"), errors);
        Assert.InRange(Stored("broken"), before + 1, 119);

        sandbox.Succeed("experiment", "study/spec.json", "--store", "broken", "--shard", "2/3");
        Assert.Equal(
            table,
            sandbox.Succeed(
                "experiment",
                "study/spec.json",
                "--store",
                "broken",
                "--csv",
                "broken.csv",
                "--threads",
                "4"
            )
        );
        Assert.Equal(sandbox.Read("whole.csv"), sandbox.Read("broken.csv"));
        Assert.Equal(120, Stored("broken"));
    }

    [Fact]
    public void Samples_readings_and_outside_fronts_are_part_of_the_file()
    {
        sandbox.Write("study/theirs.dat", "655 484.3\n");
        sandbox.Write(
            "study/more.json",
            """
            {"problem": "job-shop", "instances": ["la02"], "set": {"flow-time": "from-zero"}, "runs": 1, "iterations": 2, "external": [{"file": "theirs.dat", "instance": "la02"}],
             "solvers": [{"name": "nsga2", "population": 10, "samples": 3, "mutation": {"from": 0.001, "to": 1, "log": true}}]}
            """
        );
        sandbox.Succeed("experiment", "study/more.json", "--store", "store", "--table", "table.md");
        Assert.Equal(3, sandbox.Read("table.md").Split("| nsga2 (population=10, mutation=0.").Length - 1);
        Assert.Contains("| theirs | 1 | **", sandbox.Read("table.md"));
    }

    [Theory]
    [
        InlineData("\"population\"", "\"populaton\"", "Did you mean 'population'?"),
        InlineData("\"spea2\"", "\"spae2\"", "Did you mean 'spea2'?"),
        InlineData("\"runs\"", "\"rnus\"", "Unknown field 'rnus'")
    ]
    [
        InlineData("\"seed\": 1", "\"set\": {\"flowtme\": \"from-zero\"}", "Did you mean 'flow-time'?"),
        InlineData("200]", "1]", "population is 1"),
        InlineData("\"seed\"", "\"seconds\"", "only one of")
    ]
    public void A_mistake_is_named_before_any_run_starts(string right, string wrong, string message)
    {
        var (exit, output, errors) = sandbox.Run(
            "experiment",
            sandbox.Write("study/spec.json", Spec.Replace(right, wrong)),
            "--store",
            "store"
        );
        Assert.Equal((2, "", false), (exit, output, Directory.Exists(sandbox["store"])));
        Assert.StartsWith("nbkit: study/spec.json: line 1, column ", errors);
        Assert.Contains(message, errors);
    }

    [NeedsFact("sbatch", "slurmctld", "slurmd", "munged")]
    public void Slurm_runs_the_shards_and_is_asked_again_for_only_those_that_failed()
    {
        using var cluster = new Cluster(sandbox);
        sandbox.Succeed("experiment", "study/spec.json", "--store", "local", "--csv", "local.csv");
        string store = "50% & it's $(touch made)";
        string[] arguments =
        [
            "experiment",
            "study/spec.json",
            "--store",
            store,
            "--csv",
            "slurm.csv",
            "--slurm",
            "--shards",
            "4",
            "--partition",
            "test",
            "--time",
            "5",
            "--account",
            "$(touch made)",
        ];

        cluster.FailTask(3);
        var (exit, _, errors) = sandbox.Run(arguments);
        Assert.True(exit == 1, errors);
        Assert.Matches(@"tasks 1-4 of 4, for 120 of 120 runs.\nTask 3 of job \d+ failed[^\n]*\nRun this again", errors);
        Assert.Equal(90, Stored(store));
        Assert.All(["Partition=test", "TimeLimit=00:05:00", "Account=$(touch made)"], fact =>
            Assert.Contains(fact, sandbox.Execute("scontrol", "show", "job").Output)
        );

        cluster.FailTask(0);
        Assert.Contains("task 3 of 4, for 30 of 120 runs", sandbox.Run([.. arguments, "--no-wait"]).Errors);
        (exit, _, errors) = sandbox.Run(arguments);
        Assert.True(exit == 0 && !errors.Contains("Submitted"), errors);
        Assert.Equal(sandbox.Read("local.csv"), sandbox.Read("slurm.csv"));
        Assert.Empty(Directory.GetFiles(sandbox.Folder, "made", SearchOption.AllDirectories));
        Assert.Contains(
            "sbatch refused the job",
            sandbox.Run("experiment", "study/spec.json", "--store", "other", "--slurm", "--partition", "none").Errors
        );
    }

    private int Stored(string store) => StoreReader.Read(sandbox[store]).Count();
}
