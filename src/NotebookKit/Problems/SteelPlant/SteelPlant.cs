using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Where the weights of works come from.</summary>
public enum WorkWeights
{
    /// <summary>Each work's own weight. The paper's Table 5 needs this.</summary>
    Given,

    /// <summary>Its shutdown over the largest shutdown, as the paper defines a weight.</summary>
    Shutdown,
}

/// <summary>The hours that each person offers.</summary>
public enum CrewHours
{
    /// <summary>Each tier's own hours, over the whole horizon.</summary>
    PerHorizon,

    /// <summary>One day's, as the paper's Table 2 prints them: 8 regular, 4 overtime and 4 contract.</summary>
    PerDay,
}

/// <summary>How long an operation lasts.</summary>
public enum WorkDuration
{
    /// <summary>As long as its man-hours. The paper's Table 5 needs this.</summary>
    Undivided,

    /// <summary>Its man-hours over the group's regular size.</summary>
    Divided,
}

/// <summary>What a due date means.</summary>
public enum DueDates
{
    /// <summary>Lateness is penalised in the first objective.</summary>
    Penalty,

    /// <summary>A late schedule is infeasible, and is never returned.</summary>
    Hard,
}

/// <summary>
/// Maintenance workforce scheduling (Safaei, Banjevic and Jardine, 2008): weighted flow time and workforce cost,
/// each with its penalty, are minimised.
/// </summary>
public sealed record SteelPlant : Problem
{
    // Kept outside the record, so that a copy with another reading never inherits it.
    private static readonly ConditionalWeakTable<SteelPlant, Network> Compiled = [];

    /// <summary>Checks and copies the groups and works.</summary>
    public SteelPlant(IEnumerable<FieldGroup> groups, IEnumerable<Work> works)
    {
        (Groups, Works) = (
            [.. groups],
            [
                .. works.Select(work =>
                    work with
                    {
                        ManHours = [.. work.ManHours],
                        Precedence = [.. work.Precedence.Distinct()],
                    }
                ),
            ]
        );
        SteelPlantInput.Validate(Groups, Works);
        // This refuses numbers too fine to compare. It is not kept, since an initialiser may yet change a reading.
        _ = new Network(this);
    }

    /// <summary>The paper's ten works. The arcs of works 6–10 are inferred from its results, since they are unreadable in our copy.</summary>
    public static SteelPlant Example { get; } = Parse(TextFile.Embedded("steel-plant/paper"));

    /// <summary>The field groups.</summary>
    public IReadOnlyList<FieldGroup> Groups { get; }

    /// <summary>The works.</summary>
    public IReadOnlyList<Work> Works { get; }

    /// <summary>The paper's λ: the penalty for an hour of lateness, and for an hour beyond a group's capacity.</summary>
    public double Penalty
    {
        get;
        init => field = Require.Range(value, 0, 1e9);
    } = 10;

    /// <summary>The reading of the weights.</summary>
    public WorkWeights Weights
    {
        get;
        init =>
            field =
                value == WorkWeights.Shutdown
                && (Works.Any(work => work.Shutdown is null) || Works.All(work => work.Shutdown == 0))
                    ? throw new BadInputException(
                        "weights is shutdown, so every work needs a shutdown, and one must be above 0. Add them, or use the given weights."
                    )
                    : Require.Defined(value);
    }

    /// <summary>The reading of the hours.</summary>
    public CrewHours Hours
    {
        get;
        init => field = Require.Defined(value);
    }

    /// <summary>The reading of durations.</summary>
    public WorkDuration Duration
    {
        get;
        init =>
            field =
                value == WorkDuration.Divided && Groups.Any(group => group.Regular.Size == 0)
                    ? throw new BadInputException("duration is divided, so every group needs a regular size above 0.")
                    : Require.Defined(value);
    }

    /// <summary>The reading of due dates.</summary>
    public DueDates DueDates
    {
        get;
        init => field = Require.Defined(value);
    }

    /// <summary>
    /// The paper's bounds on TWFT and WfC: every work along its longest path, and every group on its own, serving
    /// operations in the order in which they can first start.
    /// </summary>
    public Point LowerBounds => ToValues(Network.LowerBounds(out _));

    /// <inheritdoc/>
    public override string Kind => "steel-plant";

    /// <inheritdoc/>
    public override IReadOnlyList<Objective> Objectives => Network.Objectives;

    /// <inheritdoc/>
    public override string Fingerprint =>
        FingerprintOf(
            [
                Groups.Count,
                .. Groups
                    .SelectMany(group => group.Tiers)
                    .SelectMany(tier => new[] { tier.Size, tier.Hours, tier.Cost }),
                .. Works.SelectMany(work =>
                    (double[])
                        [
                            .. work.ManHours,
                            work.Submitted,
                            work.Due,
                            work.Weight,
                            work.Shutdown ?? -1,
                            work.Precedence.Count,
                            .. work.Precedence.Order().SelectMany(arc => new double[] { arc.Before, arc.After }),
                        ]
                ),
            ],
            nameof(Penalty),
            nameof(Weights),
            nameof(Hours),
            nameof(Duration),
            nameof(DueDates)
        );

    internal Network Network => Compiled.GetValue(this, plant => new(plant));

    /// <summary>A random stand-in, modelled on the example and with its groups. The paper does not state its own generator.</summary>
    public static SteelPlant Generate(int works, long seed = 1) =>
        SteelPlantGenerator.Generate(Require.Range(works, 1, 100_000, nameof(works)), new(seed)) with
        {
            Name = $"works{works}",
        };

    /// <summary>Reads a JSON file. Unless it gives a name, the instance takes the file's.</summary>
    public static SteelPlant Load(string path) => InstanceFile.Load(path, Read);

    /// <summary>Reads the JSON form. A name in it overrides <paramref name="name"/>.</summary>
    public static SteelPlant Parse(string json, string name = "unnamed") => SteelPlantInput.Read(json, name);

    /// <inheritdoc/>
    public override string ToJson() => SteelPlantInput.Write(this);

    /// <summary>The schedule of an order of works, from 1, for each group; null if the lists and the precedence arcs form a cycle.</summary>
    public Schedule? Decode(IEnumerable<IEnumerable<int>> lists)
    {
        var space = new CrewLists(this);
        return space.Decode(space.Genes(lists));
    }

    /// <summary>A cycle of operations in which each must end before the next starts, or none if the lists are feasible.</summary>
    public IReadOnlyList<(int Work, int Group)> FindCycle(IEnumerable<IEnumerable<int>> lists)
    {
        var space = new CrewLists(this);
        return space.Cycle(space.Genes(lists));
    }

    /// <summary>The flow time, lateness and costs by tier of a schedule, recomputed from the schedule alone.</summary>
    public SteelPlantAccount Account(Schedule schedule) => SteelPlantChecker.Account(this, schedule);

    /// <summary>Orders of all operations that respect the precedence arcs. They reach every schedule that lists do, and never form a cycle.</summary>
    public override SearchSpace CreateSpace() => new OperationOrders(this);

    /// <inheritdoc/>
    public override ScheduleCheck Check(Schedule schedule) => SteelPlantChecker.Check(this, schedule);

    /// <inheritdoc/>
    public override string JobName(int job) => Works[job - 1].Name ?? $"Work {job}";

    /// <inheritdoc/>
    public override string ResourceName(int resource, int unit) => Groups[resource - 1].Name ?? $"FG{resource}";

    internal static SteelPlant Read(string text, string name, string? pick) =>
        InstanceFile.Parse(text, name, pick, Parse, null);

    internal override bool Allows(Cost cost) => cost.First < Network.Late;

    /// <inheritdoc/>
    public override IEnumerable<SearchSpace> CreateAllSpaces() => [CreateSpace(), new CrewLists(this)];

    /// <inheritdoc/>
    public override (string[] Columns, IEnumerable<object?[]> Rows) Tabulate() =>
        (
            [
                "work",
                .. Groups.Select((_, k) => $"hours of {ResourceName(k + 1, 1)}"),
                "submitted",
                "due",
                "weight",
                "precedence",
            ],
            Works.Select(
                (work, m) =>
                    (object?[])
                        [
                            work.Name ?? (object)(m + 1),
                            .. work.ManHours.Cast<object>(),
                            work.Submitted,
                            work.Due,
                            work.Weight,
                            string.Join(", ", work.Precedence.Select(arc => $"{arc.Before}→{arc.After}")),
                        ]
            )
        );
}
