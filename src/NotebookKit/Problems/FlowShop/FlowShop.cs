using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>What limits transport between stages.</summary>
public enum TransportModel
{
    /// <summary>Nothing: a trip only takes time, as in the paper's MILP.</summary>
    Delay,

    /// <summary>Each link has one transporter, which must return before the next job leaves, as in the paper's prose.</summary>
    SingleTransporter,
}

/// <summary>Which of a stage's free machines takes a job. The paper gives no decoder.</summary>
public enum MachineChoice
{
    /// <summary>The one that became free last, which leaves the most room for later jobs.</summary>
    LatestFree,

    /// <summary>The one that became free first.</summary>
    EarliestFree,
}

/// <summary>The machines at each stage of a generated flow shop. The paper does not state its own.</summary>
public enum StageMachines
{
    /// <summary>Two at every stage.</summary>
    Constant,

    /// <summary>From one to four, at random.</summary>
    Variable,

    /// <summary>One at every stage.</summary>
    One,
}

/// <summary>A job of a flow shop.</summary>
/// <param name="Times">Its processing time at each stage. A time of 0 needs no machine.</param>
/// <param name="Due">Its due date.</param>
/// <param name="Name">A label for charts.</param>
public sealed record FlowJob(IReadOnlyList<int> Times, int Due, string? Name = null)
{
    /// <summary>Its own loaded trip on each link, in place of the shop's.</summary>
    public IReadOnlyList<int>? Transport { get; init; }
}

/// <summary>
/// A no-wait flow shop with parallel machines and transport (Naderi and Sadeghi, 2011): once started, a job is always being
/// processed or carried. Makespan and total tardiness are minimised.
/// </summary>
public sealed record FlowShop : Problem
{
    internal const string OneMachineRule = "The file has no numbers of machines, so each stage has one.",
        NoTransportRule = "The file has no transport, so trips take no time.";

    // Kept outside the record, so that a copy with another reading never inherits it.
    private static readonly ConditionalWeakTable<FlowShop, StationOffsets> Compiled = [];

    /// <summary>Checks and copies the data. Transport that is not given takes no time.</summary>
    public FlowShop(
        IEnumerable<int> machinesPerStage,
        IEnumerable<FlowJob> jobs,
        IEnumerable<int>? transport = null,
        IEnumerable<int>? transportBack = null
    )
    {
        (MachinesPerStage, Jobs) = (
            [.. machinesPerStage],
            [.. jobs.Select(job => job with { Times = [.. job.Times], Transport = job.Transport?.ToArray() })]
        );
        int stages = Require.Range(MachinesPerStage.Count, 1, 1000, "the number of stages");
        Require.Range(Jobs.Count, 1, 1_000_000 / stages, "the number of jobs");
        foreach (var (i, count) in MachinesPerStage.Index())
            Require.Range(count, 1, 1000, $"the number of machines at stage {i + 1}");
        (Transport, TransportBack) = (
            Row("transport", transport ?? new int[stages - 1], stages - 1, "link"),
            Row("transportBack", transportBack ?? new int[stages - 1], stages - 1, "link")
        );
        Require.Each("jobs", Jobs, (job, j) =>
        {
            string place = Names.Place("Job", j, job.Name);
            Row($"{place}: times", job.Times, stages, "stage");
            Row($"{place}: transport", job.Transport ?? Transport, stages - 1, "link");
            if (job.Due < 0)
                throw new BadInputException(Invariant($"{place}: due is {job.Due}, but must be 0 or more."));
        });
        if (
            Jobs.Sum(job =>
                job.Times.Concat(job.Transport ?? Transport).Concat(TransportBack).Sum(time => (double)time)
            ) * Jobs.Count
            > 1L << 53
        )
        {
            throw new BadInputException(
                "The times are too long for total tardiness to stay exact. Use a coarser unit of time."
            );
        }
    }

    /// <summary>The identical machines at each stage.</summary>
    public IReadOnlyList<int> MachinesPerStage { get; }

    /// <summary>The jobs.</summary>
    public IReadOnlyList<FlowJob> Jobs { get; }

    /// <summary>The loaded trip on each link between stages.</summary>
    public IReadOnlyList<int> Transport { get; }

    /// <summary>The empty return on each link. It counts only with a single transporter.</summary>
    public IReadOnlyList<int> TransportBack { get; }

    /// <summary>The reading of transport.</summary>
    public TransportModel TransportModel
    {
        get;
        init => field = Require.Defined(value);
    }

    /// <summary>The decoder's choice of machine.</summary>
    public MachineChoice MachineChoice
    {
        get;
        init => field = Require.Defined(value);
    }

    /// <inheritdoc/>
    public override string Kind => "flow-shop";

    /// <inheritdoc/>
    public override IReadOnlyList<Objective> Objectives { get; } = [new("makespan"), new("total tardiness")];

    /// <inheritdoc/>
    public override string Fingerprint =>
        FingerprintOf(
            (
                (int[])
                    [
                        MachinesPerStage.Count,
                        .. MachinesPerStage,
                        .. TransportBack,
                        .. Jobs.SelectMany(job => job.Times.Concat(job.Transport ?? Transport).Append(job.Due)),
                    ]
            ).Select(n => (double)n),
            nameof(TransportModel),
            nameof(MachineChoice)
        );

    internal StationOffsets Offsets => Compiled.GetValue(this, shop => new(shop));

    /// <summary>The processing times of instance 1 to 120 of Taillard (1993), with transport, due dates and machines drawn from a seed derived from his.</summary>
    public static FlowShop Taillard(int number, StageMachines machines = StageMachines.Constant) =>
        FlowShopGenerator.Taillard(
            Require.Range(number, 1, 120, "the Taillard number"),
            Require.Defined(machines, nameof(machines))
        );

    /// <summary>An instance of any size, drawn like <see cref="Taillard"/>'s from a seed of our own.</summary>
    public static FlowShop Generate(
        int jobs,
        int stages,
        int number = 1,
        StageMachines machines = StageMachines.Constant
    ) =>
        FlowShopGenerator.Own(
            Require.Range(jobs, 1, 1_000_000 / Require.Range(stages, 1, 1000, nameof(stages)), nameof(jobs)),
            stages,
            Require.Range(number, 1, int.MaxValue, nameof(number)),
            Require.Defined(machines, nameof(machines))
        );

    /// <summary>An instance by the name that <see cref="Taillard"/> or <see cref="Generate"/> gives it, such as <c>ta001</c> or <c>200x5-1-variable</c>.</summary>
    public static FlowShop Named(string name) => FlowShopGenerator.Named(name);

    /// <summary>Reads JSON, or a text layout such as Taillard's. <c>FILE#NAME</c> picks one instance of several. <see cref="Problem.Notes"/> says what was filled in.</summary>
    public static FlowShop Load(string path) => InstanceFile.Load(path, Read);

    /// <summary>As <see cref="Load"/>, from a text. A name in it overrides <paramref name="name"/>.</summary>
    public static FlowShop Parse(string text, string name = "unnamed") => Read(text, name, null);

    /// <inheritdoc/>
    public override string ToJson() =>
        InstanceJson.Write(
            this,
            new
            {
                MachinesPerStage,
                Transport,
                TransportBack,
                Jobs = Jobs.Select(job => new
                {
                    job.Name,
                    job.Times,
                    job.Due,
                    job.Transport,
                }),
            }
        );

    /// <summary>The schedule that starts each job, counted from 1, as early as those before it in the order allow.</summary>
    public Schedule Decode(IEnumerable<int> order) => new JobOrders(this).Decode(order, "job");

    /// <summary>The order of Nawaz, Enscore and Ham (1983): the longest jobs first, each inserted where the makespan so far is least.</summary>
    public IReadOnlyList<int> Neh() =>
        [
            .. new JobOrders(this)
                .Neh(() => HostContext.Current.Interrupt.IsCancellationRequested)
                .Select(job => job + 1),
        ];

    /// <summary>The orders of the jobs, counted from 0. With parallel machines, the best of them can miss points of the exact front.</summary>
    public override SearchSpace CreateSpace() => new JobOrders(this);

    /// <inheritdoc/>
    public override ScheduleCheck Check(Schedule schedule) => FlowShopChecker.Check(this, schedule);

    /// <inheritdoc/>
    public override string JobName(int job) => Jobs[job - 1].Name ?? base.JobName(job);

    /// <inheritdoc/>
    public override string ResourceName(int resource, int unit) =>
        unit == int.MaxValue
            ? $"Link {resource}→{resource + 1}"
            : $"{GivenName(resource) ?? $"Stage {resource}"}{(MachinesPerStage[resource - 1] == 1 ? "" : $", machine {unit}")}";

    /// <inheritdoc/>
    public override IEnumerable<(string Kind, Operation Span)> Sidework(Operation operation)
    {
        if (operation.Resource == MachinesPerStage.Count)
            yield break;
        var trip = operation with
        {
            Unit = int.MaxValue,
            Start = operation.End,
            End = operation.End + (Jobs[operation.Job - 1].Transport ?? Transport)[operation.Resource - 1],
        };
        yield return ("transport", trip);
        if (TransportModel == TransportModel.SingleTransporter)
        {
            yield return (
                "return",
                trip with
                {
                    Start = trip.End,
                    End = trip.End + TransportBack[operation.Resource - 1],
                }
            );
        }
    }

    /// <inheritdoc/>
    public override (string[] Columns, IEnumerable<object?[]> Rows) Tabulate() =>
        (
            ["job", .. MachinesPerStage.Select((_, i) => $"stage {i + 1}"), "due"],
            Jobs.Select((job, j) => (object?[])[job.Name ?? (object)(j + 1), .. job.Times.Cast<object>(), job.Due])
        );

    internal static FlowShop Read(string text, string name, string? pick) =>
        InstanceFile.Parse(text, name, pick, FromJson, layout => new FlowShop(
            Enumerable.Repeat(1, layout.Machines),
            layout.Times(flowShop: true).Select(times => new FlowJob(times, TextLayout.Due(times)))
        )
        {
            Notes = [TextLayout.DueRule, OneMachineRule, NoTransportRule],
        });

    private static FlowShop FromJson(string json, string name) =>
        InstanceJson.Read(
            json,
            name,
            "flow-shop",
            ["machinesPerStage", "transport", "transportBack", "jobs", "resourceNames"],
            root => new FlowShop(
                root["machinesPerStage"].Wholes(),
                from job in root["jobs"].Items().Select(job => job.Only("name", "times", "due", "transport"))
                select new FlowJob(job["times"].Wholes(), job["due"].Whole(), job.Optional("name")?.Text())
                {
                    Transport = job.Optional("transport")?.Wholes(),
                },
                root.Optional("transport")?.Wholes(),
                root.Optional("transportBack")?.Wholes()
            )
        );

    private static int[] Row(string place, IEnumerable<int> values, int count, string each)
    {
        int[] row = [.. values];
        if (row.Length != count)
            throw new BadInputException($"{place} has {row.Length} values, but needs {count}: one for each {each}.");
        return Array.FindIndex(row, value => value < 0) is >= 0 and var bad
            ? throw new BadInputException(
                Invariant($"{place} is {row[bad]} for {each} {bad + 1}, but must be 0 or more.")
            )
            : row;
    }
}
