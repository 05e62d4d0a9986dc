namespace NotebookKit.Tests;

public sealed class StoreTests : IDisposable
{
    private readonly Sandbox sandbox = new();
    private readonly Experiment study;
    private readonly string unbroken;

    public StoreTests()
    {
        study = new([JobShop.Lawrence(2)], Sweep.Of(new Nsga2()).Over(s => s.Population, 10, 20))
        {
            Runs = 3,
            Budget = Budget.Evaluations(400),
            Store = sandbox["store"],
        };
        unbroken = Text((study with { Store = null }).Run());
    }

    private string Lines => Assert.Single(Directory.GetFiles(sandbox["store"], "*.jsonl"));

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_rerun_computes_only_what_is_missing()
    {
        (study with { Runs = 2 }).Run();
        Assert.Equal(4, new Plan(study).Stored);
        Assert.Equal(unbroken, Text(study.Run()));
        Assert.Equal(
            [2, 4],
            Directory.GetFiles(sandbox["store"], "*.jsonl").Select(file => File.ReadLines(file).Count()).Order()
        );
        Assert.Equal(unbroken, Text(study.Run()));
        Assert.Equal(2, Directory.GetFiles(sandbox["store"], "*.jsonl").Length);
    }

    [Fact]
    public void A_file_cut_at_any_byte_loses_only_the_torn_run()
    {
        study.Run();
        var (file, bytes) = (Lines, File.ReadAllBytes(Lines));
        Gen.OneOf(Gen.Int[0, bytes.Length], Gen.Int[-2, 1].Select(near => Array.IndexOf(bytes, (byte)'\n') + near))
            .Holds(
                cut =>
                {
                    Array.ForEach(Directory.GetFiles(sandbox["store"], "*.jsonl"), File.Delete);
                    File.WriteAllBytes(file, bytes[..cut]);
                    Assert.Equal(bytes.Take(cut + 1).Count(letter => letter == '\n'), new Plan(study).Stored);
                    Assert.Equal(unbroken, Text(study.Run()));
                },
                40
            );
    }

    [Fact]
    public void A_changed_line_is_not_believed_and_joined_files_are_read()
    {
        study.Run();
        string[] lines = File.ReadAllLines(Lines);
        File.WriteAllText(
            Lines,
            $"{lines[0].Replace("\"costs\":[[", "\"costs\":[[1")}\n{lines[1][..99]}{lines[2]}\r\n\0\0\0\n\n{lines[3]}\n{lines[3]}\n"
        );
        Assert.Equal(2, new Plan(study).Stored);
        Assert.Equal(unbroken, Text(study.Run()));
    }

    [Fact]
    public void Shards_share_out_the_runs_and_merge_by_copying()
    {
        foreach (int shard in new[] { 1, 2, 3, 4 })
        {
            Assert.Equal(
                shard <= 2 ? 2 : 1,
                (study with { Store = sandbox[$"{shard}"], Shard = (shard, 4), Threads = shard }).Run().Runs.Count
            );
            foreach (string file in Directory.GetFiles(sandbox[$"{shard}"], "*.jsonl"))
                sandbox.Write($"store/{Path.GetFileName(file)}", File.ReadAllText(file));
        }
        Assert.Equal(6, new Plan(study).Stored);
        Assert.Equal(unbroken, Text(study.Run()));
        Assert.Null(Results.Load(sandbox["store"]).Runs[0].Front[0].Schedule);
    }

    [Fact]
    public void A_run_is_reused_only_if_all_that_decides_it_is_the_same()
    {
        study.Run();
        Experiment[] others =
        [
            study with
            {
                Seed = 2,
            },
            study with
            {
                Budget = Budget.Iterations(400),
            },
            study with
            {
                Problems = [JobShop.Lawrence(3) with { Name = "la02" }],
            },
            study with
            {
                Problems = [JobShop.Lawrence(2) with { FlowTime = FlowTime.FromFirstStart }],
            },
            study with
            {
                Solvers = [new Nsga2 { Population = 10, Mutation = 0.02 }, new Spea2 { Population = 10 }],
            },
        ];
        Assert.All(others, other => Assert.Equal(0, new Plan(other).Stored));
        Assert.Equal(
            3,
            new Plan(
                study with
                {
                    Solvers =
                    [
                        new Nsga2
                        {
                            Population = 10,
                            Label = "renamed",
                            Threads = 7,
                        },
                    ],
                }
            ).Stored
        );
    }

    [Fact]
    public void Code_that_may_change_unseen_is_never_stored()
    {
        (
            study with
            {
                Problems = [Problem.Permutation("mine", 3, new("a"), new("b"), order => (order[0], order[1]))],
            }
        ).Run();
        (study with { Solvers = [new Sampler(null)] }).Run();
        Assert.False(Directory.Exists(sandbox["store"]));
        (study with { Solvers = [new Sampler(1) { Mode = "a" }] }).Run();
        Assert.Equal(
            [3, 0, 0],
            new[]
            {
                new Sampler(1) { Mode = "a" },
                new Sampler(1) { Mode = "b" },
                new Sampler(2) { Mode = "a" },
            }.Select(solver => new Plan(study with { Solvers = [solver] }).Stored)
        );
    }

    [Fact]
    public void A_failing_run_is_reported_and_the_others_go_on()
    {
        var results = (study with { Solvers = [new Sampler(1) { Mode = "throw" }, new Nsga2()] }).Run();
        Assert.Equal((3, 3, false), (results.Runs.Count, results.Failures.Count, results.Complete));
        Assert.Equal(
            $"Run 2 of sampler on la02 (seed {study.SeedOf(JobShop.Lawrence(2), 2)}) failed: no luck",
            $"{results.Failures[1]}".Replace(" (made=1)", "")
        );
        Assert.Contains("3 of 6 runs, and 3 failed", results.Compare().Note);
    }

    [Theory]
    [
        InlineData("kiln", "stand-in"),
        InlineData("steel-plant", "paper"),
        InlineData("flow-shop", "6x3-1"),
        InlineData("job-shop", "ft06"),
        InlineData("open-shop", "6x2-a")
    ]
    public void A_stored_run_comes_back_whole_without_its_experiment(string kind, string instance)
    {
        var problem = Catalogue.Problem(kind, instance);
        var fresh = (
            study with
            {
                Problems = [problem],
                Solvers = [new Auto(), new ExactSolver(), Catalogue.Solver("paper", problem)],
                Runs = 1,
            }
        )
            .Run()
            .Runs.Select(run => run.Solver.Solve(problem, run.Budget, run.Seed));
        static object Whole(Run run) =>
            string.Join(
                '|',
                run.Solver.Label,
                run.Status,
                string.Join(' ', run.LowerBounds),
                string.Join(' ', run.History.Select(step => (step.Evaluations, step.Values))),
                string.Join(' ', run.Front.SelectMany(point => point.Schedule!))
            );
        Assert.Equal(fresh.Select(Whole), Results.Load(sandbox["store"]).Runs.Select(Whole));
    }

    [Fact]
    public void Experiments_that_share_a_label_are_kept_apart()
    {
        (study with { Solvers = [new Auto()] }).Run();
        (study with { Solvers = [new Auto()], Budget = Budget.Evaluations(500) }).Run();
        Assert.Equal(
            ["auto [budget=400 evaluations]", "auto [budget=500 evaluations]"],
            Results.Load(sandbox["store"]).Solvers
        );
    }

    [Fact]
    public void What_cannot_be_a_store_is_refused()
    {
        Property.Refused(
            () => (study with { Store = sandbox[sandbox.Write("file", "")] }).Run(),
            "a store is a folder"
        );
        Property.Refused(() => Results.Load(sandbox["nothing"]), "no stored runs");
        sandbox.Write("store/later.jsonl", "{\"format\":2,\"key\":\"\"}\n");
        Property.Refused(() => study.Run(), "later.jsonl: line 1 has format 2", "Update");
    }

    private static string Text(Results results) => results.Points().ToCsv() + results.Compare().ToLatex();

    private sealed record Sampler(int? Made) : Solver
    {
        public string Mode { get; init; } = "";

        public override int? Revision => Made;

        protected override void Explore(Search search) =>
            search.Evaluate(
                Mode == "throw" ? throw new InvalidOperationException("no luck") : search.Space.Sample(search.Random)
            );
    }
}
