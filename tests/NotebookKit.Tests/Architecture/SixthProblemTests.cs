using System.ComponentModel;

namespace NotebookKit.Tests;

/// <summary>
/// A kind of problem that the kit does not know, added in this one file. <c>ContractTests</c> compiles the file apart
/// from the other tests, to show that it needs only the public API.
/// </summary>
public sealed class SixthProblemTests : IDisposable
{
    private const string Csv = "job,name,time,due\n1,saw,4,4\n2,drill,1,9\n3,paint,2,6\n";

    private const string Json = """
        {"problem": "one-machine", "jobs": [
          {"name": "saw", "time": 4, "due": 4},
          {"name": "drill", "time": 1, "due": 9},
          {"name": "paint", "time": 2, "due": 6}]}
        """;

    /// <summary>The front of those three jobs, worked out from their six orders.</summary>
    private static readonly Point[] ExactFront = [(11, 3), (13, 1), (17, 0)];

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    static SixthProblemTests() => ProblemKinds.Register(OneMachine.Entry);

    [Fact]
    public void Json_and_csv_give_the_same_instance()
    {
        var fromJson = Instance.Load<OneMachine>(Write("shop.json", Json));
        var fromCsv = Instance.Load<OneMachine>(Write("shop.csv", Csv));

        Assert.Equal([new("saw", 4, 4), new("drill", 1, 9), new Job("paint", 2, 6)], fromJson.Jobs);
        Assert.Equal(fromJson.Jobs, fromCsv.Jobs);
        Assert.Equal("shop", fromCsv.Name);
    }

    [Theory]
    [InlineData("saved.json")]
    [InlineData("saved.csv")]
    [InlineData("saved.xlsx")]
    public void A_saved_instance_keeps_its_name_and_reading(string file)
    {
        var shop = OneMachine.Example with { Setup = 2 };
        shop.Save(Path.Combine(folder, file));

        var loaded = Instance.Load<OneMachine>(Path.Combine(folder, file));
        Assert.Equal((shop.Name, shop.Setup, shop.Fingerprint), (loaded.Name, loaded.Setup, loaded.Fingerprint));
    }

    [Theory]
    [InlineData("shop.csv", "job,time,due\n1,4,4\n2,soon,9\n", 3, "'soon' must be a whole number")]
    [InlineData("shop.csv", "job,time,due\n1,4,4\n2,0,9\n", 3, "time is 0")]
    [InlineData("shop.json", "{\"jobs\": [\n{\"time\": 0, \"due\": 1}]}", 2, "time is 0")]
    [InlineData("shop.json", "{\"jobs\": [],\n\"setpu\": 1}", 2, "Did you mean 'setup'?")]
    public void A_bad_file_gets_the_place_and_the_cause(string file, string text, int line, string cause)
    {
        string path = Write(file, text);
        var fault = Assert.Throws<BadInputException>(() => Instance.Load<OneMachine>(path));
        Assert.Equal((path, line), (fault.File, fault.Line));
        Assert.Contains(cause, fault.Message);
    }

    [Fact]
    public void An_experiment_file_runs_it_into_a_store_that_opens_whole()
    {
        Write("shop.csv", Csv);
        string study = """
            {"problem": "one-machine", "instances": ["shop.csv", "example"], "set": {"setup": [0, 1]},
             "solvers": ["auto", "exact", "paper", {"name": "nsga2", "population": 8}], "runs": 2, "evaluations": 200}
            """;
        var experiment = ExperimentFile.Load(Write("study.json", study)).Experiment with
        {
            Store = Path.Combine(folder, "store"),
        };

        var results = experiment.Run();
        Assert.Equal(ExactFront, results.Front("shop (setup=0)", "exact").Points);
        Assert.All(results.RunsOf("shop (setup=0)", "exact"), run => Assert.Equal(RunStatus.Proven, run.Status));

        int reused = 0;
        using (new HostContext { Reused = (runs, _) => reused += runs }.Enter())
            experiment.Run();
        Assert.Equal(results.Runs.Count, reused);

        var stored = Results.Load(experiment.Store);
        Assert.Equal(results.Runs.Count, stored.Runs.Count);
        foreach (var run in stored.Runs)
        {
            var shop = Assert.IsType<OneMachine>(run.Problem);
            Assert.All(run.Front, point => Assert.Equal(point.Values, shop.Check(point.Schedule!).Values));
        }
    }

    [Fact]
    public void Its_gantt_chart_shows_the_jobs_and_their_setups()
    {
        var shop = Instance.Load<OneMachine>(Write("shop.csv", Csv)) with { Setup = 1 };
        var shortest = new Auto().Solve(shop, Budget.Evaluations(200)).Front[0];

        string chart = Figure.Gantt(shortest).ToHtml();
        Assert.All(["saw", "drill, setup", "Machine 1: 1 to 2"], text => Assert.Contains(text, chart));
    }

    [Fact]
    public void A_reading_at_its_default_stays_out_of_the_fingerprint()
    {
        var shop = OneMachine.Example;
        var withMoreReadings = new LaterOneMachine(shop.Jobs);

        Assert.Equal(shop.Fingerprint, withMoreReadings.Fingerprint);
        Assert.NotEqual(shop.Fingerprint, (shop with { Setup = 1 }).Fingerprint);
        Assert.NotEqual(shop.Fingerprint, (withMoreReadings with { Preemptive = true }).Fingerprint);
        Assert.NotEqual(shop.Fingerprint, (withMoreReadings with { Speed = 0 }).Fingerprint);
    }

    [Fact]
    public void A_kind_of_the_kit_cannot_be_replaced()
    {
        var impostor = new ProblemKind<OneMachine>("Job Shop") { Json = OneMachine.Entry.Json };
        var fault = Assert.Throws<BadInputException>(() => ProblemKinds.Register(impostor));
        Assert.Contains("job-shop is one of the kit's own", fault.Message);
    }

    [Fact]
    public void Registering_again_replaces_the_entry()
    {
        ProblemKinds.Register(OneMachine.Entry);
        Assert.Single(ProblemKinds.All, kind => kind.Name == "one-machine");
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private string Write(string name, string text)
    {
        string path = Path.Combine(folder, name);
        File.WriteAllText(path, text);
        return path;
    }

    private sealed record Job(string? Name, int Time, int Due);

    /// <summary>One machine, with total completion time against the greatest tardiness.</summary>
    private record OneMachine : Problem
    {
        public OneMachine(IEnumerable<Job> jobs)
        {
            Jobs = [.. jobs];
            Require.Each("jobs", Jobs, (job, _) => Require.Range(job.Time, 1, 1000, "time"));
        }

        public static OneMachine Example { get; } =
            new([new(null, 3, 5), new(null, 2, 9), new(null, 6, 7), new(null, 1, 12)]) { Name = "example" };

        public static ProblemKind<OneMachine> Entry { get; } =
            new("one-machine")
            {
                Json = new(["jobs"], root => new(root["jobs"].Items().Select(ReadJob))),
                Table = new(
                    [
                        TableColumn.Needed("job"),
                        TableColumn.Optional("name"),
                        TableColumn.Needed("time"),
                        TableColumn.Needed("due"),
                    ],
                    table => new(table.Jobs("job", "name").Select(ReadJob)),
                    shop => shop.Jobs.Select(Row)
                ),
                BuiltIn = new("example", name => name == "example" ? Example : null),
                Preferred = new Spea2 { Population = 6 },
                Exact = _ => new((search, _) => TryEveryOrder(search)) { SkipsOpening = true },
            };

        public IReadOnlyList<Job> Jobs { get; }

        /// <summary>The time that the machine needs before each job.</summary>
        public int Setup { get; init; }

        public override string Kind => "one-machine";

        public override IReadOnlyList<Objective> Objectives { get; } = [new("total completion"), new("max tardiness")];

        public override string Fingerprint => FingerprintOf(Jobs.SelectMany(job => new double[] { job.Time, job.Due }));

        public override string ToJson() => InstanceJson.Write(this, new { Jobs });

        public override SearchSpace CreateSpace() => new Sequences(this);

        public override string JobName(int job) => Jobs[job - 1].Name ?? base.JobName(job);

        public override IEnumerable<(string Kind, Operation Span)> AuxiliaryOperations(Operation operation) =>
            [("setup", operation with { Start = operation.Start - Setup, End = operation.Start })];

        public override ScheduleCheck Check(Schedule schedule)
        {
            double total = schedule.Sum(operation => operation.End);
            double lateness = schedule.Max(operation => operation.End - Jobs[operation.Job - 1].Due);
            return new([.. schedule.Overlaps()], (total, Math.Max(0, lateness)));
        }

        private static Job ReadJob(JsonInput job)
        {
            job.Only("name", "time", "due");
            return new(job.Optional("name")?.Text(), job["time"].Whole(), job["due"].Whole());
        }

        private static Job ReadJob(RowGroup job) => new(job.Name, job.Whole("time"), job.Whole("due"));

        private static (string, object?)[] Row(Job job, int index) =>
            [("job", index + 1), ("name", job.Name), ("time", job.Time), ("due", job.Due)];

        private static void TryEveryOrder(Search search)
        {
            foreach (int[] order in Orders(search.Space.Length))
            {
                if (!search.Running)
                    return;
                search.Evaluate(order);
            }
            search.Prove();
        }

        private static IEnumerable<int[]> Orders(int jobs) =>
            jobs == 0
                ?
                [
                    [],
                ]
                : from shorter in Orders(jobs - 1)
                from place in Enumerable.Range(0, jobs)
                select (int[])[.. shorter[..place], jobs - 1, .. shorter[place..]];
    }

    /// <summary>The same problem in a later release, which has gained two readings.</summary>
    private sealed record LaterOneMachine : OneMachine
    {
        public LaterOneMachine(IEnumerable<Job> jobs)
            : base(jobs) { }

        public bool Preemptive { get; init; }

        [DefaultValue(1.5)]
        public double Speed { get; init; } = 1.5;
    }

    private sealed class Sequences(OneMachine shop) : PermutationSpace(shop.Jobs.Count)
    {
        public override Cost Evaluate(ReadOnlySpan<int> genes)
        {
            long now = 0;
            long total = 0;
            long tardiness = 0;
            foreach (int job in genes)
            {
                now += shop.Setup + shop.Jobs[job].Time;
                total += now;
                tardiness = Math.Max(tardiness, now - shop.Jobs[job].Due);
            }
            return new(total, tardiness);
        }

        public override Schedule Decode(ReadOnlySpan<int> genes)
        {
            var operations = new List<Operation>();
            long now = 0;
            foreach (int job in genes)
            {
                long start = now + shop.Setup;
                now = start + shop.Jobs[job].Time;
                operations.Add(new(job + 1, Resource: 1, Unit: 1, start, now));
            }
            return new(shop, operations);
        }
    }
}
