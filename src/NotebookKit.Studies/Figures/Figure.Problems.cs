namespace NotebookKit.Studies;

// The figures that belong to one problem.
public sealed partial record Figure
{
    /// <summary>A kiln's schedule as firings and cars, coloured by each job's satisfaction.</summary>
    public static Figure Firings(Schedule? schedule)
    {
        var kiln = ProblemOf<Kiln>(schedule, "kiln");
        var firings = schedule!.OrderBy(o => o.End).ThenBy(o => o.Unit).Chunk(kiln.CarsPerFiring).ToArray();
        T[][] Grid<T>(Func<Operation, T> cell, T empty) =>
            [
                .. firings[0]
                    .Select(
                        (_, car) => firings.Select(firing => car < firing.Length ? cell(firing[car]) : empty).ToArray()
                    ),
            ];
        var cells = new Cells("satisfaction", Grid(o => kiln.Satisfaction(o.Job, o.End), double.NaN))
        {
            Range = (0, 1),
            Texts = Grid(
                o =>
                    $"{(firings.Length > 10 ? o.Job : kiln.JobName(o.Job))}{(kiln.Satisfaction(o.Job, o.End) is < 1 and var grade ? Invariant($"\n{grade:0.00}") : "")}",
                ""
            ),
        };
        return new(
            $"The firings of {kiln.Name}",
            new("firing", [.. firings.Select((_, i) => $"{i + 1}")]),
            new("", [.. firings[0].Select((_, car) => kiln.ResourceName(1, car + 1))]),
            [cells]
        );
    }

    /// <summary>The precedence graph of a work, counted from 1, with each group's hours.</summary>
    public static Figure Precedence(SteelPlant plant, int work)
    {
        var (hours, _, _, _, arcs) = plant.Works[Require.Range(work, 1, plant.Works.Count, nameof(work)) - 1];
        List<int> groups = [.. Enumerable.Range(1, hours.Count).Where(group => hours[group - 1] > 0)];
        int[] depth = new int[hours.Count + 1];
        foreach (var (before, after) in groups.SelectMany(_ => arcs))
            depth[after] = Math.Max(depth[after], depth[before] + 1);
        static double Spread(int index, int count) => count == 1 ? 0.5 : index / (count - 1.0);
        var nodes =
            from node in groups
            let column = groups.FindAll(other => depth[other] == depth[node])
            select (
                new Point(Spread(depth[node], depth.Max() + 1), 1 - Spread(column.IndexOf(node), column.Count)),
                Invariant($"{plant.ResourceName(node, 1)}\n{hours[node - 1]} h"),
                Palette.Tint(node - 1)
            );
        return new(
            $"{plant.JobName(work)}: who must finish before whom",
            Diagram.Axis,
            Diagram.Axis,
            [
                new Diagram(
                    [.. nodes],
                    [.. arcs.Select(arc => (groups.IndexOf(arc.Before), groups.IndexOf(arc.After), Palette.Ink))]
                ),
            ]
        )
        {
            Height = 360,
        };
    }

    /// <summary>A cycle that these lists of works form with the precedence arcs. Arrows within a group's list are red.</summary>
    public static Figure Cycle(SteelPlant plant, IEnumerable<IEnumerable<int>> lists)
    {
        var cycle = plant.FindCycle(lists) is { Count: > 0 } found
            ? found
            : throw new BadInputException("These lists form no cycle. Draw their schedule with Figure.Gantt.");
        var nodes = cycle.Select(
            (op, i) =>
                (
                    new Point(
                        0.5 - 0.5 * double.CosPi(2.0 * i / cycle.Count),
                        0.5 + 0.5 * double.SinPi(2.0 * i / cycle.Count)
                    ),
                    $"{plant.JobName(op.Work)}\n{plant.ResourceName(op.Group, 1)}",
                    Palette.Tint(op.Work - 1)
                )
        );
        var arrows = cycle.Select(
            (op, i) =>
                (
                    i,
                    (i + 1) % cycle.Count,
                    cycle[(i + 1) % cycle.Count].Group == op.Group ? Palette.Colour(5) : Palette.Ink
                )
        );
        return new(
            "A cycle: each waits for the one before (red: a group's list; black: a work's own arc)",
            Diagram.Axis,
            Diagram.Axis,
            [new Diagram([.. nodes], [.. arrows])]
        )
        {
            Height = 360,
        };
    }

    /// <summary>Each field group's cost in a steel plant's schedule, by tier.</summary>
    public static Figure CrewCosts(Schedule? schedule)
    {
        var plant = ProblemOf<SteelPlant>(schedule, "steel plant");
        double[][] costs =
        [
            .. plant
                .Account(schedule!)
                .Crews.Select(crew => new[] { crew.Regular, crew.Overtime, crew.Contract, crew.Penalty }),
        ];
        var tiers = ((string[])["regular", "overtime", "contract", "penalty"]).Select(
            (name, tier) =>
                new Spans(
                    [
                        .. costs
                            .Index()
                            .Where(crew => crew.Item[tier] > 0)
                            .Select(crew => new Spans.Item(
                                crew.Index,
                                crew.Item[..tier].Sum(),
                                crew.Item[..(tier + 1)].Sum(),
                                Palette.Tint(tier),
                                Table.Format(crew.Item[tier], 3),
                                $"{plant.ResourceName(crew.Index + 1, 1)}\n{name}: {Table.Format(crew.Item[tier], 8)}"
                            )),
                    ],
                    name
                )
        );
        return new(
            $"Crew costs of {plant.Name}",
            new("cost"),
            new("", [.. costs.Select((_, k) => plant.ResourceName(k + 1, 1))]),
            tiers.Where(bars => bars.Items.Count > 0)
        );
    }

    private static T ProblemOf<T>(Schedule? schedule, string kind)
        where T : Problem =>
        schedule?.Problem as T
        ?? throw new BadInputException($"This figure needs the schedule of a {kind}. Figure.Gantt draws any other.");
}
