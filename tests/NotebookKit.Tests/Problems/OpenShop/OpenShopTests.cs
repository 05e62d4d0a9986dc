using static NotebookKit.OpenShopDecoder;

namespace NotebookKit.Tests;

public class OpenShopTests
{
    private static readonly OpenShop Tiny = OpenShopPaper.Tiny;

    /// <summary>Lopsided triangles, halves, and many values of 0.</summary>
    internal static Gen<OpenShop> Random(int jobs, int machines) =>
        Gen.Select(Gen.Long, Gen.Int[1, jobs], Gen.Int[1, machines], DrawShop);

    [Fact]
    public void A_triangle_has_its_worked_values()
    {
        Assert.Equal(22, new Triangle(10, 20, 50).Crisp(0.4), 1e-12);
        Assert.Equal(62.0 / 3, new Triangle(10, 20, 50).Crisp(0.8), 1e-12);
    }

    [Theory]
    [InlineData(Common, 23, 34, 37, 24, 29)]
    [InlineData(Earliest, 22, 33, 36, 23, 28)]
    [InlineData(Modified, 16, 21, 24, 12, 19)]
    public void Each_decoder_has_its_worked_values(
        OpenShopDecoder decoder,
        double c1,
        double c2,
        double c3,
        double z1,
        double z2
    )
    {
        var schedule = Tiny.Decode([(2, 2), (1, 2), (1, 1), (2, 1), (3, 2), (3, 1)], decoder);
        static double Removed(Operation visit) => visit.End + Tiny.Jobs[visit.Job - 1].Removal[visit.Resource - 1];
        var completions = schedule.GroupBy(visit => visit.Job).Select(job => job.Max(Removed));
        Assert.Equal([c1, c2, c3], completions);
        Assert.Equal(new Point(z1, z2), Tiny.Check(schedule).Values);
    }

    [Fact]
    public void Only_the_earliest_decoder_reaches_the_tiny_front()
    {
        // Both sets of weights sum to 6, so these costs are 6·Z1 and 6·Z2.
        static IEnumerable<Point> Front(OpenShopDecoder decoder)
        {
            var space = new VisitOrders(Tiny, decoder);
            var costs = Shops.Orders([0, 1, 2, 3, 4, 5]).Select(list => space.Evaluate(list));
            return Dominance.NonDominated(costs.Select(cost => new Point(cost.First, cost.Second)));
        }

        Assert.Equal([(57, 119), (59, 114), (66, 111), (69, 100)], Front(Earliest));
        Assert.Equal([(57, 119), (66, 111), (69, 100)], Front(Modified));
        Assert.Equal([(60, 121), (69, 113), (77, 110)], Front(Common));

        var missedByModified = Tiny.Decode([(3, 1), (2, 1), (3, 2), (1, 2), (1, 1), (2, 2)]);
        Assert.Equal(new Point(59.0 / 6, 19), Tiny.Check(missedByModified).Values);
    }

    [Fact]
    public void The_first_pass_takes_the_papers_three_operations()
    {
        var space = new VisitOrders(OpenShop.Generate(3, 3), Modified);
        Assert.Equal([0, 2, 7], space.FirstPass([5, 2, 0, 3, 8, 6, 1, 7, 4]).ToArray());
    }

    [Fact]
    public void Every_decoder_costs_what_the_checker_finds() =>
        Gen.Select(Random(6, 5), Gen.Enum<OpenShopDecoder>(), Gen.Long)
            .Holds(sample =>
            {
                var (shop, decoder, seed) = sample;
                var space = new VisitOrders(shop, decoder);
                int[] list = space.Sample(new RandomStream(seed));
                var check = shop.Check(space.Decode(list));
                var values = shop.ToValues(space.Evaluate(list));
                Assert.Empty(check.Faults);
                Assert.Equal(check.Values.First, values.First, 1e-9);
                Assert.Equal(check.Values.Second, values.Second, 1e-9);
            });

    [Fact]
    public void The_checker_finds_each_kind_of_fault()
    {
        var good = Tiny.Decode([(1, 1), (1, 2), (2, 1), (2, 2), (3, 1), (3, 2)]);
        string Faults(int index, double startShift, double endShift)
        {
            Operation[] changed = [.. good];
            changed[index] = good[index] with
            {
                Start = good[index].Start + startShift,
                End = good[index].End + endShift,
            };
            return string.Join(' ', Tiny.Check(new(Tiny, changed)).Faults);
        }

        Assert.Contains("before time 0", Faults(0, startShift: -1, endShift: -1));
        Assert.Contains("does not last 4", Faults(0, startShift: 0, endShift: -1));
        Assert.Contains("before it is removed from machine 1", Faults(1, startShift: -1, endShift: -1));
        Assert.Contains("overlap on machine 1", Faults(2, startShift: -1, endShift: -1));
        Assert.False(Tiny.Check(new(Tiny, good.Skip(1))).Feasible);
    }

    [Fact]
    public void The_generator_follows_the_papers_rules()
    {
        var jobs = OpenShop.Generate(300, 9, range: 0.6, tightness: 0.6).Jobs;
        Triangle[] times = [.. jobs.SelectMany(job => job.Times)];
        Assert.Equal(0, times.Min(time => time.Low));
        Assert.Equal(100, times.Max(time => time.Likely));
        Assert.Equal(15, jobs.Min(job => job.Setup.Min()));
        Assert.Equal(55, jobs.Max(job => job.Removal.Max()));
        Assert.Equal(1, jobs.Min(job => job.TardinessWeight));
        Assert.Equal(9, jobs.Max(job => job.CompletionWeight));

        double span = (300 + 9 - 1) * times.Average(time => time.Likely);
        Assert.All(jobs, job => Assert.InRange(job.Due.Likely, 0.1 * span - 1, 0.7 * span + 1));
        Assert.All(times, time => Assert.Equal(time.Likely, time.Crisp(0)));

        var lopsided = OpenShop.Generate(3, 3, asymmetric: true).Jobs.SelectMany(job => job.Times);
        Assert.Contains(lopsided, time => time.Crisp(0) != time.Likely);
    }

    [Fact]
    public void Json_keeps_the_data_and_beta()
    {
        static void AssertKept(OpenShop shop) =>
            Property.InGerman(() => Assert.Equal(shop.Fingerprint, OpenShop.Parse(shop.ToJson()).Fingerprint));
        Random(3, 3).Holds(AssertKept, count: 50);
    }

    [Theory]
    [InlineData(
        """{"jobs": [{"times": [1, [4, 3, 6]], "due": 1}]}""",
        "Job 1: times for machine 2 is [4, 3, 6], which is out of order"
    )]
    [InlineData("""{"jobs": [{"name": "a", "times": [1], "due": [1, 3, 2]}]}""", "Job 1 ('a'): due is [1, 3, 2]")]
    [InlineData("""{"beta": 1.5, "jobs": [{"times": [1], "due": 1}]}""", "beta is 1.5, but must be from 0 to 1")]
    [InlineData(
        """{"jobs": [{"times": [1, 1], "due": 1}, {"times": [1], "due": 1}]}""",
        "Job 2: times has 1 values, but needs 2"
    )]
    [InlineData("""{"jobs": [{"times": [1, 1], "setup": [1], "due": 1}]}""", "Job 1: setup has 1 values")]
    [InlineData("""{"jobs": [{"times": [[1, 2]], "due": 1}]}""", "jobs[1].times[1]")]
    [InlineData("""{"jobs": [{"times": [1], "removal": [-1], "due": 1}]}""", "removal for machine 1 is -1")]
    [InlineData("""{"jobs": [{"times": [1], "due": 1, "tardinessWeight": 0}]}""", "all 0")]
    public void Bad_data_is_refused_by_name(string json, string message) =>
        Property.Refused(() => OpenShop.Parse(json), message);

    private static OpenShop DrawShop(long seed, int jobs, int machines)
    {
        var random = new RandomStream(seed);
        double Halves(int below) => random.Chance(0.25) ? 0 : random.Next(below) / 2.0;
        double[] Row(int below) => [.. Enumerable.Range(0, machines).Select(_ => Halves(below))];
        Triangle Around(double likely) => new(likely / (1 + random.Next(2)), likely, likely * (1 + random.Next(3)));
        OpenJob DrawJob(int leastWeight) =>
            new(
                Setup: Row(8),
                Times: [.. Row(20).Select(Around)],
                Removal: Row(4),
                Due: Around(Halves(40)),
                TardinessWeight: leastWeight + Halves(9),
                CompletionWeight: leastWeight + Halves(9)
            );

        // The first job keeps the weights from all being 0.
        var drawn = Enumerable.Range(0, jobs).Select(job => DrawJob(leastWeight: job == 0 ? 1 : 0));
        return new(drawn) { Beta = random.Next(5) / 4.0 };
    }
}
