namespace NotebookKit;

/// <summary>A steel plant's JSON form, and the checks of its data.</summary>
internal static class SteelPlantInput
{
    public const int MostGroups = 100;

    public static SteelPlant Read(string json, string name) =>
        InstanceJson.Read(json, name, "steel-plant", ["groups", "works"], root => new SteelPlant(
            root["groups"]
                .Items()
                .Select(group =>
                {
                    group.Only("name", "size", "hours", "cost");
                    Tier Tier(int i) =>
                        new(
                            group["size"].Items(3)[i].Whole(),
                            group["hours"].Items(3)[i].Number(),
                            group["cost"].Items(3)[i].Number()
                        );
                    return new FieldGroup(Tier(0), Tier(1), Tier(2), group.Optional("name")?.Text());
                }),
            from work in root["works"]
                .Items()
                .Select(work => work.Only("name", "manHours", "submitted", "due", "weight", "shutdown", "precedence"))
            let arcs = (work.Optional("precedence")?.Items() ?? []).Select(arc =>
                (arc.Items(2)[0].Whole(), arc.Items(2)[1].Whole())
            )
            select new Work(
                work["manHours"].Numbers(),
                work["submitted"].Number(),
                work["due"].Number(),
                work["weight"].Number(),
                [.. arcs]
            )
            {
                Name = work.Optional("name")?.Text(),
                Shutdown = work.Optional("shutdown")?.Number(),
            }
        ));

    public static string Write(SteelPlant plant) =>
        InstanceJson.Write(
            plant,
            new
            {
                Groups = plant.Groups.Select(g => new
                {
                    g.Name,
                    Size = g.Tiers.Select(t => t.Size),
                    Hours = g.Tiers.Select(t => t.Hours),
                    Cost = g.Tiers.Select(t => t.Cost),
                }),
                Works = plant.Works.Select(w => new
                {
                    w.Name,
                    w.ManHours,
                    w.Submitted,
                    w.Due,
                    w.Weight,
                    w.Shutdown,
                    Precedence = w.Precedence.Select(arc => new[] { arc.Before, arc.After }),
                }),
            }
        );

    public static void Validate(IReadOnlyList<FieldGroup> groups, IReadOnlyList<Work> works)
    {
        Require.Range(groups.Count, 1, MostGroups, "the number of groups");
        Require.Range(works.Count, 1, 1_000_000 / groups.Count, "the number of works");
        Require.Each("groups", groups, (group, k) =>
        {
            foreach (var (tier, kind) in group.Tiers.Zip(["regular", "overtime", "contract"]))
            {
                foreach (
                    var (value, field) in new[] { (tier.Size, "size"), (tier.Hours, "hours"), (tier.Cost, "cost") }
                )
                {
                    Require.Amount(value, $"{Names.Place("Group", k, group.Name)}: {kind} {field}");
                }
            }
        });
        Require.Each("works", works, (work, m) => Validate(work, Names.Place("Work", m, work.Name), groups));
    }

    /// <summary>A cycle among the nodes, given each one's predecessors, or none.</summary>
    public static List<int> Cycle(int nodes, Func<int, IEnumerable<int>> before)
    {
        // Peeling off the nodes that have no predecessor leaves only those on or after a cycle, so walking backwards must close one.
        var after = Enumerable
            .Range(0, nodes)
            .SelectMany(node => before(node).Select(earlier => (earlier, node)))
            .ToLookup(arc => arc.earlier, arc => arc.node);
        int[] waiting = [.. Enumerable.Range(0, nodes).Select(node => before(node).Count())];
        var free = new Stack<int>(Enumerable.Range(0, nodes).Where(node => waiting[node] == 0));
        while (free.TryPop(out int node))
        {
            foreach (int later in after[node].Where(later => --waiting[later] == 0))
                free.Push(later);
        }
        var (walk, seen, at) = (new List<int>(), new HashSet<int>(), Array.FindIndex(waiting, count => count > 0));
        for (; at >= 0 && seen.Add(at); at = before(at).First(earlier => waiting[earlier] > 0))
            walk.Add(at);
        return at < 0 ? [] : [at, .. walk[(walk.IndexOf(at) + 1)..].AsEnumerable().Reverse()];
    }

    private static void Validate(Work work, string place, IReadOnlyList<FieldGroup> groups)
    {
        if (work.ManHours.Count != groups.Count)
        {
            throw new BadInputException(
                $"{place} has {work.ManHours.Count} manHours, but there are {groups.Count} groups. Give one for each, with 0 for a group that it does not need."
            );
        }

        foreach (var (k, hours) in work.ManHours.Index())
            Require.Amount(hours, $"{place}: manHours of {Names.Place("group", k, groups[k].Name)}");
        foreach (
            var (value, field) in new[]
            {
                (work.Submitted, "submitted"),
                (work.Due, "due"),
                (work.Weight, "weight"),
                (work.Shutdown ?? 0, "shutdown"),
            }
        )
        {
            Require.Amount(value, $"{place}: {field}");
        }

        if (work.ManHours.All(hours => (decimal)hours == 0))
            throw new BadInputException($"{place} needs no group. Give it some manHours, or remove it.");
        foreach (var (before, after) in work.Precedence)
        {
            foreach (
                int group in new[] { before, after }.Where(group =>
                    group < 1 || group > groups.Count || (decimal)work.ManHours[group - 1] == 0
                )
            )
            {
                throw new BadInputException(
                    Invariant($"{place}: the arc {before}→{after} names ")
                        + (
                            group < 1 || group > groups.Count
                                ? Invariant($"group {group}, but the groups are 1 to {groups.Count}.")
                                : $"{Names.Place("group", group - 1, groups[group - 1].Name)}, which the work does not need. Remove the arc, or give that group manHours."
                        )
                );
            }
        }
        if (
            Cycle(groups.Count + 1, group => work.Precedence.Where(arc => arc.After == group).Select(arc => arc.Before))
            is [var first, ..] cycle
        )
        {
            throw new BadInputException(
                $"{place}: its precedence has the cycle {string.Join('→', cycle.Append(first))}. Remove one of those arcs."
            );
        }
    }
}
