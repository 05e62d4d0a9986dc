namespace NotebookKit.Tests;

public class MopsoTests
{
    [Fact]
    public void Quotas_have_the_papers_worked_values() =>
        Assert.Equal([13, 13, 13, 13, 13, 13, 12], Enumerable.Range(0, 7).Select(place => Swarm.Quota(90, 7, place)));

    [Fact]
    public void Keys_sort_stably() =>
        Gen.OneOf(Gen.Int[0, 8].Select(half => half / 2.0), Gen.Double[0, 4])
            .Array[1, 60]
            .Holds(keys =>
            {
                int[] list = new int[keys.Length];
                new RandomKeys(keys.Length).Sort(keys, list);
                Assert.Equal(Enumerable.Range(0, keys.Length).OrderBy(op => keys[op]), list);
            });

    [Fact]
    public void The_swap_search_is_nearly_all_of_the_budget()
    {
        var shop = OpenShopPaper.Large()[0];
        Assert.All([new Mopso(), Mopso.Classic], swarm =>
            Assert.Equal(OpenShopPaper.Evaluations(swarm, shop, 50), swarm.Solve(shop).Evaluations)
        );
        Assert.Equal(
            (3_631_500 + 5100, 5100),
            (
                OpenShopPaper.Evaluations(new Mopso(), OpenShopPaper.Large()[^1], 50),
                OpenShopPaper.Evaluations(Mopso.Classic, shop, 50)
            )
        );
    }

    [Fact]
    public void Every_switch_and_reading_changes_the_run_and_keeps_it_sound()
    {
        var (shop, plain) = (OpenShopPaper.Small()[^1], new Mopso { Particles = 30, InertiaDecay = 1 });
        Mopso[] swarms =
        [
            .. OpenShopPaper.Switches(plain),
            plain with
            {
                KeyDistances = true,
            },
            plain with
            {
                SwapBySum = true,
            },
            plain with
            {
                Reflect = true,
            },
            plain with
            {
                Decoder = OpenShopDecoder.Earliest,
            },
        ];
        var results = new Experiment([shop], swarms) { Runs = 5 }.Run();
        Assert.All(results.Runs, run => Property.AssertSound(run.Front));
        Assert.Equal(
            20,
            results
                .Solvers.DistinctBy(solver =>
                    string.Join(
                        ' ',
                        results
                            .RunsOf(shop.Name, solver)
                            .SelectMany(run => run.History)
                            .Select(step => (step.Evaluations, step.Values))
                    )
                )
                .Count()
        );
        Assert.Equal(
            ["pmopso", "mopso", "cmopso"],
            OpenShopPaper.Switches(plain).Select(swarm => swarm.Name).Distinct()
        );
    }

    [Fact]
    public void Flying_improves_on_the_start()
    {
        var run = Mopso.Classic.Solve(OpenShopPaper.Large()[0]);
        Assert.Equal(
            (1, 0),
            (
                Indicators.Coverage(run.Front.Points, run.BestAfter(100)),
                Indicators.Coverage(run.BestAfter(100), run.Front.Points)
            )
        );
    }
}
