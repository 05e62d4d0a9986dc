using System.Security.Cryptography;
using System.Text;

namespace NotebookKit.Tests;

public class FlowShopTests
{
    private static readonly FlowShop Tiny = FlowShopPaper.Tiny,
        Carried = Tiny with { TransportModel = TransportModel.SingleTransporter };

    /// <summary>Short times for many ties, with times of 0, trips of a job's own, and every reading.</summary>
    internal static Gen<FlowShop> Random(int jobs, int stages, int machines) =>
        Gen.Select(Gen.Long, Gen.Int[1, jobs], Gen.Int[1, stages], Gen.Int[1, machines])
            .Select(shape =>
            {
                var (random, m) = (new RandomStream(shape.Item1), shape.Item3);
                int[] Row(int count, int below) => [.. Enumerable.Range(0, count).Select(_ => random.Next(below))];
                var all = Enumerable
                    .Range(0, shape.Item2)
                    .Select(_ => new FlowJob(Row(m, 9), random.Next(12 * m))
                    {
                        Transport = random.Chance(0.3) ? Row(m - 1, 4) : null,
                    });
                return new FlowShop(Row(m, shape.Item4).Select(count => count + 1), all, Row(m - 1, 3), Row(m - 1, 3))
                {
                    TransportModel = (TransportModel)random.Next(2),
                    MachineChoice = (MachineChoice)random.Next(2),
                };
            });

    [Theory]
    [
        InlineData("1234", false, "0 8 9 22", 37, 20),
        InlineData("1234", true, "0 8 9 22", 37, 20),
        InlineData("2413", false, "10 0 11 1", 38, 7)
    ]
    [InlineData("2413", true, "14 0 15 1", 42, 14), InlineData("2134", false, "3 0 4 17", 32, 10)]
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
        Assert.Equal(
            (true, new Point(makespan, tardiness)),
            (shop.Check(schedule).Feasible, shop.Check(schedule).Values)
        );
    }

    [Fact]
    public void Offsets_machines_and_NEH_have_their_worked_values()
    {
        Assert.Equal(
            [0, 3, 7, 0, 3, 5, 0, 11, 20, 0, 11, 14],
            Tiny.Offsets.Holds.SelectMany(holds => holds.Select(hold => hold.From))
        );
        Assert.Equal([13, 10, 27, 15], Tiny.Offsets.Totals.Select(job => job.Length));
        Assert.Equal([1, 3], Tiny.Decode([2, 4, 1, 3]).Where(o => o.Unit == 2).Select(o => o.Job));
        Assert.Equal([2, 1, 3, 4], Tiny.Neh());
    }

    [Fact]
    public void Permutations_miss_a_point_of_the_tiny_exact_front()
    {
        var (best, exact) = (new AllPermutations().Solve(Tiny), new ExactSolver().Solve(Tiny));
        Assert.Equal([(32, 10), (38, 7), (40, 1)], best.Front.Points);
        Assert.Equal([(34, 14), (42, 5)], new AllPermutations().Solve(Carried).Front.Points);
        Assert.Equal([(29, 14), .. best.Front.Points], exact.Front.Points);
        Assert.Equal((24, RunStatus.Done, RunStatus.Proven), (best.Evaluations, best.Status, exact.Status));
        Assert.Equal([0, 10, 1, 14], exact.Front[0].Schedule!.Where(o => o.Resource == 1).Select(o => o.Start));
    }

    [Fact]
    public void The_vector_decoder_costs_what_the_checker_finds_in_the_plain_ones_schedule() =>
        Gen.Select(Random(15, 26, 6), Gen.Long)
            .Holds(
                sample =>
                {
                    var (shop, space, random) = (
                        sample.Item1,
                        new JobOrders(sample.Item1),
                        new RandomStream(sample.Item2)
                    );
                    int[] order = space.Sample(random);
                    space.Try(order, 0);
                    space.Accept();
                    for (int step = 0; step < 8; step++)
                    {
                        int[] neighbour = [.. order];
                        space.Move(neighbour, random);
                        var check = shop.Check(space.Decode(neighbour));
                        Assert.Empty(check.Faults);
                        Assert.Equal(check.Values, shop.ToValues(space.Evaluate(neighbour)));
                        Assert.Equal(
                            check.Values,
                            shop.ToValues(space.Try(neighbour, neighbour.AsSpan().CommonPrefixLength(order)))
                        );
                        if (random.Chance(0.5))
                            continue;
                        space.Accept();
                        order = neighbour;
                    }
                },
                500
            );

    [Theory]
    [InlineData((1 << 27) - 1), InlineData(1 << 27), InlineData(int.MaxValue)]
    public void Long_times_never_overflow(int time) =>
        Property.AssertSound(
            new FlowAnnealer(AcceptanceRule.Weak)
                .Solve(
                    new FlowShop([1, 2], [new([time, time], 0), new([time, 0], 0), new([0, time], 0)]),
                    Budget.Evaluations(50)
                )
                .Front
        );

    [Fact]
    public void NEH_equals_the_definition() =>
        Random(9, 4, 3)
            .Holds(shop =>
            {
                var plain = new PlainNoWait(shop.Offsets, shop.MachineChoice);
                int[] order = Enumerable
                    .Range(0, shop.Jobs.Count)
                    .OrderByDescending(job => shop.Jobs[job].Times.Sum())
                    .Aggregate((int[])[], (partial, job) =>
                        Enumerable
                            .Range(0, partial.Length + 1)
                            .Select(at => (int[])[.. partial[..at], job, .. partial[at..]])
                            .MinBy(candidate => plain.Evaluate(candidate).First)!
                    );
                Assert.Equal(order.Select(job => job + 1), shop.Neh());
            });

    [Fact]
    public void The_checker_finds_each_kind_of_fault()
    {
        var good = Tiny.Decode([2, 4, 1, 3]);
        string Faults(Func<Operation, Operation> change) =>
            string.Join(' ', Tiny.Check(new(Tiny, good.Select(o => o.Job == 1 ? change(o) : o))).Faults);
        Assert.Contains("exactly one operation", Faults(o => o with { Resource = 1 }));
        Assert.Contains("no machine 3", Faults(o => o with { Unit = 3 }));
        Assert.Contains("does not last", Faults(o => o with { End = o.End - 1 }));
        Assert.Contains(
            "start there at once",
            Faults(o => o with { Start = o.Start + 50 * o.Resource, End = o.End + 50 * o.Resource })
        );
        Assert.Contains("before time 0", Faults(o => o with { Start = o.Start - 99, End = o.End - 99 }));
        Assert.Contains("overlap on resource 1", Faults(o => o with { Start = o.Start - 1, End = o.End - 1 }));
        Assert.Contains("overlap on the transporter from stage 1", Carried.Check(good).ToString());
    }

    [Fact]
    public void Generated_instances_follow_the_papers_rules()
    {
        Assert.Equal([54, 83, 15], FlowShop.Taillard(1).Jobs.Take(3).Select(job => job.Times[0]));
        var shops = FlowShopPaper.Instances(10, StageMachines.Constant, StageMachines.Variable);
        Assert.Equal(
            (240, 12),
            (
                shops.DistinctBy(shop => shop.Fingerprint).Count(),
                shops.CountBy(shop => (shop.Jobs.Count, shop.MachinesPerStage.Count)).Count(size => size.Value == 20)
            )
        );
        Assert.Equal(
            Enumerable.Range(1, 30),
            shops.SelectMany(shop => shop.Transport.Concat(shop.TransportBack)).Distinct().Order()
        );
        Assert.Equal([1, 2, 3, 4], shops.SelectMany(shop => shop.MachinesPerStage).Distinct().Order());
        Assert.All(shops[^1].Offsets.Totals, job => Assert.InRange(job.Due, job.Length, 4 * job.Length));
        Assert.All(shops.Concat(FlowShopPaper.TuningInstances(1, StageMachines.One)), shop =>
            Assert.Equal(shop.Fingerprint, Catalogue.Problem("flow-shop", shop.Name).Fingerprint)
        );
    }

    [ReferenceFact]
    public void Taillards_instances_have_their_digests_and_their_no_wait_optima()
    {
        string[][] seeds = [.. Repository.Rows(Repository.Reference("flowshop/taillard-seeds.csv"))];
        Assert.Equal(120, seeds.Length);
        Assert.All(seeds.Zip(Repository.Rows(Repository.Reference("flowshop/no-wait-optima.csv"))), rows =>
        {
            var shop = FlowShop.Named($"{rows.First[0]}-one");
            int[] numbers =
            [
                shop.Jobs.Count,
                shop.MachinesPerStage.Count,
                .. shop.MachinesPerStage.SelectMany((_, stage) => shop.Jobs.Select(job => job.Times[stage])),
            ];
            Assert.Equal(
                rows.First[^1],
                Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(string.Join(' ', numbers))))[..16]
            );
            Assert.Equal(
                Repository.Number(rows.Second[3]),
                new FlowShop(shop.MachinesPerStage, shop.Jobs)
                    .CreateSpace()
                    .Evaluate([.. rows.Second[4].Split(' ').Select(job => (int)Repository.Number(job) - 1)])
                    .First
            );
        });
    }

    [Fact]
    public void Json_keeps_the_data_and_the_readings() =>
        Random(4, 4, 3).Holds(shop => Assert.Equal(shop.Fingerprint, FlowShop.Parse(shop.ToJson()).Fingerprint), 50);

    [Theory]
    [InlineData("""{"machinesPerStage": [1, 0], "jobs": [{"times": [1, 1], "due": 1}]}""", "machines at stage 2 is 0")]
    [InlineData(
        """{"machinesPerStage": [1, 1], "jobs": [{"times": [1, 1], "due": 1}, {"name": "b", "times": [1], "due": 1}]}""",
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
}
