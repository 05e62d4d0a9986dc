namespace NotebookKit.Studies;

/// <summary>Each field group's cost in a steel plant's schedule, as a bar with a part for each tier.</summary>
internal static class CrewCostChart
{
    private static readonly (string Name, Func<CrewCost, double> Cost)[] Tiers =
    [
        ("regular", crew => crew.Regular),
        ("overtime", crew => crew.Overtime),
        ("contract", crew => crew.Contract),
        ("penalty", crew => crew.Penalty),
    ];

    public static Figure Of(Schedule? schedule)
    {
        var plant = ChartInput.ProblemOf<SteelPlant>(schedule, "steel plant");
        var crews = plant.Account(schedule).Crews;
        string[] groups = [.. crews.Select((_, index) => plant.ResourceName(index + 1, 1))];

        var layers = new List<Spans>();
        double[] totals = new double[crews.Count];
        foreach (var (style, tier) in Tiers.Index())
        {
            var bars = new List<Spans.Bar>();
            foreach (var (lane, cost) in crews.Select(tier.Cost).Index())
            {
                double start = totals[lane];
                totals[lane] += cost;
                string hover = $"{groups[lane]}\n{tier.Name}: {Table.Format(cost, 8)}";
                if (cost > 0)
                    bars.Add(new(lane, start, totals[lane], Palette.Tint(style), Table.Format(cost, 3), hover));
            }
            if (bars.Count > 0)
                layers.Add(new(bars, tier.Name));
        }
        return new($"Crew costs of {plant.Name}", new Axis("cost"), new Axis("", groups), layers);
    }
}
