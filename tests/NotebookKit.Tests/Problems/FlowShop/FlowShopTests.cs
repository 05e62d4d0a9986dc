using System.Security.Cryptography;
using System.Text;

namespace NotebookKit.Tests;

public class FlowShopTests
{
    private static readonly FlowShop Tiny = FlowShopPaper.Tiny;
    private static readonly FlowShop Carried = Tiny with { TransportModel = TransportModel.SingleTransporter };

    /// <summary>
    /// Shops up to this size, with short times for many ties, times of 0, trips of a job's own, and every reading.
    /// </summary>
    internal static Gen<FlowShop> Random(int jobs, int stages, int machines) =>
        Gen.Select(Gen.Long, Gen.Int[1, jobs], Gen.Int[1, stages], Gen.Int[1, machines], Draw);

    [Theory]
    [InlineData("1234", false, "0 8 9 22", 37, 20)]
    [InlineData("1234", true, "0 8 9 22", 37, 20)]
    [InlineData("2413", false, "10 0 11 1", 38, 7)]
    [InlineData("2413", true, "14 0 15 1", 42, 14)]
    [InlineData("2134", false, "3 0 4 17", 32, 10)]
    public void The_tiny_instance_has_its_worked_values(
        string order,
        bool transporter,
        string starts,
        double makespan,
        double tardiness
    )
    {
        var shop = transporter ? Carried : Tiny;
        var schedule = shop.Decode(order.Select(job => job - '0'));
        Assert.Equal(starts, string.Join(' ', schedule.Where(o => o.Resource == 1).Select(o => o.Start)));

        var check = shop.Check(schedule);
        Assert.True(check.Feasible);
        Assert.Equal(new Point(makespan, tardiness), check.Values);
    }

    [Fact]
    public void Offsets_machines_and_NEH_have_their_worked_values()
    {
        var offsets = Tiny.Offsets.Holds.SelectMany(holds => holds.Select(hold => hold.From));
        Assert.Equal([0, 3, 7, 0, 3, 5, 0, 11, 20, 0, 11, 14], offsets);
        Assert.Equal([13, 10, 27, 15], Tiny.Offsets.Totals.Select(job => job.Length));
        Assert.Equal([1, 3], Tiny.Decode([2, 4, 1, 3]).Where(o => o.Unit == 2).Select(o => o.Job));
        Assert.Equal([2, 1, 3, 4], Tiny.Neh());
    }

    [Fact]
    public void Permutations_miss_a_point_of_the_tiny_exact_front()
    {
        var best = new AllPermutations().Solve(Tiny);
        Assert.Equal(24, best.Evaluations);
        Assert.Equal(RunStatus.Done, best.Status);
        Assert.Equal([(32, 10), (38, 7), (40, 1)], best.Front.Points);
        Assert.Equal([(34, 14), (42, 5)], new AllPermutations().Solve(Carried).Front.Points);

        var exact = new ExactSolver().Solve(Tiny);
        Assert.Equal(RunStatus.Proven, exact.Status);
        Assert.Equal([(29, 14), .. best.Front.Points], exact.Front.Points);
        Assert.Equal([0, 10, 1, 14], exact.Front[0].Schedule!.Where(o => o.Resource == 1).Select(o => o.Start));
    }

    [Fact]
    public void The_vector_decoder_costs_what_the_checker_finds_in_the_plain_ones_schedule()
    {
        static void AssertAlongAWalk(FlowShop shop, RandomStream random)
        {
            var space = new JobOrders(shop);
            int[] order = space.Sample(random);
            space.Try(order, 0);
            space.Accept();
            for (int step = 0; step < 8; step++)
            {
                int[] neighbour = [.. order];
                space.Move(neighbour, random);
                int firstChanged = neighbour.AsSpan().CommonPrefixLength(order);

                var check = shop.Check(space.Decode(neighbour));
                Assert.Empty(check.Faults);
                Assert.Equal(check.Values, shop.ToValues(space.Evaluate(neighbour)));
                Assert.Equal(check.Values, shop.ToValues(space.Try(neighbour, firstChanged)));
                if (random.Chance(0.5))
                    continue;
                space.Accept();
                order = neighbour;
            }
        }

        var cases = Gen.Select(Random(jobs: 15, stages: 26, machines: 6), Gen.Long, (shop, seed) => (shop, seed));
        cases.Holds(sample => AssertAlongAWalk(sample.shop, new(sample.seed)), count: 500);
    }

    [Theory]
    [InlineData((1 << 27) - 1)]
    [InlineData(1 << 27)]
    [InlineData(int.MaxValue)]
    public void Long_times_never_overflow(int time)
    {
        var shop = new FlowShop([1, 2], [new([time, time], 0), new([time, 0], 0), new([0, time], 0)]);
        var run = new FlowAnnealer(AcceptanceRule.Weak).Solve(shop, Budget.Evaluations(50));
        Property.AssertSound(run.Front);
    }

    [Fact]
    public void NEH_equals_the_definition() =>
        Random(jobs: 9, stages: 4, machines: 3).Holds(shop => Assert.Equal(NehByDefinition(shop), shop.Neh()));

    [Fact]
    public void The_checker_finds_each_kind_of_fault()
    {
        var good = Tiny.Decode([2, 4, 1, 3]);
        static Operation Shifted(Operation o, double by) => o with { Start = o.Start + by, End = o.End + by };
        string Faults(Func<Operation, Operation> changeJob1)
        {
            var changed = new Schedule(Tiny, good.Select(o => o.Job == 1 ? changeJob1(o) : o));
            return string.Join(' ', Tiny.Check(changed).Faults);
        }

        Assert.Contains("exactly one operation", Faults(o => o with { Resource = 1 }));
        Assert.Contains("no machine 3", Faults(o => o with { Unit = 3 }));
        Assert.Contains("does not last", Faults(o => o with { End = o.End - 1 }));
        Assert.Contains("start there at once", Faults(o => Shifted(o, 50 * o.Resource)));
        Assert.Contains("before time 0", Faults(o => Shifted(o, -99)));
        Assert.Contains("overlap on resource 1", Faults(o => Shifted(o, -1)));
        Assert.Contains("overlap on the transporter from stage 1", Carried.Check(good).ToString());
    }

    [Fact]
    public void Generated_instances_follow_the_papers_rules()
    {
        Assert.Equal([54, 83, 15], FlowShop.Taillard(1).Jobs.Take(3).Select(job => job.Times[0]));

        var shops = FlowShopPaper.Instances(10, StageMachines.Constant, StageMachines.Variable);
        var countsBySize = shops.CountBy(shop => (shop.Jobs.Count, shop.MachinesPerStage.Count));
        Assert.Equal(240, shops.DistinctBy(shop => shop.Fingerprint).Count());
        Assert.Equal(12, countsBySize.Count(size => size.Value == 20));

        var trips = shops.SelectMany(shop => shop.Transport.Concat(shop.TransportBack));
        Assert.Equal(Enumerable.Range(1, 30), trips.Distinct().Order());
        Assert.Equal([1, 2, 3, 4], shops.SelectMany(shop => shop.MachinesPerStage).Distinct().Order());
        Assert.All(shops[^1].Offsets.Totals, job => Assert.InRange(job.Due, job.Length, 4 * job.Length));

        foreach (var shop in shops.Concat(FlowShopPaper.TuningInstances(1, StageMachines.One)))
            Assert.Equal(shop.Fingerprint, Catalogue.Problem("flow-shop", shop.Name).Fingerprint);
    }

    [Fact]
    public void Taillards_instances_have_their_digests() => Assert.All(TaillardRows("taillard-digests.csv"), row =>
        {
            var shop = FlowShop.Named($"{row[0]}-one");
            int stages = shop.MachinesPerStage.Count;
            var times = Enumerable.Range(0, stages).SelectMany(stage => shop.Jobs.Select(job => job.Times[stage]));
            string text = $"{shop.Jobs.Count} {stages} {string.Join(' ', times)}";
            string digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(text)));
            Assert.Equal(row[1], digest[..16]);
        });

    [Fact]
    public void Taillards_instances_have_their_no_wait_optima() => Assert.All(TaillardRows("no-wait-optima.csv"), row =>
        {
            double optimum = Repository.Number(row[3]);
            int[] order = [.. row[4].Split(' ').Select(job => (int)Repository.Number(job) - 1)];
            var shop = FlowShop.Named($"{row[0]}-one");
            var withoutTransport = new FlowShop(shop.MachinesPerStage, shop.Jobs);
            Assert.Equal(optimum, withoutTransport.CreateSpace().Evaluate(order).First);
        });

    [Fact]
    public void Json_keeps_the_data_and_the_readings() =>
        Random(4, 4, 3).Holds(shop => Assert.Equal(shop.Fingerprint, FlowShop.Parse(shop.ToJson()).Fingerprint), 50);

    [Theory]
    [InlineData("""{"machinesPerStage": [1, 0], "jobs": [{"times": [1, 1], "due": 1}]}""", "machines at stage 2 is 0")]
    [InlineData(
        """
            {"machinesPerStage": [1, 1], "jobs": [{"times": [1, 1], "due": 1}, {"name": "b", "times": [1], "due": 1}]}
            """,
        "Job 2 ('b'): times has 1 values, but needs 2"
    )]
    [InlineData(
        """{"machinesPerStage": [1, 1], "transport": [1, 1], "jobs": [{"times": [1, 1], "due": 1}]}""",
        "transport has 2 values, but needs 1"
    )]
    [InlineData(
        """{"machinesPerStage": [1, 1], "jobs": [{"times": [1, -1], "due": 1}]}""",
        "Job 1: times is -1 for stage 2"
    )]
    [InlineData("""{"machinesPerStage": [], "jobs": []}""", "number of stages")]
    public void Bad_data_is_refused_by_name(string json, string message) =>
        Property.Refused(() => FlowShop.Parse(json), message);

    private static FlowShop Draw(long seed, int jobCount, int stages, int mostMachines)
    {
        var random = new RandomStream(seed);
        int[] Row(int count, int below) => [.. Enumerable.Range(0, count).Select(_ => random.Next(below))];
        FlowJob Job()
        {
            int[] times = Row(stages, below: 9);
            int due = random.Next(12 * stages);
            return new(times, due) { Transport = random.Chance(0.3) ? Row(stages - 1, below: 4) : null };
        }

        var machines = Row(stages, below: mostMachines).Select(count => count + 1);
        int[] loadedTrips = Row(stages - 1, below: 3);
        int[] emptyTrips = Row(stages - 1, below: 3);
        FlowJob[] jobs = [.. Enumerable.Range(0, jobCount).Select(_ => Job())];
        return new(machines, jobs, loadedTrips, emptyTrips)
        {
            TransportModel = (TransportModel)random.Next(2),
            MachineChoice = (MachineChoice)random.Next(2),
        };
    }

    private static IEnumerable<int> NehByDefinition(FlowShop shop)
    {
        var plain = new PlainNoWait(shop.Offsets, shop.MachineChoice);
        var longestFirst = Enumerable.Range(0, shop.Jobs.Count).OrderByDescending(job => shop.Jobs[job].Times.Sum());
        int[] order = [];
        foreach (int job in longestFirst)
        {
            int[] InsertedAt(int position) => [.. order[..position], job, .. order[position..]];
            var candidates = Enumerable.Range(0, order.Length + 1).Select(InsertedAt);
            order = candidates.MinBy(candidate => plain.Evaluate(candidate).First)!;
        }
        return order.Select(job => job + 1);
    }

    /// <summary>The rows of a reference file that has one for each of Taillard's instances.</summary>
    private static string[][] TaillardRows(string file)
    {
        string path = Path.Combine(Repository.Root, "tests", "fixtures", "reference", "flowshop", file);
        string[][] rows = [.. Repository.Rows(path)];
        Assert.Equal(120, rows.Length);
        return rows;
    }
}
