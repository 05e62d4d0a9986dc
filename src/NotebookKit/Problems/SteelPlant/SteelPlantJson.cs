namespace NotebookKit;

/// <summary>A steel plant as JSON. A group's sizes, hours and costs are each a list by tier.</summary>
internal static class SteelPlantJson
{
    private const int Tiers = 3;

    public static JsonForm<SteelPlant> Form { get; } = new(["groups", "works"], Read);

    public static string Write(SteelPlant plant)
    {
        var groups = plant.Groups.Select(group => new
        {
            group.Name,
            Size = group.Tiers.Select(tier => tier.Size),
            Hours = group.Tiers.Select(tier => tier.Hours),
            Cost = group.Tiers.Select(tier => tier.Cost),
        });
        var works = plant.Works.Select(work => new
        {
            work.Name,
            work.ManHours,
            work.Submitted,
            work.Due,
            work.Weight,
            work.Shutdown,
            Precedence = work.Precedence.Select(arc => new[] { arc.Before, arc.After }),
        });
        return InstanceJson.Write(plant, new { groups, works });
    }

    private static SteelPlant Read(JsonInput root) =>
        new(root["groups"].Items().Select(ReadGroup), root["works"].Items().Select(ReadWork));

    private static FieldGroup ReadGroup(JsonInput group)
    {
        group.Only("name", "size", "hours", "cost");
        var sizes = group["size"].Items(Tiers);
        var hours = group["hours"].Items(Tiers);
        var costs = group["cost"].Items(Tiers);
        Tier ReadTier(int tier) => new(sizes[tier].Whole(), hours[tier].Number(), costs[tier].Number());
        return new(ReadTier(0), ReadTier(1), ReadTier(2), group.Optional("name")?.Text());
    }

    private static Work ReadWork(JsonInput work)
    {
        work.Only("name", "manHours", "submitted", "due", "weight", "shutdown", "precedence");
        var arcs = work.Optional("precedence")?.Items() ?? [];
        return new(
            work["manHours"].Numbers(),
            work["submitted"].Number(),
            work["due"].Number(),
            work["weight"].Number(),
            [.. arcs.Select(ReadArc)]
        )
        {
            Name = work.Optional("name")?.Text(),
            Shutdown = work.Optional("shutdown")?.Number(),
        };
    }

    private static (int Before, int After) ReadArc(JsonInput arc)
    {
        var ends = arc.Items(2);
        return (ends[0].Whole(), ends[1].Whole());
    }
}
