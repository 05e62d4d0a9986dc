using System.Numerics;
using static NotebookKit.JobShopDecoder;

namespace NotebookKit.Tests;

public class DecoderTests
{
    [Fact]
    public void Genes_are_lexicographic_ranks()
    {
        Assert.Equal(Enumerable.Range(1, 10), PreferenceLists.Unrank(0, 10));
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8, 10, 9], PreferenceLists.Unrank(1, 10));
        Assert.Equal([3, 8, 9, 4, 10, 2, 6, 7, 1, 5], PreferenceLists.Unrank(1_000_000, 10));
        int[] large = [.. PreferenceLists.Unrank(BigInteger.Pow(10, 30), 30)];
        Assert.Equal([1, 5, 10, 26, 19, 16, 22, 3, 17], (int[])[.. large[..6], .. large[^3..]]);
        Assert.Equal(BigInteger.Pow(10, 30), PreferenceLists.Rank(large));
        Property.Refused(() => PreferenceLists.Unrank(6, 3), "from 0 to 5");
    }

    [Theory]
    [
        InlineData(0, 0, 0, Strict, 1962, 1083.4),
        InlineData(0, 0, 0, Active, 957, 532.8),
        InlineData(0, 0, 0, Nondelay, 844, 528.9)
    ]
    [InlineData(2, 1, 1, Active, 952, 578.2), InlineData(2, 1, 1, Nondelay, 825, 531.2)]
    [InlineData(3, 1, 1, Active, 952, 578.2), InlineData(3, 1, 1, Nondelay, 864, 539.1)]
    public void La02_has_its_worked_values(
        int second,
        int third,
        int fifth,
        JobShopDecoder decoder,
        double makespan,
        double flow
    ) => Assert.Equal(new Point(makespan, flow), Values(JobShop.Lawrence(2), [0, second, third, 0, fifth], decoder));

    [Theory]
    [InlineData(Strict, 283.9), InlineData(Active, 411.4), InlineData(Nondelay, 464.4)]
    public void Flow_time_can_count_from_the_first_start(JobShopDecoder decoder, double flow) =>
        Assert.Equal(
            flow,
            Values(
                JobShop.Lawrence(2) with
                {
                    FlowTime = FlowTime.FromFirstStart,
                },
                [0, 0, 0, 0, 0],
                decoder
            )!.Value.Second
        );

    [Fact]
    public void Strict_orders_deadlock()
    {
        Assert.Null(Values(JobShop.Lawrence(2), [0, 2, 1, 0, 1], Strict));
        Assert.Null(Values(JobShop.Lawrence(2), [0, 3, 1, 0, 1], Strict));
        Assert.Null(Values(Shops.Tiny, [5, 0, 3], Strict));
    }

    [Theory]
    [
        InlineData(0, 5, 0, Strict, 29, 27, 37, 84),
        InlineData(0, 5, 0, Active, 29, 27, 25, 72),
        InlineData(0, 5, 0, Nondelay, 23, 32, 25, 71),
        InlineData(5, 0, 3, Active, 39, 18, 16, 57)
    ]
    public void The_tiny_instance_has_its_worked_values(
        int a,
        int b,
        int c,
        JobShopDecoder decoder,
        double end1,
        double end2,
        double end3,
        double fromFirstStart
    )
    {
        double[] ends = [end1, end2, end3];
        Assert.Equal(
            ends,
            PreferenceLists
                .Decode(Shops.Tiny, [a, b, c], decoder)!
                .GroupBy(o => o.Job)
                .Select(job => job.Max(o => o.End))
        );
        Assert.Equal(new Point(ends.Max(), ends.Sum() / 3), Values(Shops.Tiny, [a, b, c], decoder));
        Assert.Equal(
            fromFirstStart / 3,
            Values(Shops.Tiny with { FlowTime = FlowTime.FromFirstStart }, [a, b, c], decoder)!.Value.Second
        );
    }

    [Fact]
    public void Active_reaches_the_tiny_front_and_nondelay_misses_its_first_point()
    {
        Point[] Reached(JobShopDecoder decoder) =>
            [
                .. Enumerable
                    .Range(0, 216)
                    .Select(i => Values(Shops.Tiny, [i / 36, i / 6 % 6, i % 6], decoder))
                    .OfType<Point>(),
            ];
        Point[] front = [(29, 81 / 3.0), (32, 75 / 3.0), (34, 73 / 3.0)];
        Assert.Equal(63, Reached(Strict).Length);
        Assert.Equal(front, Dominance.NonDominated(Reached(Active)));
        Assert.Equal(front[1..], Dominance.NonDominated(Reached(Nondelay)).Intersect(front));
        Assert.Equal(front, Shops.EnumeratedFront(Shops.Tiny));
    }

    [Fact]
    public void Fast_decoders_give_what_the_checker_finds_in_the_plain_ones_schedule() =>
        Gen.Select(Shops.Random(70, 6), Gen.Long).Holds(sample => AssertAgree(sample.Item1, sample.Item2));

    [Fact]
    public void Fast_decoders_agree_on_the_benchmarks() =>
        Assert.All(JobShop.BuiltIn, name => AssertAgree(JobShop.Named(name), 1));

    [Theory]
    [InlineData(16_777_215), InlineData(16_777_216), InlineData(int.MaxValue)]
    public void Long_times_never_overflow(int time) =>
        AssertAgree(new([.. Enumerable.Repeat(new Route([1], [time]), 3), new([1], [time])]), 1);

    [Fact]
    public void An_operation_of_length_zero_is_skipped_everywhere()
    {
        var shop = new JobShop([new([1], [10]), new([2, 1, 2], [2, 0, 2])]);
        Assert.All(
            new Solver[] { new Nsga2(), new Memetic(Selector.Spea), JobShopPaper.Preferred, new ExactSolver() },
            solver =>
            {
                var front = solver.Solve(shop, Budget.Iterations(3)).Front;
                Assert.Equal([(10, 7)], front.Points);
                Property.AssertSound(front);
            }
        );
    }

    [Fact]
    public void Job_order_crossover_equals_the_definition_with_and_without_vectors() =>
        Gen.Select(Shops.Random(80, 5), Gen.Long)
            .Holds(sample =>
            {
                var (shop, seed) = sample;
                var (space, random, bits) = (shop.CreateSpace(), new RandomStream(~seed), new RandomStream(seed));
                var (mother, father, words) = (
                    space.Sample(random),
                    space.Sample(random),
                    new[] { bits.NextBits(), bits.NextBits() }
                );
                bool Moves(int job) => (words[job / 64] >> (job % 64) & 1) == 1;
                int[] Child(int[] keeper, int[] donor) =>
                    new Queue<int>(donor.Where(Moves)) is var queue
                        ? [.. keeper.Select(job => Moves(job) ? queue.Dequeue() : job)]
                        : [];
                Assert.All(
                    [new(shop.Jobs.Count, space.Length), new(shop.Jobs.Count, space.Length) { Vectorised = false }],
                    (JobOrderCrossover crossover) =>
                    {
                        int[] daughter = new int[space.Length],
                            son = new int[space.Length];
                        crossover.Cross(mother, father, daughter, son, new(seed));
                        Assert.Equal(Child(mother, father), daughter);
                        Assert.Equal(Child(father, mother), son);
                    }
                );
            });

    [Fact]
    public void The_checker_finds_each_kind_of_fault()
    {
        var good = PreferenceLists.Decode(Shops.Tiny, [0, 5, 0])!;
        string Faults(Func<Operation, Operation> change) =>
            string.Join(' ', Shops.Tiny.Check(new(Shops.Tiny, good.Skip(1).Prepend(change(good[0])))).Faults);
        Assert.Equal("", Faults(o => o));
        Assert.Contains("does not last 9", Faults(o => o with { End = 8 }));
        Assert.Contains("before time 0", Faults(o => o with { Start = -1, End = 8 }));
        Assert.Contains("overlap on resource 1", Faults(o => o with { Start = 1, End = 10 }));
        Assert.Contains("before operation 1 ends", Faults(o => o with { Start = 1, End = 10 }));
        Assert.Contains("not on machine 1", Faults(o => o with { Unit = 2 }));
        Assert.Contains("no job 4. Job 1 has 2 operations", Faults(o => o with { Job = 4 }));
    }

    private static void AssertAgree(JobShop shop, long seed) =>
        Assert.All(
            [shop.CreateSpace(), new PreferenceSpace(shop, Active), new PreferenceSpace(shop, Nondelay)],
            space =>
            {
                var random = new RandomStream(seed);
                int[] genes = space.Sample(random);
                for (int i = 0; i < 3; i++, space.Move(genes, random))
                {
                    var check = shop.Check(space.Decode(genes)!);
                    Assert.Empty(check.Faults);
                    Assert.Equal(check.Values, shop.ToValues(space.Evaluate(genes)));
                }
            }
        );

    private static Point? Values(JobShop shop, BigInteger[] genes, JobShopDecoder decoder)
    {
        if (PreferenceLists.Decode(shop, genes, decoder) is not { } schedule)
            return null;
        Assert.Empty(shop.Check(schedule).Faults);
        return shop.Check(schedule).Values;
    }
}
