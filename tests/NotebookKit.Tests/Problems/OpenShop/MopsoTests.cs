namespace NotebookKit.Tests;

public class MopsoTests
{
    [Fact]
    public void Quotas_have_the_papers_worked_values()
    {
        var quotas = Enumerable.Range(0, 7).Select(rank => Swarm.Quota(particles: 90, members: 7, rank));
        Assert.Equal([13, 13, 13, 13, 13, 13, 12], quotas);
    }

    [Fact]
    public void Keys_sort_stably()
    {
        var keyThatOftenTies = Gen.OneOf(Gen.Int[0, 8].Select(half => half / 2.0), Gen.Double[0, 4]);
        var positions = keyThatOftenTies.Array[1, 60];
        positions.Holds(keys =>
        {
            int[] list = new int[keys.Length];
            new KeySorter(keys.Length).Sort(keys, list);
            Assert.Equal(Enumerable.Range(0, keys.Length).OrderBy(op => keys[op]), list);
            Assert.Equal(list, RandomKeys.Decode(keys));
        });
    }

    [Fact]
    public void A_list_becomes_keys_and_comes_back()
    {
        double[] draws = [3.5, 0.5, 2];
        double[] keys = RandomKeys.Encode([2, 0, 1], draws);
        Assert.Equal([2, 3.5, 0.5], keys);
        Assert.Equal([2, 0, 1], RandomKeys.Decode(keys));
        Assert.Equal([3.5, 0.5, 2], draws);
        Property.Refused(() => RandomKeys.Encode([1, 2, 3], draws), "each operation once", "counted from 0");
        Property.Refused(() => RandomKeys.Encode([1, 0], draws), "3 draws", "needs 2");
    }

    [Fact]
    public void The_swap_search_is_nearly_all_of_the_budget()
    {
        var smallest = OpenShopPaper.Large()[0];
        var largest = OpenShopPaper.Large()[^1];
        Assert.All([new Mopso(), Mopso.Classic], swarm =>
            Assert.Equal(OpenShopPaper.Evaluations(swarm, smallest, 50), swarm.Solve(smallest).Evaluations)
        );
        Assert.Equal(3_631_500 + 5100, OpenShopPaper.Evaluations(new Mopso(), largest, 50));
        Assert.Equal(5100, OpenShopPaper.Evaluations(Mopso.Classic, smallest, 50));
    }

    [Fact]
    public void Every_switch_and_reading_changes_the_run_and_keeps_it_sound()
    {
        var shop = OpenShopPaper.Small()[^1];
        var plain = new Mopso { Particles = 30, InertiaDecay = 1 };
        var switched = OpenShopPaper.Switches(plain);
        var byKeys = plain with { KeyDistances = true };
        var bySum = plain with { SwapBySum = true };
        var reflecting = plain with { Reflect = true };
        var earliest = plain with { Decoder = OpenShopDecoder.Earliest };
        var results = new Experiment([shop], [.. switched, byKeys, bySum, reflecting, earliest]) { Runs = 5 }.Run();

        var histories = results.Solvers.Select(solver =>
        {
            var improvements = results.RunsOf(shop.Name, solver).SelectMany(run => run.History);
            return string.Join(' ', improvements.Select(step => (step.Evaluations, step.Values)));
        });
        Assert.All(results.Runs, run => Property.AssertSound(run.Front));
        Assert.Equal(20, histories.Distinct().Count());
        Assert.Equal(["pmopso", "mopso", "cmopso"], switched.Select(swarm => swarm.Name).Distinct());
    }

    [Fact]
    public void Moving_improves_on_the_start()
    {
        var run = Mopso.Classic.Solve(OpenShopPaper.Large()[0]);
        var start = run.BestAfter(100);
        Assert.Equal(1, Indicators.Coverage(run.Front.Points, start));
        Assert.Equal(0, Indicators.Coverage(start, run.Front.Points));
    }
}
