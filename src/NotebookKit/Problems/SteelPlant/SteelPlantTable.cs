using static NotebookKit.SteelPlantValidation;

namespace NotebookKit;

/// <summary>
/// A steel plant as a table: a row for each work and each group that it needs. The column <c>after</c> lists the
/// groups that must finish the work first.
/// </summary>
internal static class SteelPlantTable
{
    private static readonly string[] TierColumns =
    [
        .. TierNames.SelectMany(tier => new[] { $"{tier} size", $"{tier} hours", $"{tier} cost" }),
    ];

    private static readonly TableColumn[] Columns =
    [
        TableColumn.Needed("work", "job"),
        TableColumn.Optional("name", "work name"),
        TableColumn.Needed("group", "field group", "crew"),
        TableColumn.Optional("group name"),
        TableColumn.Needed("man hours", "hours"),
        TableColumn.Optional("after", "predecessors"),
        TableColumn.Needed("submitted", "release"),
        TableColumn.Needed("due", "due date"),
        TableColumn.Needed("weight"),
        TableColumn.Optional("shutdown"),
        .. TierColumns.Select(name => TableColumn.Needed(name)),
    ];

    public static TableForm<SteelPlant> Form { get; } = new(Columns, Read, Write);

    private static SteelPlant Read(InstanceTable table)
    {
        var works = table.Jobs("work", "name", list: "works");
        var groups = table.Resources("group", "group name");
        if (groups.Count > MostGroups)
            throw groups[^1].Fault("group", $"there are {groups.Count} groups, but the limit is {MostGroups}.");
        if (!table.Has("after"))
            table.Note("The file has no column 'after', so a work's groups may all start at once.");

        var visits = Visits.ToSome(works, groups, "group");
        return new(groups.Select(ReadGroup), works.Zip(visits, (work, rows) => ReadWork(work, rows, groups)));
    }

    private static FieldGroup ReadGroup(RowGroup group)
    {
        Tier ReadTier(string tier) =>
            new(group.Whole($"{tier} size"), group.Amount($"{tier} hours"), group.Amount($"{tier} cost"));
        return new(ReadTier("regular"), ReadTier("overtime"), ReadTier("contract"), group.Name);
    }

    private static Work ReadWork(RowGroup work, RowGroup?[] visits, IReadOnlyList<RowGroup> groups)
    {
        IEnumerable<(int, int)> ArcsInto(RowGroup? visit, int group) =>
            visit is null ? [] : Predecessors(visit, groups).Select(before => (before, group + 1));

        return new(
            [.. visits.Select(visit => visit?.Amount("man hours") ?? 0)],
            work.Amount("submitted"),
            work.Amount("due"),
            work.Amount("weight"),
            [.. visits.SelectMany(ArcsInto)]
        )
        {
            Name = work.Name,
            Shutdown = work.OptionalAmount("shutdown"),
        };
    }

    /// <summary>
    /// The groups in a row's <c>after</c>, from 1. A name may hold a separator, so it is tried whole first.
    /// </summary>
    private static IEnumerable<int> Predecessors(RowGroup visit, IReadOnlyList<RowGroup> groups)
    {
        const StringSplitOptions tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string[] SplitUnlessKnown(string text, char[] separators) =>
            NumberOf(text, groups) is null ? text.Split(separators, tidy) : [text];

        string[] parts = SplitUnlessKnown(visit.OptionalText("after") ?? "", [',', ';', '|', '+']);
        foreach (string key in parts.SelectMany(part => SplitUnlessKnown(part, [' '])))
        {
            if (NumberOf(key, groups) is not { } number)
                throw visit.Fault("after", Names.Unknown("group", key, groups.Select(group => group.Key)).Message);
            yield return number;
        }
    }

    /// <summary>A frame writes group 2 as 2.0 in a column that has empty cells.</summary>
    private static int? NumberOf(string key, IReadOnlyList<RowGroup> groups)
    {
        bool Is(string? name) => name is not null && RowKeys.Comparer.Equals(key, name);
        foreach (var (index, group) in groups.Index())
        {
            if (Is(group.Key) || Is(group.Name) || key == $"{group.Key}.0")
                return index + 1;
        }
        return null;
    }

    /// <summary>The first work has a row for every group, which holds that group's data.</summary>
    private static IEnumerable<(string, object?)[]> Write(SteelPlant plant)
    {
        foreach (var (index, work) in plant.Works.Index())
        {
            bool isFirst = index == 0;
            foreach (var (k, group) in plant.Groups.Index())
            {
                if (!isFirst && work.ManHours[k] == 0)
                    continue;
                var predecessors = work.Precedence.Where(arc => arc.After == k + 1).Select(arc => arc.Before);
                var tiers = group.Tiers.SelectMany(tier => new object[] { tier.Size, tier.Hours, tier.Cost });
                yield return
                [
                    ("work", index + 1),
                    ("name", work.Name),
                    ("group", k + 1),
                    ("group name", group.Name),
                    ("man hours", work.ManHours[k]),
                    ("after", string.Join(' ', predecessors)),
                    ("submitted", work.Submitted),
                    ("due", work.Due),
                    ("weight", work.Weight),
                    ("shutdown", work.Shutdown),
                    .. TierColumns.Zip(tiers, (column, value) => (column, isFirst ? value : null)),
                ];
            }
        }
    }
}
