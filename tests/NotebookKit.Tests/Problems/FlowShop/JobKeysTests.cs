namespace NotebookKit.Tests;

public class JobKeysTests
{
    private static readonly Gen<FlowShop> Shops = FlowShopTests.Random(jobs: 7, stages: 4, machines: 3);

    [Fact]
    public void Keys_decode_to_a_sound_schedule_with_each_job_on_its_machine() =>
        Gen.Select(Shops, Gen.Long).Holds(drawn => AssertDecodes(drawn.Item1, new RandomStream(drawn.Item2)));

    [Fact]
    public void An_annealer_on_keys_starts_from_NEH_and_finds_sound_fronts() =>
        Gen.Select(Shops, Gen.Enum<FlowMove>()).Holds(drawn => AssertAnneals(drawn.Item1, drawn.Item2), count: 100);

    [Fact]
    public void A_swap_exchanges_two_keys_and_can_be_taken_back()
    {
        var space = new JobKeys(FlowShop.Taillard(1));

        // Job 3 is on machine 1 and job 5 on machine 0, and they have just changed places.
        int[] keys = [2 * 3 + 1, 2 * 5 + 0];
        space.MoveMachines(keys, from: 0, to: 1, FlowMove.Swap, new RandomStream(1));
        Assert.Equal([2 * 3 + 0, 2 * 5 + 1], keys);

        space.RestoreMachines(keys, from: 0, to: 1);
        Assert.Equal([2 * 3 + 1, 2 * 5 + 0], keys);
    }

    private static void AssertDecodes(FlowShop shop, RandomStream random)
    {
        var space = new JobKeys(shop);
        int[] keys = space.Sample(random);
        var schedule = space.Decode(keys);

        var check = shop.Check(schedule);
        Assert.Empty(check.Faults);
        Assert.Equal(check.Values, shop.ToValues(space.Evaluate(keys)));

        int machines = Math.Min(shop.MachinesPerStage[0], shop.Jobs.Count);
        var atFirstStage = schedule.Where(operation => operation.Resource == 1);
        Assert.Equal(keys.Order(), atFirstStage.Select(each => (each.Job - 1) * machines + each.Unit - 1).Order());
    }

    private static void AssertAnneals(FlowShop shop, FlowMove move)
    {
        var annealer = new FlowAnnealer(AcceptanceRule.Weak) { RandomKeys = true, Move = move };
        var run = annealer.Solve(shop, Budget.Evaluations(300));
        Assert.Equal(shop.Check(shop.Decode(shop.Neh())).Values, run.History[0].Values);
        Property.AssertSound(run.Front);
    }
}
