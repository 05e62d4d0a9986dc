namespace NotebookKit.Studies;

/// <summary>A steel plant as a table: a row for each work and each group that it needs. <c>after</c> lists the groups that must finish the work first.</summary>
internal static class SteelPlantTable
{
    private static readonly string[] Tiers = ["regular", "overtime", "contract"],
        Facts = ["size", "hours", "cost"];

    public static readonly Form.Column[] Columns =
    [
        new(true, "work", "job"),
        new(false, "name", "work name"),
        new(true, "group", "field group", "crew"),
        new(false, "group name"),
        new(true, "man hours", "hours"),
        new(false, "after", "predecessors"),
        new(true, "submitted", "release"),
        new(true, "due", "due date"),
        new(true, "weight"),
        new(false, "shutdown"),
        .. from tier in Tiers from fact in Facts select new Form.Column(true, $"{tier} {fact}"),
    ];

    public static Problem Read(Form form)
    {
        var (works, groups) = (form.Items("work", "name", "works"), form.Items("group", "group name"));
        if (groups.Length > SteelPlantInput.MostGroups)
        {
            throw groups[^1]
                .Rows[0]
                .Fault(
                    form["group"],
                    $"there are {groups.Length} groups, but the limit is {SteelPlantInput.MostGroups}."
                );
        }

        IEnumerable<int> Before(Sheet.Row row)
        {
            int Find(string key) =>
                1
                + Array.FindIndex(groups, group =>
                    key.Equals(group.Key, StringComparison.OrdinalIgnoreCase)
                    || key.Equals(group.Name, StringComparison.OrdinalIgnoreCase)
                    || key == $"{group.Key}.0"
                );
            string text = row.Text(form["after"]);
            return from part in Find(text) > 0
                    ? [text]
                    : text.Split(
                        [',', ';', '|', '+'],
                        StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
                    )
                from key in Find(part) > 0 ? [part] : part.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                select Find(key) is > 0 and var found
                    ? found
                    : throw row.Fault(
                        form["after"],
                        Names.Unknown("group", key, groups.Select(known => known.Key)).Message
                    );
        }
        Tier Tier(Form.Entry group, string tier) =>
            new(
                form.Needed(group.Rows, $"{tier} size", Form.Whole),
                form.Needed(group.Rows, $"{tier} hours", Form.Amount),
                form.Needed(group.Rows, $"{tier} cost", Form.Amount)
            );
        if (form["after"] < 0)
            form.Notes.Add("The file has no column 'after', so a work's groups may all start at once.");
        return new SteelPlant(
            groups.Select(group => new FieldGroup(
                Tier(group, Tiers[0]),
                Tier(group, Tiers[1]),
                Tier(group, Tiers[2]),
                group.Name
            )),
            works.Zip(form.Cross(works, groups, "group", complete: false), (work, rows) =>
                new Work(
                    [.. rows.Select(row => row is { } given ? Form.Amount(given, form.Need("man hours")) : 0)],
                    form.Needed(work.Rows, "submitted", Form.Amount),
                    form.Needed(work.Rows, "due", Form.Amount),
                    form.Needed(work.Rows, "weight", Form.Amount),
                    [
                        .. rows.SelectMany(
                            (row, k) => row is { } given ? Before(given).Select(before => (before, k + 1)) : []
                        ),
                    ]
                )
                {
                    Name = work.Name,
                    Shutdown = form.One(work.Rows, "shutdown", Form.Amount),
                }
            )
        );
    }

    /// <summary>The first work has a row for every group, which holds that group's data.</summary>
    public static IEnumerable<(string, object?)[]> Write(SteelPlant plant) =>
        from work in plant.Works.Index()
        from crew in plant.Groups.Index()
        where work.Index == 0 || work.Item.ManHours[crew.Index] > 0
        let own = crew
            .Item.Tiers.SelectMany(tier => new object[] { tier.Size, tier.Hours, tier.Cost })
            .Zip(Columns[^9..], (value, column) => (column.Names[0], work.Index == 0 ? value : null))
        select ((string, object?)[])
            [
                ("work", work.Index + 1),
                ("name", work.Item.Name),
                ("group", crew.Index + 1),
                ("group name", crew.Item.Name),
                ("man hours", work.Item.ManHours[crew.Index]),
                (
                    "after",
                    string.Join(
                        ' ',
                        work.Item.Precedence.Where(arc => arc.After == crew.Index + 1).Select(arc => arc.Before)
                    )
                ),
                ("submitted", work.Item.Submitted),
                ("due", work.Item.Due),
                ("weight", work.Item.Weight),
                ("shutdown", work.Item.Shutdown),
                .. own,
            ];
}
