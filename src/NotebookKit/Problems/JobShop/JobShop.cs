namespace NotebookKit;

/// <summary>When a job's flow time starts.</summary>
public enum FlowTime
{
    /// <summary>At time 0, so it is the job's completion time. This fits the prose of Frutos and Tohmé (2013).</summary>
    FromZero,

    /// <summary>When the job's first operation starts. This fits their equation 2. Delay can then help, and no decoder delays.</summary>
    FromFirstStart,
}

/// <summary>A job of a job shop: the machines that it visits, in order, and its time on each.</summary>
/// <param name="Machines">Machine numbers, from 1.</param>
/// <param name="Times">Processing times. An operation of length 0 is skipped: it does not wait for its machine.</param>
/// <param name="Name">A label for charts.</param>
public sealed record Route(IReadOnlyList<int> Machines, IReadOnlyList<int> Times, string? Name = null);

/// <summary>A job shop whose makespan and mean flow time are minimised.</summary>
public sealed record JobShop : Problem
{
    /// <summary>Checks and copies the jobs. A job may leave machines out or return to one.</summary>
    public JobShop(IEnumerable<Route> jobs)
    {
        Jobs = [.. jobs.Select(job => new Route([.. job.Machines], [.. job.Times], job.Name))];
        if (Jobs.Count == 0)
            throw new BadInputException("The job shop has no jobs. Give at least one.");
        Require.Each("jobs", Jobs, (job, j) => Validate(job, j + 1));
        Machines = Jobs.Max(job => job.Machines.Max());
        if (Math.Max(Jobs.Sum(job => (long)job.Times.Count), (long)Jobs.Count * Machines) > TextLayout.MostOperations)
            throw TextLayout.TooLarge(Jobs.Count, Machines);
        if ((double)Jobs.Sum(job => job.Times.Sum(time => (long)time)) * Jobs.Count > 1L << 53)
        {
            throw new BadInputException(
                "The times are too long for total flow time to stay exact. Use a coarser unit of time."
            );
        }
        Objectives = [new("makespan"), new("mean flow time", Scale: Jobs.Count)];
        Routing = new(Jobs, Machines);
    }

    /// <summary>The jobs.</summary>
    public IReadOnlyList<Route> Jobs { get; }

    /// <summary>The number of machines.</summary>
    public int Machines { get; }

    /// <summary>The reading of flow time.</summary>
    public FlowTime FlowTime
    {
        get;
        init => field = Require.Defined(value);
    }

    /// <inheritdoc/>
    public override string Kind => "job-shop";

    /// <inheritdoc/>
    public override IReadOnlyList<Objective> Objectives { get; }

    /// <inheritdoc/>
    public override string Fingerprint =>
        FingerprintOf(
            Jobs.SelectMany(job => job.Machines.Concat(job.Times).Prepend(job.Times.Count)).Select(n => (double)n),
            nameof(FlowTime)
        );

    internal Routing Routing { get; }

    internal static IEnumerable<string> BuiltIn =>
        Enumerable.Range(1, 40).Select(n => $"la{n:00}").Concat(["ft06", "ft10", "ft20"]);

    /// <summary>Instance 1 to 40 of Lawrence (1984).</summary>
    public static JobShop Lawrence(int number) => Named($"la{Require.Range(number, 1, 40, "the Lawrence number"):00}");

    /// <summary>Several instances of Lawrence (1984).</summary>
    public static IReadOnlyList<JobShop> Lawrence(params IEnumerable<int> numbers) =>
        [.. numbers.Select(number => Lawrence(number))];

    /// <summary>A built-in instance: <c>la01</c> to <c>la40</c>, <c>ft06</c>, <c>ft10</c> or <c>ft20</c>.</summary>
    public static JobShop Named(string name)
    {
        string known = BuiltIn.FirstOrDefault(option => Names.Same(option, name))
            ?? throw new BadInputException(
                $"Unknown job shop instance {Names.Quote(name)}. Allowed: la01 to la40, ft06, ft10, ft20."
            );
        return Parse(TextFile.Embedded($"job-shop/{known}"), known);
    }

    /// <summary>Reads JSON, or the layout of OR-Library, JSPLIB or Taillard. <c>FILE#NAME</c> picks one instance of several.</summary>
    public static JobShop Load(string path) => InstanceFile.Load(path, Read);

    /// <summary>As <see cref="Load"/>, from a text. A name in it overrides <paramref name="name"/>.</summary>
    public static JobShop Parse(string text, string name = "unnamed") => Read(text, name, null);

    /// <summary>The OR-Library layout, with machines from 0. It holds no names or readings, and needs every job to have one operation per machine.</summary>
    public string ToText() =>
        Jobs.Any(job => job.Times.Count != Machines)
            ? throw new BadInputException(
                $"The text form needs {Machines} operations in every job of {Name}. Use the JSON form."
            )
            : $"{Jobs.Count} {Machines}\n"
                + string.Concat(
                    Jobs.Select(job =>
                        string.Join(' ', job.Machines.Zip(job.Times, (machine, time) => $"{machine - 1} {time}")) + "\n"
                    )
                );

    /// <inheritdoc/>
    public override string ToJson() =>
        InstanceJson.Write(
            this,
            new
            {
                Jobs = Jobs.Select(job => new
                {
                    job.Name,
                    job.Machines,
                    job.Times,
                }),
            }
        );

    /// <summary>Operation lists, decoded semi-actively: the k-th mention of a job, counted from 0, is its k-th operation of positive length.</summary>
    public override SearchSpace CreateSpace() => new OperationLists(this);

    /// <inheritdoc/>
    public override ScheduleCheck Check(Schedule schedule) => JobShopChecker.Check(this, schedule);

    /// <inheritdoc/>
    public override string JobName(int job) => Jobs[job - 1].Name ?? base.JobName(job);

    /// <inheritdoc/>
    public override IEnumerable<SearchSpace> CreateAllSpaces() =>
        [
            CreateSpace(),
            new PreferenceSpace(this, JobShopDecoder.Active),
            new PreferenceSpace(this, JobShopDecoder.Nondelay),
        ];

    /// <inheritdoc/>
    public override (string[] Columns, IEnumerable<object?[]> Rows) Tabulate() =>
        (
            ["job", "operation", "machine", "time"],
            Jobs.SelectMany(
                (job, j) =>
                    job.Times.Select(
                        (time, i) => new object?[] { job.Name ?? (object)(j + 1), i + 1, job.Machines[i], time }
                    )
            )
        );

    internal static JobShop Read(string text, string name, string? pick) =>
        InstanceFile.Parse(text, name, pick, FromJson, layout => new JobShop(
            layout.Routes().Select(route => new Route(route.Machines, route.Times))
        ));

    private static JobShop FromJson(string text, string name) =>
        InstanceJson.Read(text, name, "job-shop", ["jobs", "resourceNames"], root => new JobShop(
            from job in root["jobs"].Items().Select(job => job.Only("name", "machines", "times"))
            let machines = job["machines"]
                .Items()
                .Select(machine => machine.IsList ? throw machine.Fault(TextLayout.Flexible) : machine.Whole())
            select new Route([.. machines], job["times"].Wholes(), job.Optional("name")?.Text())
        ));

    private static void Validate(Route route, int job)
    {
        if (route.Machines.Count != route.Times.Count)
        {
            throw new BadInputException(
                $"Job {job} has {route.Machines.Count} machines but {route.Times.Count} times. Give one time for each machine."
            );
        }

        if (route.Times.Count == 0)
            throw new BadInputException($"Job {job} has no operations. Give it one, or remove it.");
        for (int i = 0; i < route.Times.Count; i++)
        {
            if (route.Machines[i] < 1)
            {
                throw new BadInputException(
                    Invariant(
                        $"Job {job}, operation {i + 1}: the machine is {route.Machines[i]}, but machines are numbered from 1."
                    )
                );
            }

            if (route.Times[i] < 0)
            {
                throw new BadInputException(
                    Invariant($"Job {job}, operation {i + 1}: the time is {route.Times[i]}, but must be 0 or more.")
                );
            }
        }
    }
}
