using static NotebookKit.OpenShopDecoder;

namespace NotebookKit.Tests;

public class OpenShopTests
{
    private static readonly OpenShop Tiny = OpenShopPaper.Tiny;

    /// <summary>Lopsided triangles, halves, and many values of 0.</summary>
    internal static Gen<OpenShop> Random(int jobs, int machines) =>
        Gen.Select(Gen.Long, Gen.Int[1, jobs], Gen.Int[1, machines])
            .Select(shape =>
            {
                var random = new RandomStream(shape.Item1);
                double Value(int below) => random.Chance(0.25) ? 0 : random.Next(below) / 2.0;
                double[] Row(int below) => [.. Enumerable.Range(0, shape.Item3).Select(_ => Value(below))];
                Triangle Around(double likely) =>
                    new(likely / (1 + random.Next(2)), likely, likely * (1 + random.Next(3)));
                return new OpenShop(
                    Enumerable
                        .Range(0, shape.Item2)
                        .Select(i => new OpenJob(
                            Row(8),
                            [.. Row(20).Select(Around)],
                            Row(4),
                            Around(Value(40)),
                            Value(9) + (i == 0 ? 1 : 0),
                            Value(9) + (i == 0 ? 1 : 0)
                        ))
                )
                {
                    Beta = random.Next(5) / 4.0,
                };
            });

    [Fact]
    public void A_triangle_has_its_worked_values()
    {
        Assert.Equal(22, new Triangle(10, 20, 50).Crisp(0.4), 1e-12);
        Assert.Equal(62.0 / 3, new Triangle(10, 20, 50).Crisp(0.8), 1e-12);
    }

    [Theory]
    [
        InlineData(Common, 23, 34, 37, 24, 29),
        InlineData(Earliest, 22, 33, 36, 23, 28),
        InlineData(Modified, 16, 21, 24, 12, 19)
    ]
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
        Assert.Equal(
            [c1, c2, c3],
            schedule
                .GroupBy(o => o.Job)
                .Select(job => job.Max(o => o.End + Tiny.Jobs[o.Job - 1].Removal[o.Resource - 1]))
        );
        Assert.Equal(new Point(z1, z2), Tiny.Check(schedule).Values);
    }

    [Fact]
    public void Only_the_earliest_decoder_reaches_the_tiny_front()
    {
        static IEnumerable<Point> Front(OpenShopDecoder decoder) =>
            Dominance.NonDominated(
                Shops
                    .Orders([0, 1, 2, 3, 4, 5])
                    .Select(list => new VisitOrders(Tiny, decoder).Evaluate(list))
                    .Select(cost => new Point(cost.First, cost.Second))
            );
        Assert.Equal([(57, 119), (59, 114), (66, 111), (69, 100)], Front(Earliest));
        Assert.Equal([(57, 119), (66, 111), (69, 100)], Front(Modified));
        Assert.Equal([(60, 121), (69, 113), (77, 110)], Front(Common));
        Assert.Equal(
            new Point(59.0 / 6, 19),
            Tiny.Check(Tiny.Decode([(3, 1), (2, 1), (3, 2), (1, 2), (1, 1), (2, 2)])).Values
        );
    }

    [Fact]
    public void The_first_pass_takes_the_papers_three_operations() =>
        Assert.Equal(
            [0, 2, 7],
            new VisitOrders(OpenShop.Generate(3, 3), Modified).Openers([5, 2, 0, 3, 8, 6, 1, 7, 4]).ToArray()
        );

    [Fact]
    public void Every_decoder_costs_what_the_checker_finds() =>
        Gen.Select(Random(6, 5), Gen.Enum<OpenShopDecoder>(), Gen.Long)
            .Holds(sample =>
            {
                var (shop, space) = (sample.Item1, new VisitOrders(sample.Item1, sample.Item2));
                int[] list = space.Sample(new(sample.Item3));
                var (check, values) = (shop.Check(space.Decode(list)), shop.ToValues(space.Evaluate(list)));
                Assert.Empty(check.Faults);
                Assert.Equal(check.Values.First, values.First, 1e-9);
                Assert.Equal(check.Values.Second, values.Second, 1e-9);
            });

    [Fact]
    public void The_checker_finds_each_kind_of_fault()
    {
        var good = Tiny.Decode([(1, 1), (1, 2), (2, 1), (2, 2), (3, 1), (3, 2)]);
        string Faults(int index, double shift, double longer = 0) =>
            string.Join(
                ' ',
                Tiny.Check(
                    new(
                        Tiny,
                        good.Select(
                            (o, i) => i == index ? o with { Start = o.Start + shift, End = o.End + shift + longer } : o
                        )
                    )
                ).Faults
            );
        Assert.Contains("before time 0", Faults(0, -1));
        Assert.Contains("does not last 4", Faults(0, 0, -1));
        Assert.Contains("before it is removed from machine 1", Faults(1, -1));
        Assert.Contains("overlap on machine 1", Faults(2, -1));
        Assert.False(Tiny.Check(new(Tiny, good.Skip(1))).Feasible);
    }

    [Fact]
    public void The_generator_follows_the_papers_rules()
    {
        var jobs = OpenShop.Generate(300, 9, range: 0.6, tightness: 0.6).Jobs;
        double span = 308 * jobs.Average(job => job.Times.Average(time => time.Likely));
        Assert.Equal(
            (0, 100, 15, 55, 1, 9),
            (
                jobs.Min(j => j.Times.Min(t => t.Low)),
                jobs.Max(j => j.Times.Max(t => t.Likely)),
                jobs.Min(j => j.Setup.Min()),
                jobs.Max(j => j.Removal.Max()),
                jobs.Min(j => j.TardinessWeight),
                jobs.Max(j => j.CompletionWeight)
            )
        );
        Assert.All(jobs, job => Assert.InRange(job.Due.Likely, 0.1 * span - 1, 0.7 * span + 1));
        Assert.All(jobs.SelectMany(job => job.Times), time => Assert.Equal(time.Likely, time.Crisp(0)));
        Assert.Contains(OpenShop.Generate(3, 3, asymmetric: true).Jobs.SelectMany(job => job.Times), time =>
            time.Crisp(0) != time.Likely
        );
    }

    [Fact]
    public void Json_keeps_the_data_and_beta() =>
        Random(3, 3)
            .Holds(
                shop =>
                    Property.InGerman(() => Assert.Equal(shop.Fingerprint, OpenShop.Parse(shop.ToJson()).Fingerprint)),
                50
            );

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
}
