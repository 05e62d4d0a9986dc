namespace NotebookKit.Tests;

/// <summary>
/// The field's own files, checked against the digests of their numbers. They may not ship with the kit.
/// </summary>
public class LayoutTests
{
    private static readonly Dictionary<string, string> ClassicJobShops = Digests(
        ReferenceValues.Rows("jobshop/optima.csv")
    );

    [ReferenceFact]
    public void Every_instance_of_OR_Library_loads_by_its_name()
    {
        foreach (var (name, digest) in ClassicJobShops)
            Assert.Equal(digest, JobShopDigest($"jobshop1.txt#{name}"));

        var lines = File.ReadLines(Repository.Reference("jobshop/layouts/jobshop1.txt"));
        var starts = lines.Select(line => line.Trim().Split(' ')).Where(words => words is ["instance", _]);
        var digests = starts.Select(words => JobShopDigest($"jobshop1.txt#{words[1]}"));
        Assert.Equal(82, digests.Distinct().Count());
    }

    [ReferenceFact]
    public void A_file_of_several_instances_needs_the_name_of_one()
    {
        Property.Refused(() => JobShopDigest("jobshop1.txt"), "82 instances", "#abz5");
        Property.Refused(() => JobShopDigest("jobshop1.txt#la2"), "Did you mean 'la02'");
    }

    [ReferenceFact]
    public void Taillards_job_shops_load_by_their_places()
    {
        var taillard = TaillardDigests("jobshop");
        for (int place = 1; place <= 10; place++)
            Assert.Equal(taillard[$"ta{place:00}"], JobShopDigest($"tai15_15.txt#{place}"));
    }

    [ReferenceFact]
    public void JSPLIB_files_load_and_solve()
    {
        Assert.Equal(ClassicJobShops["ft06"], JobShopDigest("jsplib-ft06.txt"));
        Assert.Equal(ClassicJobShops["la01"], JobShopDigest("jsplib-la01.txt"));
        Assert.Equal(TaillardDigests("jobshop")["ta01"], JobShopDigest("jsplib-ta01.txt"));
        Assert.Equal(JobShopDigest("jobshop1.txt#orb07"), JobShopDigest("jsplib-orb07.txt"));

        foreach (string file in Files("jobshop/layouts", "jsplib-*"))
        {
            var run = new Nsga2().Solve(JobShop.Load(file), Budget.Iterations(1));
            Property.AssertSound(run.Front);
        }
    }

    [ReferenceFact]
    public void Taillards_flow_shops_load_as_matrices_and_as_pairs()
    {
        var taillard = TaillardDigests("flowshop");
        foreach (string file in Files("flowshop/layouts", "ta*"))
        {
            var shop = FlowShop.Load(file);
            int stages = shop.MachinesPerStage.Count;
            var times = Enumerable.Range(0, stages).SelectMany(stage => shop.Jobs.Select(job => job.Times[stage]));

            Assert.Equal(taillard[InstanceIn(file)], Digest(shop.Jobs.Count, stages, times));
            Assert.Equal(2 * shop.Jobs[0].Times.Sum(), shop.Jobs[0].Due);
            Assert.Equal(4, shop.Notes.Count);
        }
    }

    /// <summary>The kit does not read these layouts, and must not take a part of one for the whole.</summary>
    [ReferenceFact]
    public void Other_flow_shop_layouts_get_one_message_with_a_place()
    {
        foreach (string file in Files("flowshop/layouts", "DD_*"))
            Property.Refused(() => FlowShop.Load(file), $"{file}: line ", "rows, but more follow");
        foreach (string file in Files("flowshop/layouts", "naderi-*").Where(file => !file.Contains("plain")))
            Property.Refused(() => FlowShop.Load(file), $"{file}: line 1", "more rows follow");
    }

    [ReferenceFact]
    public void Every_open_shop_layout_loads()
    {
        var taillard = TaillardDigests("openshop");
        foreach (string file in Files("openshop/layouts", "*"))
        {
            var shop = OpenShop.Load(file);
            var times = shop.Jobs.SelectMany(job => job.Times).Select(time => (int)time.Likely);
            Assert.Equal(taillard[InstanceIn(file)], Digest(shop.Jobs.Count, shop.Machines, times));
        }
    }

    [ReferenceFact]
    public void Every_flexible_job_shop_is_refused_as_such()
    {
        foreach (string file in Files("fjsp", "*.fjs"))
            Property.Refused(() => Catalogue.Problem("job-shop", file), "line 1", "flexible job shop");
    }

    private static string[] Files(string folder, string pattern)
    {
        string[] files = Directory.GetFiles(Repository.Reference(folder), pattern);
        Assert.NotEmpty(files);
        return files;
    }

    /// <summary>Such as ta001 for <c>ta001-pairs.txt</c>.</summary>
    private static string InstanceIn(string file) => Path.GetFileNameWithoutExtension(file).Split('-')[0];

    private static Dictionary<string, string> TaillardDigests(string shop) =>
        Digests(Repository.Rows(Repository.Reference($"{shop}/taillard-seeds.csv")));

    private static Dictionary<string, string> Digests(IEnumerable<string[]> rows) =>
        rows.ToDictionary(row => row[0], row => row[^1]);

    private static string JobShopDigest(string file)
    {
        var shop = JobShop.Load(Repository.Reference($"jobshop/layouts/{file}"));
        var pairs = shop.Jobs.SelectMany(job =>
            job.Machines.Zip(job.Times, (machine, time) => new[] { machine - 1, time })
        );
        return Digest(shop.Jobs.Count, shop.Machines, pairs.SelectMany(pair => pair));
    }

    private static string Digest(int jobs, int machines, IEnumerable<int> rest) =>
        ReferenceValues.Digest($"{jobs} {machines} {string.Join(' ', rest)}");
}
