using System.Security.Cryptography;
using System.Text;

namespace NotebookKit.Tests;

public class FormatTests
{
    [ReferenceFact]
    public void Built_in_instances_have_their_published_digests()
    {
        string[][] rows = [.. Repository.Rows(Repository.Reference("jobshop/optima.csv"))];
        Assert.Equal(JobShop.BuiltIn.Order(), rows.Select(row => row[0]).Order());
        Assert.All(rows, row =>
            Assert.Equal(
                row[5],
                Convert.ToHexStringLower(
                    SHA256.HashData(Encoding.ASCII.GetBytes(JobShop.Named(row[0]).ToText().Trim().Replace('\n', ' ')))
                )[..16]
            )
        );
        Assert.All(JobShopPaper.Six, six =>
            Assert.Contains(rows, row => row[0] == six.Name && row[3] == $"{six.OptimalMakespan}")
        );
    }

    [ReferenceFact]
    public void JSPLIB_files_load_and_solve() =>
        Assert.All(Directory.GetFiles(Repository.Reference("jobshop/layouts"), "jsplib-*"), file =>
            Property.AssertSound(new Nsga2().Solve(JobShop.Load(file), Budget.Iterations(1)).Front)
        );

    [Fact]
    public void The_papers_instances_have_their_sizes_and_sums() =>
        Assert.Equal(
            [(10, 5, 2643), (10, 5, 2383), (15, 5, 3745), (20, 10, 10515), (30, 10, 16569), (15, 15, 11472)],
            JobShopPaper.Instances.Select(shop =>
                (shop.Jobs.Count, shop.Machines, shop.Jobs.Sum(job => job.Times.Sum()))
            )
        );

    [Fact]
    public void Machines_may_be_numbered_from_one()
    {
        var shop = JobShop.Parse("2 2\n1 3 2 2\n2 4 1 1");
        Assert.Equal(
            JobShop.Parse("# from zero\r\n2 2\r\n\r\n0\t3 1 2 # first\r\n1 4 0 1\r\n").Fingerprint,
            shop.Fingerprint
        );
        Assert.Equal(6, Shops.EnumeratedFront(shop)[0].First);
    }

    [Fact]
    public void Json_keeps_the_data_the_reading_and_the_names() =>
        Gen.Select(Shops.Random(5, 5), Gen.String[Gen.Char["a\"\\<é\n"], 0, 6])
            .Holds(sample =>
            {
                var shop = new JobShop(sample.Item1.Jobs.Select(job => job with { Name = sample.Item2 }))
                {
                    Name = sample.Item2,
                    FlowTime = sample.Item1.FlowTime,
                };
                var read = JobShop.Parse(shop.ToJson());
                Assert.Equal(
                    (shop.Fingerprint, shop.Name, shop.JobName(1)),
                    (read.Fingerprint, read.Name, read.JobName(1))
                );
            });

    [Fact]
    public void The_fingerprint_follows_the_data_and_readings_but_not_the_name()
    {
        Assert.Equal(Shops.Tiny.Fingerprint, (Shops.Tiny with { Name = "other" }).Fingerprint);
        Assert.NotEqual(Shops.Tiny.Fingerprint, (Shops.Tiny with { FlowTime = FlowTime.FromFirstStart }).Fingerprint);
        Assert.NotEqual(Shops.Tiny.Fingerprint, new JobShop(Shops.Tiny.Jobs.Reverse()).Fingerprint);
    }

    [Theory]
    [InlineData("", "numbers of jobs and machines")]
    [InlineData("2\n", "line 1")]
    [InlineData("2 2\n0 1 1 2", "only 1 follow")]
    [InlineData("1 2\n0 1 1 2\n0 1 1 2", "line 3")]
    [InlineData("1 2\n\n0 1 1", "line 3, column 5: the line has 3 numbers, but needs 4")]
    [InlineData("1 2\n0 1 1 2.5", "line 2, column 7: '2.5'")]
    [InlineData("1 2\n0 -1 1 2", "line 2, column 3")]
    [InlineData("1 2\n0 1 2 2", "no machine 2")]
    [InlineData("2000000000 2000000000", "limit")]
    [InlineData("""{"jobs": [}""", "line 1, column 11")]
    [InlineData("""{"problem": "kiln", "jobs": []}""", "\"job-shop\"")]
    [InlineData("""{"jobs": []}""", "no jobs")]
    [InlineData(
        """{"jobs": [{"machines": [1], "time": [1]}]}""",
        "jobs[1]: Unknown field 'time'. Did you mean 'times'?"
    )]
    [InlineData("""{"jobs": [{"machines": [1, 2], "times": [1]}]}""", "2 machines but 1 times")]
    [InlineData("""{"jobs": [{"machines": [0], "times": [1]}]}""", "numbered from 1")]
    [InlineData("""{"jobs": [{"machines": [1], "times": [-1]}]}""", "0 or more")]
    [InlineData("""{"jobs": [{"machines": [1], "times": [1e99]}]}""", "jobs[1].times[1]")]
    [InlineData("""{"jobs": [{"machines": [2000000000], "times": [1]}]}""", "limit")]
    [InlineData("""{"jobs": [], "jobs": []}""", "twice")]
    [InlineData("""{"name": "\ud800", "jobs": [{"machines": [1], "times": [1]}]}""", "half a character")]
    [InlineData("""{"flowTime": "x", "jobs": [{"machines": [1], "times": [1]}]}""", "from-zero, from-first-start")]
    public void A_malformed_instance_gets_one_message(string text, string message) =>
        Property.Refused(() => JobShop.Parse(text), message);

    [Fact]
    public void Damaged_files_are_read_or_refused_but_never_crash() =>
        Gen.Select(
                Gen.Bool.Select(json => json ? Shops.Tiny.ToJson() : Shops.Tiny.ToText()),
                Gen.Int[0, 400],
                Gen.Int[0, 4],
                Gen.String[Gen.Char["019 -.e\n[]{}\",:#"], 0, 3]
            )
            .Holds(
                damage =>
                {
                    var (text, at) = (damage.Item1, damage.Item2 % damage.Item1.Length);
                    var error = Record.Exception(() =>
                        Property.AssertSound(
                            new RandomSearch()
                                .Solve(
                                    JobShop.Parse(
                                        text[..at] + damage.Item4 + text[Math.Min(text.Length, at + damage.Item3)..]
                                    ),
                                    Budget.Evaluations(2)
                                )
                                .Front
                        )
                    );
                    Assert.True(error is null or BadInputException, $"{error}");
                },
                2000
            );
}
