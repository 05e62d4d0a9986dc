using System.Security.Cryptography;
using System.Text;

namespace NotebookKit.Tests;

/// <summary>The field's own files, checked against the digests of their numbers.</summary>
public class LayoutTests
{
    [ReferenceFact]
    public void Every_job_shop_layout_loads()
    {
        static string Of(string file) =>
            JobShop.Load(Repository.Reference($"jobshop/layouts/{file}")) is var shop
                ? Digest(
                    shop.Jobs.Count,
                    shop.Machines,
                    shop.Jobs.SelectMany(job =>
                        job.Machines.Zip(job.Times).SelectMany(step => new[] { step.First - 1, step.Second })
                    )
                )
                : "";
        var (classic, taillard) = (Digests("jobshop/optima.csv"), Digests("jobshop/taillard-seeds.csv"));
        Assert.All(classic, instance => Assert.Equal(instance.Value, Of($"jobshop1.txt#{instance.Key}")));
        Assert.All(Enumerable.Range(1, 10), n => Assert.Equal(taillard[$"ta{n:00}"], Of($"tai15_15.txt#{n}")));
        Assert.Equal(
            [classic["ft06"], classic["la01"], taillard["ta01"], Of("jobshop1.txt#orb07")],
            new[] { "ft06", "la01", "ta01", "orb07" }.Select(name => Of($"jsplib-{name}.txt"))
        );
        string[] names =
        [
            .. File.ReadLines(Repository.Reference("jobshop/layouts/jobshop1.txt"))
                .Select(line => line.Trim().Split(' '))
                .Where(words => words is ["instance", _])
                .Select(words => words[1]),
        ];
        Assert.Equal(82, names.Select(name => Of($"jobshop1.txt#{name}")).Distinct().Count());
        Property.Refused(() => Of("jobshop1.txt"), "82 instances", "#abz5");
        Property.Refused(() => Of("jobshop1.txt#la2"), "Did you mean 'la02'");
    }

    [ReferenceFact]
    public void Every_flow_shop_layout_loads() =>
        Assert.All(Directory.GetFiles(Repository.Reference("flowshop/layouts")), file =>
        {
            var shop = FlowShop.Load(file);
            Assert.Equal(
                Digests("flowshop/taillard-seeds.csv")[Path.GetFileName(file)[..5]],
                Digest(
                    shop.Jobs.Count,
                    shop.MachinesPerStage.Count,
                    shop.MachinesPerStage.SelectMany((_, stage) => shop.Jobs.Select(job => job.Times[stage]))
                )
            );
            Assert.Equal((2 * shop.Jobs[0].Times.Sum(), 3), (shop.Jobs[0].Due, shop.Notes.Count));
        });

    [ReferenceFact]
    public void Every_open_shop_layout_loads() =>
        Assert.All(Directory.GetFiles(Repository.Reference("openshop/layouts")), file =>
        {
            var shop = OpenShop.Load(file);
            Assert.Equal(
                Digests("openshop/taillard-seeds.csv")[Path.GetFileName(file).Split('-')[0]],
                Digest(
                    shop.Jobs.Count,
                    shop.Machines,
                    shop.Jobs.SelectMany(job => job.Times.Select(time => (int)time.Likely))
                )
            );
        });

    [ReferenceFact]
    public void Every_flexible_job_shop_is_refused_as_such() =>
        Assert.All(Directory.GetFiles(Repository.Reference("fjsp"), "*.fjs"), file =>
            Property.Refused(() => Catalogue.Problem("job-shop", file), "line 1", "flexible job shop")
        );

    private static Dictionary<string, string> Digests(string file) =>
        Repository.Rows(Repository.Reference(file)).ToDictionary(row => row[0], row => row[^1]);

    private static string Digest(int jobs, int machines, IEnumerable<int> rest) =>
        Convert.ToHexStringLower(
            SHA256.HashData(Encoding.ASCII.GetBytes(string.Join(' ', rest.Prepend(machines).Prepend(jobs))))
        )[..16];
}
