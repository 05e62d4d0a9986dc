namespace NotebookKit;

/// <summary>The checks of a steel plant's data.</summary>
internal static class SteelPlantValidation
{
    public const int MostGroups = 100;

    /// <summary>In the order of <see cref="FieldGroup.Tiers"/>.</summary>
    public static readonly string[] TierNames = ["regular", "overtime", "contract"];

    public static void Validate(IReadOnlyList<FieldGroup> groups, IReadOnlyList<Work> works)
    {
        Require.Range(groups.Count, 1, MostGroups, "the number of groups");
        Require.Range(works.Count, 1, Limits.MostOperations / groups.Count, "the number of works");
        Require.Each("groups", groups, ValidateGroup);
        Require.Each("works", works, (work, index) => ValidateWork(work, index, groups));
    }

    public static void RequireShutdowns(IReadOnlyList<Work> works)
    {
        if (works.Any(work => work.Shutdown is null) || works.All(work => work.Shutdown == 0))
        {
            throw new BadInputException(
                "weights is shutdown, so every work needs a shutdown, and one must be above 0. "
                    + "Add them, or use the given weights."
            );
        }
    }

    private static void ValidateGroup(FieldGroup group, int index)
    {
        foreach (var (tier, tierName) in group.Tiers.Zip(TierNames))
        {
            string place = $"{Names.Place("Group", index, group.Name)}: {tierName}";
            Require.Amount(tier.Size, $"{place} size");
            Require.Amount(tier.Hours, $"{place} hours");
            Require.Amount(tier.Cost, $"{place} cost");
        }
    }

    private static void ValidateWork(Work work, int index, IReadOnlyList<FieldGroup> groups)
    {
        string place = Names.Place("Work", index, work.Name);
        if (work.ManHours.Count != groups.Count)
        {
            throw new BadInputException(
                $"{place} has {work.ManHours.Count} manHours, but there are {groups.Count} groups. "
                    + "Give one for each, with 0 for a group that it does not need."
            );
        }
        foreach (var (group, hours) in work.ManHours.Index())
            Require.Amount(hours, $"{place}: manHours of {Names.Place("group", group, groups[group].Name)}");
        Require.Amount(work.Submitted, $"{place}: submitted");
        Require.Amount(work.Due, $"{place}: due");
        Require.Amount(work.Weight, $"{place}: weight");
        Require.Amount(work.Shutdown ?? 0, $"{place}: shutdown");
        if (work.ManHours.All(IsNone))
            throw new BadInputException($"{place} needs no group. Give it some manHours, or remove it.");

        ValidateArcs(work, place, groups);
    }

    private static void ValidateArcs(Work work, string place, IReadOnlyList<FieldGroup> groups)
    {
        foreach (var (before, after) in work.Precedence)
        {
            string? fault = FaultOfEnd(before, work, groups) ?? FaultOfEnd(after, work, groups);
            if (fault is not null)
                throw new BadInputException(Invariant($"{place}: the arc {before}→{after} names {fault}"));
        }

        // Groups count from 1, so node 0 has no arcs.
        IEnumerable<int> Before(int group) =>
            work.Precedence.Where(arc => arc.After == group).Select(arc => arc.Before);
        var cycle = Cycles.Find(groups.Count + 1, Before);
        if (cycle.Count > 0)
        {
            string path = string.Join('→', cycle.Append(cycle[0]));
            throw new BadInputException($"{place}: its precedence has the cycle {path}. Remove one of those arcs.");
        }
    }

    private static string? FaultOfEnd(int group, Work work, IReadOnlyList<FieldGroup> groups)
    {
        if (group < 1 || group > groups.Count)
            return Invariant($"group {group}, but the groups are 1 to {groups.Count}.");
        if (!IsNone(work.ManHours[group - 1]))
            return null;
        string named = Names.Place("group", group - 1, groups[group - 1].Name);
        return $"{named}, which the work does not need. Remove the arc, or give that group manHours.";
    }

    /// <summary>As a decimal, which is how they are scaled, hours too small to count are 0.</summary>
    private static bool IsNone(double hours) => (decimal)hours == 0;
}
