namespace NotebookKit.Tests;

public class SteelPlantTests
{
    private static readonly SteelPlant Example = SteelPlant.Example;

    [Fact]
    public void The_bounds_are_the_published_ones()
    {
        Assert.Equal(new Point(161.39, 1321), Example.LowerBounds);
        var releases = Example.Network.EarliestReleases().Select(Example.Network.Hours);
        Assert.Equal([68.82, 100.94, 101.73, 93.17], releases);
        Assert.Equal(160.00, (Example with { Weights = WorkWeights.Shutdown }).LowerBounds.First, 0.005);
        Assert.Equal(3197.74, (Example with { Hours = CrewHours.PerDay }).LowerBounds.Second);
        Assert.Equal(10_000, Example.Objectives[0].Scale);
    }

    [Fact]
    public void Row_8_of_table_5_has_its_worked_times()
    {
        var schedule = Example.Decode(SteelPlantPaper.Table5Lists[7])!;
        var ends = schedule.ToLookup(operation => operation.Resource, operation => operation.End);
        Assert.Equal(4, ends.Count);
        Assert.Equal([10.86, 31.94, 50.94, 75.94], ends[1].Order());
        Assert.Equal([11.94, 22.94, 33.94, 48.94, 52.94, 56.94, 69.94, 82.94, 100.94], ends[2].Order());
        Assert.Equal([11.73, 23.94, 41.94, 56.94, 67.94, 82.94, 84.94, 101.94], ends[3].Order());
        Assert.Equal([59.94, 65.94, 74.94, 94.94, 119.94], ends[4].Order());
        Assert.Equal(new Point(254.3958, 1443.16), Example.Check(schedule).Values);
    }

    [Fact]
    public void Figure_11_has_its_worked_values()
    {
        var schedule = Example.Decode(SteelPlantPaper.Figure11)!;
        var account = Example.Account(schedule);
        Assert.Equal([228.82, 253.82, 235.82, 206.82], account.Crews.Select(crew => crew.Released));
        Assert.Equal(970.9594, account.WeightedFlowTime);
        Assert.Equal(503.94, account.Tardiness);
        Assert.Equal(new Point(6010.3594, 3243.48), Example.Check(schedule).Values);
        Assert.Contains("after it is due", (Example with { DueDates = DueDates.Hard }).Check(schedule).ToString());
    }

    [Fact]
    public void Five_of_figure_11s_swaps_make_a_cycle()
    {
        var swaps = SteelPlantPaper
            .Figure11.SelectMany((list, k) => list.Zip(list.Skip(1), (work, next) => (Group: k + 1, work, next)))
            .ToArray();
        var cyclic = swaps.Where(swap => Example.Decode(Figure11With(swap.Group, swap.work, swap.next)) is null);
        Assert.Equal(22, swaps.Length);
        Assert.Equal([(1, 3, 9), (2, 9, 1), (3, 4, 5), (3, 7, 3), (3, 6, 2)], cyclic);
        Assert.Empty(Example.FindCycle(SteelPlantPaper.Figure11));
    }

    [Fact]
    public void A_reported_cycle_follows_the_lists_and_the_precedence_arcs()
    {
        int[][] lists = Figure11With(group: 3, work: 3, exchangedFor: 4);
        var cycle = Example.FindCycle(lists);
        Assert.NotEmpty(cycle);
        foreach (var (from, to) in cycle.Zip(cycle.Skip(1).Append(cycle[0])))
        {
            if (from.Group == to.Group)
            {
                int[] list = lists[from.Group - 1];
                Assert.Equal(list.IndexOf(from.Work) + 1, list.IndexOf(to.Work));
            }
            else
            {
                Assert.Equal(from.Work, to.Work);
                Assert.Contains((from.Group, to.Group), Example.Works[from.Work - 1].Precedence);
            }
        }
    }

    [Fact]
    public void Costs_rise_through_the_tiers()
    {
        var plant = new SteelPlant([Example.Groups[0]], [new([700], 0, 1000, 1, [])]);
        int[] onlyList = [1];
        var account = plant.Account(plant.Decode([onlyList])!);
        Assert.Equal(new CrewCost(700, 1400, 4928, 1740, 560), account.Crews[0]);
        Assert.Equal(8068, plant.LowerBounds.Second);
        Assert.Equal(8628, new Mosa().Solve(plant).Front[0].Values.Second);
    }

    [Fact]
    public void The_checker_finds_each_kind_of_fault()
    {
        var good = Example.Decode(SteelPlantPaper.Table5Lists[7])!;
        var first = good[0];
        string Faults(Operation changed) =>
            string.Join(' ', Example.Check(new(Example, [changed, .. good.Skip(1)])).Faults);

        Assert.Contains("exactly one operation", Faults(first with { Resource = 1 }));
        Assert.Contains("does not last 6", Faults(first with { End = first.End - 1 }));
        Assert.Contains("before it is submitted", Faults(first with { Start = 0, End = 6 }));
        Assert.Contains("starts in group 3 before it ends in group 4", Faults(first with { Start = 500, End = 506 }));
        Assert.Contains("overlap", Faults(first with { Start = first.Start - 1, End = first.End - 1 }));
    }

    [Fact]
    public void Generated_instances_follow_the_rule()
    {
        var plant = SteelPlant.Generate(100);
        Assert.All(plant.Works, work =>
        {
            int operations = work.ManHours.Count(hours => hours > 0);
            Assert.Equal(operations - 1, work.Precedence.Count);
            Assert.Equal(Math.Round(24 / work.Shutdown!.Value, 2), Math.Round(work.Due - work.Submitted, 2));
        });
        Assert.Equal(1, plant.Works.Max(work => work.Weight));
        Assert.Equal(80, plant.Groups[0].Regular.Hours);
        Assert.Equal(40, SteelPlant.Generate(30).Groups[0].Regular.Hours);
    }

    [Fact]
    public void Most_generated_instances_have_trade_offs()
    {
        static bool HasTradeOffs(int seed) => new ExactSolver().Solve(SteelPlant.Generate(7, seed)).Front.Count >= 3;
        Assert.InRange(Enumerable.Range(1, 20).Count(HasTradeOffs), 12, 20);
    }

    [Fact]
    public void Json_keeps_the_data_and_the_readings()
    {
        static void AssertKept(SteelPlant plant) =>
            Property.InGerman(() => Assert.Equal(plant.Fingerprint, SteelPlant.Parse(plant.ToJson()).Fingerprint));
        RandomPlants.UpTo(works: 4).Holds(AssertKept, count: 50);
    }

    [Theory]
    [InlineData("[1, 1, 1]", "[[1, 2], [2, 3], [3, 1]]", "Work 1 ('pump'): its precedence has the cycle 1→2→3→1")]
    [InlineData("[1, 1, 1]", "[[1, 2], [2, 2]]", "the cycle 2→2")]
    [InlineData(
        "[1, 0, 1]",
        "[[1, 2]]",
        "Work 1 ('pump'): the arc 1→2 names group 2 ('pipes'), which the work does not need"
    )]
    [InlineData("[1, 1, 1]", "[[1, 4]]", "groups are 1 to 3")]
    [InlineData("[1, -2, 1]", "[]", "Work 1 ('pump'): manHours of group 2 ('pipes') is -2")]
    [InlineData("[1, 1]", "[]", "has 2 manHours, but there are 3 groups")]
    [InlineData("[0, 0, 0]", "[]", "needs no group")]
    [InlineData("[1, 1, 1]", "[[1]]", "works[1].precedence[1]")]
    [InlineData("[1e9, 1e-12, 1]", "[]", "fewer decimals")]
    public void A_bad_work_is_refused_by_name(string hours, string arcs, string message) =>
        Property.Refused(() => SteelPlant.Parse(Json(hours, arcs)), message);

    [Fact]
    public void Bad_groups_readings_and_lists_are_refused_by_name()
    {
        string good = Json("[1, 1, 1]", "[]");
        string negativeOvertime = good.Replace("[4, 2, 2]", "[4, -2, 2]");
        Property.Refused(() => SteelPlant.Parse(negativeOvertime), "Group 1 ('pipes'): overtime hours is -2");
        Property.Refused(() => _ = SteelPlant.Parse(good) with { Weights = WorkWeights.Shutdown }, "needs a shutdown");

        int[] incomplete = [3, 4];
        int[] other = [1];
        Property.Refused(() => Example.Decode([incomplete, other, other, other]), "group 1", "3 4 5 9");
    }

    /// <summary>The lists of Figure 11, with two works exchanged in one group's.</summary>
    private static int[][] Figure11With(int group, int work, int exchangedFor)
    {
        int[][] lists = [.. SteelPlantPaper.Figure11.Select(list => list.ToArray())];
        int[] changed = lists[group - 1];
        int i = changed.IndexOf(work);
        int j = changed.IndexOf(exchangedFor);
        (changed[i], changed[j]) = (changed[j], changed[i]);
        return lists;
    }

    /// <summary>A plant of three groups and one work.</summary>
    private static string Json(string hours, string arcs)
    {
        const string group = """{"name": "pipes", "size": [1, 1, 1], "hours": [4, 2, 2], "cost": [2, 22, 29]}""";
        string work = $$"""
            {"name": "pump", "manHours": {{hours}}, "submitted": 0, "due": 9, "weight": 1, "precedence": {{arcs}}}
            """;
        return $$"""{"groups": [{{group}}, {{group}}, {{group}}], "works": [{{work}}]}""";
    }
}
