using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>An experiment as JSON, with the fronts made elsewhere that its comparison takes in. Every name and value is checked before any run starts.</summary>
internal sealed record ExperimentFile(Experiment Experiment, Run[] External)
{
    private const int Version = 1;

    public static ExperimentFile Load(string path) => TextFile.Read(path, text =>
        {
            var root = JsonInput.Parse(text);
            if (root.Optional("format") is { } format && format.Whole() > Version)
                throw format.Bad($"at most {Version} in this release. Update NotebookKit");
            root.Only(
                "format",
                "problem",
                "instances",
                "set",
                "solvers",
                "external",
                "runs",
                "seed",
                "evaluations",
                "iterations",
                "seconds"
            );
            string kind = root["problem"].Text();
            root["problem"].Placing(() => Catalogue.RequireKind(kind));
            // Files are looked for beside the experiment first, so that it runs from any folder.
            string Beside(JsonInput name) =>
                Path.Combine(Path.GetDirectoryName(path) ?? "", name.Text()) is var near
                && File.Exists(InstanceFile.Split(near).File)
                    ? near
                    : name.Text();
            long seed = root.Optional("seed") is { } given
                ? given.Placing(() => (long)Settings.Parse("seed", given.Setting, typeof(long))!)
                : 1;

            Problem[] instances =
            [
                .. from name in Some(root["instances"])
                let place = Beside(name)
                select name.Placing(() => Catalogue.Problem(kind, place)),
            ];
            var problems = root.Optional("set") is { } set ? Swept(instances, set, seed) : instances;
            var solvers = Some(root["solvers"]).SelectMany(entry => SolversOf(entry, instances[0], seed));
            var experiment = new Experiment(problems, solvers)
            {
                Seed = seed,
                Budget = BudgetOf(root),
                Store = null,
            };
            if (root.Optional("runs") is { } runs && runs.Whole() is var count)
                experiment = runs.Placing(() => experiment with { Runs = count });
            _ = new Plan(experiment);

            var external = (root.Optional("external")?.Items() ?? [])
                .Select(entry => entry.Only("file", "instance", "label"))
                .SelectMany(entry =>
                {
                    var (file, label, name, labels) = (
                        Beside(entry["file"]),
                        entry.Optional("label")?.Text(),
                        entry["instance"].Text(),
                        Labels.Of(experiment.Problems)
                    );
                    return entry.Placing(() =>
                        PointsFile.LoadRuns(file, Names.Find("instance", name, labels, known => known.Value).Key, label)
                    );
                });
            return new ExperimentFile(experiment, [.. external]);
        });

    private static JsonInput[] Some(JsonInput list) =>
        list.Items() is { Length: > 0 } items ? items : throw list.Bad("a list of at least one");

    private static Budget? BudgetOf(JsonInput root) =>
        Enum.GetValues<BudgetUnit>().Where(unit => root.Optional(Names.Kebab(unit)) is not null).ToArray() switch
        {
            [] => null,
            [var unit] => BudgetOf(unit, root[Names.Kebab(unit)]),
            var units => throw root[Names.Kebab(units[^1])]
                .Fault("give only one of evaluations, iterations and seconds."),
        };

    private static Budget BudgetOf(BudgetUnit unit, JsonInput value)
    {
        double amount = value.Number();
        return unit == BudgetUnit.Seconds || double.IsInteger(amount)
            ? value.Placing(() => Budget.Of(unit, amount))
            : throw value.Bad("a whole number");
    }

    private static IReadOnlyList<Solver> SolversOf(JsonInput entry, Problem problem, long seed)
    {
        bool plain = entry.Value.ValueKind == System.Text.Json.JsonValueKind.String;
        string name = (plain ? entry : entry["name"]).Text();
        var solver = entry.Placing(() => Catalogue.Solver(name, problem));
        return plain
            ? [solver]
            : Swept(
                [entry.Optional("label") is { } label ? solver with { Label = label.Text() } : solver],
                entry,
                seed,
                "name",
                "label"
            );
    }

    /// <summary>A single value is set, a list is swept, and <c>{"from", "to"}</c> is a range for <c>"samples"</c>.</summary>
    private static IReadOnlyList<T> Swept<T>(T[] starts, JsonInput settings, long seed, params string[] reserved)
        where T : class
    {
        var fields = settings
            .Fields()
            .Where(field => !reserved.Append("samples").Any(name => Names.Same(name, field.Name)))
            .ToArray();
        bool IsRange(JsonInput value) => value.Value.ValueKind == System.Text.Json.JsonValueKind.Object;
        foreach (var (name, value) in fields.Where(field => !field.Value.IsList && !IsRange(field.Value)))
        {
            string text = (settings.Optional(name) ?? value).Setting;
            starts = value.Placing(() => Array.ConvertAll(starts, start => Settings.With(start, name, text)));
        }
        var sweep = Sweep.Of(starts.AsEnumerable());
        foreach (var (name, value) in fields.Where(field => field.Value.IsList || IsRange(field.Value)))
        {
            if (value.IsList && value.Items().Select(level => level.Setting).ToArray() is var levels)
            {
                sweep = value.Placing(() => sweep.Over(name, levels));
            }
            else if (
                (
                    value.Only("from", "to", "log")["from"].Number(),
                    value["to"].Number(),
                    value.Optional("log")?.Setting ?? "false"
                )
                is var (from, to, log)
            )
            {
                sweep = value.Placing(() =>
                    sweep.Between(name, from, to, (bool)Settings.Parse("log", log, typeof(bool))!)
                );
            }
        }
        int? samples = settings.Optional("samples")?.Whole();
        return settings.Placing(() => samples is { } count ? sweep.Sample(count, seed) : [.. sweep]);
    }
}
