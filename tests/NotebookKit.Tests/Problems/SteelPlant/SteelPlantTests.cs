namespace NotebookKit.Tests;

public class SteelPlantTests
{
    private const string Group = """{"name": "pipes", "size": [1, 1, 1], "hours": [4, 2, 2], "cost": [2, 22, 29]}""";
    private static readonly SteelPlant Example = SteelPlant.Example;

    /// <summary>Tight due dates, small crews and graphs that need not be trees, under every reading.</summary>
    internal static Gen<SteelPlant> Random(int works) =>
        Gen.Select(Gen.Long, Gen.Int[1, works], Gen.Int[1, 4])
            .Select(shape =>
            {
                var random = new RandomStream(shape.Item1);
                Tier Tier() => new(1 + random.Next(3), random.Next(9) / 2.0, random.Next(30) / 4.0);
                Work Work()
                {
                    int[] groups =
                    [
                        .. Enumerable.Range(1, shape.Item3).OrderBy(_ => random.NextDouble()).Take(1 + random.Next(3)),
                    ];
                    var arcs =
                        from a in groups.Index()
                        from b in groups.Skip(a.Index + 1)
                        where random.Chance(0.5)
                        select (a.Item, b);
                    return new(
                        [
                            .. Enumerable
                                .Range(1, shape.Item3)
                                .Select(k => groups.Contains(k) ? 1 + random.Next(8) / 2.0 : 0),
                        ],
                        random.Next(5),
                        5 + random.Next(20),
                        random.Next(9) / 8.0,
                        [.. arcs]
                    )
                    {
                        Shutdown = (1 + random.Next(9)) / 10.0,
                    };
                }
                return new SteelPlant(
                    Enumerable.Range(0, shape.Item3).Select(_ => new FieldGroup(Tier(), Tier(), Tier())),
                    Enumerable.Range(0, shape.Item2).Select(_ => Work())
                )
                {
                    Penalty = random.Next(8) / 2.0,
                    Weights = (WorkWeights)random.Next(2),
                    Hours = (CrewHours)random.Next(2),
                    Duration = (WorkDuration)random.Next(2),
                };
            });

    [Fact]
    public void The_bounds_are_the_published_ones()
    {
        Assert.Equal(new Point(161.39, 1321), Example.LowerBounds);
        Example.Network.LowerBounds(out double[] releases);
        Assert.Equal([68.82, 100.94, 101.73, 93.17], releases);
        Assert.Equal(160.00, (Example with { Weights = WorkWeights.Shutdown }).LowerBounds.First, 0.005);
        Assert.Equal(3197.74, (Example with { Hours = CrewHours.PerDay }).LowerBounds.Second);
        Assert.Equal(10_000, Example.Objectives[0].Scale);
    }

    [Fact]
    public void Row_8_of_table_5_has_its_worked_times()
    {
        var schedule = Example.Decode(SteelPlantPaper.Table5Lists[7])!;
        Assert.Equal(
            [
                10.86,
                31.94,
                50.94,
                75.94,
                11.94,
                22.94,
                33.94,
                48.94,
                52.94,
                56.94,
                69.94,
                82.94,
                100.94,
                11.73,
                23.94,
                41.94,
                56.94,
                67.94,
                82.94,
                84.94,
                101.94,
                59.94,
                65.94,
                74.94,
                94.94,
                119.94,
            ],
            schedule.OrderBy(o => (o.Resource, o.End)).Select(o => o.End)
        );
        Assert.Equal(new Point(254.3958, 1443.16), Example.Check(schedule).Values);
    }

    [Fact]
    public void Figure_11_has_its_worked_values()
    {
        var schedule = Example.Decode(SteelPlantPaper.Figure11)!;
        var account = Example.Account(schedule);
        Assert.Equal([228.82, 253.82, 235.82, 206.82], account.Crews.Select(crew => crew.Released));
        Assert.Equal(
            (970.9594, 503.94, new Point(6010.3594, 3243.48)),
            (account.WeightedFlowTime, account.Tardiness, Example.Check(schedule).Values)
        );
        Assert.Contains("after it is due", (Example with { DueDates = DueDates.Hard }).Check(schedule).ToString());
    }

    [Fact]
    public void Five_of_figure_11s_swaps_make_a_cycle()
    {
        var swaps = SteelPlantPaper
            .Figure11.SelectMany((list, k) => list.Zip(list.Skip(1), (a, b) => (Group: k + 1, a, b)))
            .ToArray();
        static int[][] Exchanged((int Group, int A, int B) swap) =>
            [
                .. SteelPlantPaper.Figure11.Select(
                    (list, k) =>
                        list.Select(work =>
                                k + 1 == swap.Group && (work == swap.A || work == swap.B)
                                    ? swap.A + swap.B - work
                                    : work
                            )
                            .ToArray()
                ),
            ];
        Assert.Equal(22, swaps.Length);
        Assert.Equal(
            [(1, 3, 9), (2, 9, 1), (3, 4, 5), (3, 7, 3), (3, 6, 2)],
            swaps.Where(swap => Example.Decode(Exchanged(swap)) is null)
        );
        Assert.Empty(Example.FindCycle(SteelPlantPaper.Figure11));

        int[][] lists = Exchanged((3, 3, 4));
        var cycle = Example.FindCycle(lists);
        Assert.NotEmpty(cycle);
        Assert.All(cycle.Zip(cycle.Skip(1).Append(cycle[0])), arc =>
            Assert.True(
                arc.First.Group == arc.Second.Group
                    ? lists[arc.First.Group - 1].IndexOf(arc.First.Work) + 1
                        == lists[arc.First.Group - 1].IndexOf(arc.Second.Work)
                    : arc.First.Work == arc.Second.Work
                        && Example.Works[arc.First.Work - 1].Precedence.Contains((arc.First.Group, arc.Second.Group))
            )
        );
    }

    [Fact]
    public void Costs_rise_through_the_tiers()
    {
        var plant = new SteelPlant([Example.Groups[0]], [new([700], 0, 1000, 1, [])]);
        Assert.Equal(
            new CrewCost(700, 1400, 4928, 1740, 560),
            plant
                .Account(
                    plant.Decode([
                        [1],
                    ])!
                )
                .Crews[0]
        );
        Assert.Equal((8068, 8628), (plant.LowerBounds.Second, new Mosa().Solve(plant).Front[0].Values.Second));
    }

    [Fact]
    public void Both_encodings_cost_what_the_checker_finds() =>
        Gen.Select(Random(12), Gen.Long)
            .Holds(sample => Assert.All([sample.Item1.CreateSpace(), new CrewLists(sample.Item1)], space =>
                {
                    var (plant, random) = (sample.Item1, new RandomStream(sample.Item2));
                    int[] genes = new int[space.Length];
                    space.Cross(space.Sample(random), space.Sample(random), genes, new int[space.Length], random);
                    for (int i = 0; i < 5; i++, space.Move(genes, random))
                    {
                        var (check, values) = (
                            plant.Check(space.Decode(genes)!),
                            plant.ToValues(space.Evaluate(genes))
                        );
                        Assert.Equal(Enumerable.Range(0, space.Length), genes.Order());
                        Assert.Empty(check.Faults);
                        Assert.Equal(check.Values.First, values.First, 1e-7);
                        Assert.Equal(check.Values.Second, values.Second, 1e-7);
                        Assert.True(
                            values.First >= plant.LowerBounds.First && values.Second >= plant.LowerBounds.Second
                        );
                    }
                }));

    [Fact]
    public void A_swap_finds_the_cycles_and_costs_of_a_full_evaluation() =>
        Gen.Select(Gen.OneOf(Random(12), Gen.Long.Select(seed => SteelPlant.Generate(25, seed))), Gen.Long)
            .Holds(
                sample =>
                {
                    var (full, walk, random) = (
                        new CrewLists(sample.Item1),
                        new SwapWalk(new(sample.Item1)),
                        new RandomStream(sample.Item2)
                    );
                    walk.Start(full.Sample(random));
                    foreach (
                        int at in Enumerable
                            .Range(0, 150)
                            .Select(_ => random.Next(full.Length))
                            .Where(at => !full.Network.ListStarts.Contains(at + 1))
                    )
                    {
                        int[] swapped = [.. walk.Genes];
                        (swapped[at], swapped[at + 1]) = (swapped[at + 1], swapped[at]);
                        bool made = walk.TrySwap(at);
                        Assert.Equal(full.TryEvaluate(swapped), made ? walk.Cost : null);
                        if (made && random.Chance(0.4))
                            walk.Undo();
                        Assert.Equal(full.Evaluate(walk.Genes), walk.Cost);
                    }
                },
                150
            );

    [Fact]
    public void Random_lists_reach_every_feasible_solution()
    {
        var plant = new SteelPlant(
            Example.Groups.Take(2),
            [new([1, 1], 0, 9, 1, [(1, 2)]), new([1, 1], 0, 9, 1, [(2, 1)]), new([1, 1], 0, 9, 1, [])]
        );
        var (space, random) = (new CrewLists(plant), new RandomStream(1));
        int feasible = Shops
            .Orders([1, 2, 3])
            .Sum(first => Shops.Orders([1, 2, 3]).Count(second => plant.Decode([first, second]) is not null));
        Assert.InRange(feasible, 2, 35);
        Assert.Equal(
            feasible,
            Enumerable.Range(0, 2000).DistinctBy(_ => string.Join(' ', space.Sample(random))).Count()
        );
    }

    [Fact]
    public void The_checker_finds_each_kind_of_fault()
    {
        var good = Example.Decode(SteelPlantPaper.Table5Lists[7])!;
        string Faults(Func<Operation, Operation> change) =>
            string.Join(' ', Example.Check(new(Example, good.Skip(1).Prepend(change(good[0])))).Faults);
        Assert.Contains("exactly one operation", Faults(o => o with { Resource = 1 }));
        Assert.Contains("does not last 6", Faults(o => o with { End = o.End - 1 }));
        Assert.Contains("before it is submitted", Faults(o => o with { Start = 0, End = 6 }));
        Assert.Contains("starts in group 3 before it ends in group 4", Faults(o => o with { Start = 500, End = 506 }));
        Assert.Contains("overlap", Faults(o => o with { Start = o.Start - 1, End = o.End - 1 }));
    }

    [Fact]
    public void Generated_instances_follow_the_rule_and_have_trade_offs()
    {
        var plant = SteelPlant.Generate(100);
        Assert.All(plant.Works, work =>
            Assert.Equal(
                (work.ManHours.Count(hours => hours > 0) - 1, Math.Round(24 / work.Shutdown!.Value, 2)),
                (work.Precedence.Count, Math.Round(work.Due - work.Submitted, 2))
            )
        );
        Assert.Equal(
            (1, 80, 40),
            (
                plant.Works.Max(work => work.Weight),
                plant.Groups[0].Regular.Hours,
                SteelPlant.Generate(30).Groups[0].Regular.Hours
            )
        );
        Assert.InRange(
            Enumerable
                .Range(1, 20)
                .Count(seed => new ExactSolver().Solve(SteelPlant.Generate(7, seed)).Front.Count >= 3),
            12,
            20
        );
    }

    [Fact]
    public void Json_keeps_the_data_and_the_readings() =>
        Random(4)
            .Holds(
                plant =>
                    Property.InGerman(() =>
                        Assert.Equal(plant.Fingerprint, SteelPlant.Parse(plant.ToJson()).Fingerprint)
                    ),
                50
            );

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
        Property.Refused(
            () => SteelPlant.Parse(Json("[1, 1, 1]", "[]").Replace("[4, 2, 2]", "[4, -2, 2]")),
            "Group 1 ('pipes'): overtime hours is -2"
        );
        Property.Refused(
            () => _ = SteelPlant.Parse(Json("[1, 1, 1]", "[]")) with { Weights = WorkWeights.Shutdown },
            "needs a shutdown"
        );
        Property.Refused(
            () =>
                Example.Decode([
                    [3, 4],
                    [1],
                    [1],
                    [1],
                ]),
            "group 1",
            "3 4 5 9"
        );
    }

    private static string Json(string hours, string arcs) =>
        $$"""{"groups": [{{Group}}, {{Group}}, {{Group}}], "works": [{"name": "pump", "manHours": {{hours}}, "submitted": 0, "due": 9, "weight": 1, "precedence": {{arcs}}}]}""";
}
