using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>How a list of operations becomes a schedule.</summary>
public enum OpenShopDecoder
{
    /// <summary>The paper's proposal: first every operation whose job and machine are both untouched, then the rest as in <see cref="Earliest"/>.</summary>
    Modified,

    /// <summary>In list order, with each setup waiting for its job.</summary>
    Common,

    /// <summary>In list order, with each setup done before its job arrives. It is ours, and reaches the whole front.</summary>
    Earliest,
}

/// <summary>A job of an open shop, with a value for each machine.</summary>
/// <param name="Setup">Setup times, which hold only the machine.</param>
/// <param name="Times">Processing times.</param>
/// <param name="Removal">Removal times, which hold the machine and the job.</param>
/// <param name="Due">The due date.</param>
/// <param name="TardinessWeight">Its weight in the first objective.</param>
/// <param name="CompletionWeight">Its weight in the second.</param>
/// <param name="Name">A label for charts.</param>
public sealed record OpenJob(
    IReadOnlyList<double> Setup,
    IReadOnlyList<Triangle> Times,
    IReadOnlyList<double> Removal,
    Triangle Due,
    double TardinessWeight = 1,
    double CompletionWeight = 1,
    string? Name = null
);

/// <summary>
/// An open shop with fuzzy times (Noori-Darvish, Tavakkoli-Moghaddam and Javadian, 2011). Each job visits each machine once, in any order,
/// even for a time of 0. Weighted mean tardiness and weighted mean completion time are minimised.
/// </summary>
public sealed record OpenShop : Problem
{
    internal const string DefaultsRule =
        "Setups and removals that the file lacks take no time, and weights that it lacks are 1.";

    // Kept outside the record, so that a copy with another β never inherits them.
    private static readonly ConditionalWeakTable<OpenShop, CrispTimes> Compiled = [];

    /// <summary>Checks and copies the jobs.</summary>
    public OpenShop(IEnumerable<OpenJob> jobs)
    {
        Jobs =
        [
            .. jobs.Select(job =>
                job with
                {
                    Setup = [.. job.Setup],
                    Times = [.. job.Times],
                    Removal = [.. job.Removal],
                }
            ),
        ];
        Require.Range(Jobs.Count, 1, 1_000_000, "the number of jobs");
        Machines = Require.Range(Jobs[0].Times.Count, 1, 1_000_000 / Jobs.Count, "the number of times in job 1");
        Require.Each("jobs", Jobs, (job, i) => Validate(job, Names.Place("Job", i, job.Name)));
        if (Jobs.Sum(job => (decimal)job.TardinessWeight) == 0 || Jobs.Sum(job => (decimal)job.CompletionWeight) == 0)
        {
            throw new BadInputException(
                "The tardiness weights, or the completion weights, are all 0. Make one of each positive."
            );
        }
        // This refuses numbers too fine to compare. It is not kept, since an initialiser may yet change β.
        _ = new CrispTimes(this);
    }

    /// <summary>The jobs.</summary>
    public IReadOnlyList<OpenJob> Jobs { get; }

    /// <summary>The number of machines.</summary>
    public int Machines { get; }

    /// <summary>The possibility level at which triangles are made crisp. It has no effect on a symmetric one.</summary>
    public double Beta
    {
        get;
        init => field = Require.Probability(value);
    } = 0.4;

    /// <inheritdoc/>
    public override string Kind => "open-shop";

    /// <inheritdoc/>
    public override IReadOnlyList<Objective> Objectives => Times.Objectives;

    /// <inheritdoc/>
    public override string Fingerprint =>
        FingerprintOf(
            [
                Machines,
                .. Jobs.SelectMany(job =>
                    job.Times.Append(job.Due)
                        .SelectMany(Corners)
                        .Concat([.. job.Setup, .. job.Removal, job.TardinessWeight, job.CompletionWeight])
                ),
            ],
            nameof(Beta)
        );

    internal CrispTimes Times => Compiled.GetValue(this, shop => new(shop));

    /// <summary>A random instance by the paper's rules (after Loukil and others, 2005). The same seed gives the same times under any range and tightness.</summary>
    /// <param name="jobs">The number of jobs.</param>
    /// <param name="machines">The number of machines.</param>
    /// <param name="range">How widely due dates spread, as a share of the expected span.</param>
    /// <param name="tightness">How far before the end of that span they centre.</param>
    /// <param name="seed">The seed.</param>
    /// <param name="asymmetric">Whether each side of a triangle is drawn on its own, so that β matters. The paper's are symmetric.</param>
    public static OpenShop Generate(
        int jobs,
        int machines,
        double range = 0.2,
        double tightness = 0.4,
        long seed = 1,
        bool asymmetric = false
    )
    {
        Require.Range(jobs, 1, 1_000_000 / Require.Range(machines, 1, 1000, nameof(machines)), nameof(jobs));
        var (random, earliest) = (
            new RandomStream(seed),
            1 - Require.Probability(tightness, nameof(tightness)) - Require.Probability(range, nameof(range)) / 2
        );
        double Draw(int least, int most) => least + random.Next(most - least + 1);
        double[] Row(int least, int most) => [.. Enumerable.Range(0, machines).Select(_ => Draw(least, most))];
        Triangle Around(double likely)
        {
            var (below, above) = (Math.Min(likely, Draw(2, 10)), Draw(2, 10));
            return new(likely - below, likely, likely + (asymmetric ? above : below));
        }
        double[][] times = [.. Enumerable.Range(0, jobs).Select(_ => Row(0, 100))];
        double span = (jobs + machines - 1) * times.Average(row => row.Average());
        return new(
            times.Select(row => new OpenJob(
                Row(15, 55),
                [.. row.Select(Around)],
                Row(15, 55),
                Around(Math.Max(0, Math.Round(span * (earliest + range * random.NextDouble())))),
                Draw(1, 9),
                Draw(1, 9)
            ))
        )
        {
            Name = $"{jobs}x{machines}",
        };
    }

    /// <summary>Reads JSON, or a text layout such as Taillard's. <c>FILE#NAME</c> picks one instance of several. <see cref="Problem.Notes"/> says what was filled in.</summary>
    public static OpenShop Load(string path) => InstanceFile.Load(path, Read);

    /// <summary>As <see cref="Load"/>, from a text. A name in it overrides <paramref name="name"/>.</summary>
    public static OpenShop Parse(string text, string name = "unnamed") => Read(text, name, null);

    /// <inheritdoc/>
    public override string ToJson()
    {
        static object Json(Triangle value) => value.Low == value.High ? value.Likely : Corners(value);
        return InstanceJson.Write(
            this,
            new
            {
                Jobs = Jobs.Select(job => new
                {
                    job.Name,
                    job.Setup,
                    Times = job.Times.Select(Json),
                    job.Removal,
                    Due = Json(job.Due),
                    job.TardinessWeight,
                    job.CompletionWeight,
                }),
            }
        );
    }

    /// <summary>The schedule of a list of all operations, each a job and a machine counted from 1.</summary>
    public Schedule Decode(
        IEnumerable<(int Job, int Machine)> list,
        OpenShopDecoder decoder = OpenShopDecoder.Earliest
    ) =>
        new VisitOrders(this, Require.Defined(decoder, nameof(decoder))).Decode(
            list.Select(op => op.Machine >= 1 && op.Machine <= Machines ? (op.Job - 1) * Machines + op.Machine : 0),
            "operation"
        );

    /// <summary>Lists of all operations under the earliest decoder. Job i on machine j, both counted from 0, is i·m + j.</summary>
    public override SearchSpace CreateSpace() => new VisitOrders(this, OpenShopDecoder.Earliest);

    /// <inheritdoc/>
    public override ScheduleCheck Check(Schedule schedule) => OpenShopChecker.Check(this, schedule);

    /// <inheritdoc/>
    public override string JobName(int job) => Jobs[job - 1].Name ?? base.JobName(job);

    internal static double[] Corners(Triangle value) => [value.Low, value.Likely, value.High];

    /// <inheritdoc/>
    public override IEnumerable<(string Kind, Operation Span)> Sidework(Operation operation) =>
        [
            (
                "setup",
                operation with
                {
                    Start = operation.Start - Jobs[operation.Job - 1].Setup[operation.Resource - 1],
                    End = operation.Start,
                }
            ),
            (
                "removal",
                operation with
                {
                    Start = operation.End,
                    End = operation.End + Jobs[operation.Job - 1].Removal[operation.Resource - 1],
                }
            ),
        ];

    /// <inheritdoc/>
    public override IEnumerable<SearchSpace> CreateAllSpaces() =>
        Enum.GetValues<OpenShopDecoder>().Select(decoder => new VisitOrders(this, decoder));

    /// <inheritdoc/>
    public override (string[] Columns, IEnumerable<object?[]> Rows) Tabulate() =>
        (
            ["job", "machine", "setup", "time", "removal", "due", "tardiness weight", "completion weight"],
            Jobs.SelectMany(
                (job, i) =>
                    job.Times.Select(
                        (time, j) =>
                            new object?[]
                            {
                                job.Name ?? (object)(i + 1),
                                j + 1,
                                job.Setup[j],
                                time,
                                job.Removal[j],
                                job.Due,
                                job.TardinessWeight,
                                job.CompletionWeight,
                            }
                    )
            )
        );

    internal static OpenShop Read(string text, string name, string? pick) =>
        InstanceFile.Parse(text, name, pick, FromJson, layout => new OpenShop(
            layout
                .Times(flowShop: false)
                .Select(times => new OpenJob(
                    new double[times.Length],
                    [.. times.Select(time => (Triangle)time)],
                    new double[times.Length],
                    TextLayout.Due(times)
                ))
        )
        {
            Notes = [TextLayout.DueRule, DefaultsRule],
        });

    private static OpenShop FromJson(string json, string name) =>
        InstanceJson.Read(json, name, "open-shop", ["jobs", "resourceNames"], root => new OpenShop(
            from job in root["jobs"]
                .Items()
                .Select(job =>
                    job.Only("name", "setup", "times", "removal", "due", "tardinessWeight", "completionWeight")
                )
            let none = new double[job["times"].Items().Length]
            select new OpenJob(
                job.Optional("setup")?.Numbers() ?? none,
                [.. job["times"].Items().Select(Fuzzy)],
                job.Optional("removal")?.Numbers() ?? none,
                Fuzzy(job["due"]),
                job.Optional("tardinessWeight")?.Number() ?? 1,
                job.Optional("completionWeight")?.Number() ?? 1,
                job.Optional("name")?.Text()
            )
        ));

    private static Triangle Fuzzy(JsonInput value) =>
        value.IsList
            ? new Triangle(value.Items(3)[0].Number(), value.Items(3)[1].Number(), value.Items(3)[2].Number())
            : value.Number();

    private void Validate(OpenJob job, string place)
    {
        foreach (
            var (row, field) in new[] { (job.Times, "times"), ([.. job.Setup], "setup"), ([.. job.Removal], "removal") }
        )
        {
            if (row.Count != Machines)
            {
                throw new BadInputException(
                    $"{place}: {field} has {row.Count} values, but needs {Machines}: one for each machine."
                );
            }

            foreach (var (j, value) in row.Index())
                Validate(value, $"{place}: {field} for machine {j + 1}");
        }
        foreach (
            var (value, field) in new[]
            {
                (job.Due, "due"),
                (job.TardinessWeight, "tardinessWeight"),
                (job.CompletionWeight, "completionWeight"),
            }
        )
        {
            Validate(value, $"{place}: {field}");
        }
    }

    private static void Validate(Triangle value, string place)
    {
        foreach (double corner in Corners(value))
            Require.Amount(corner, place);
        if (value.Low > value.Likely || value.Likely > value.High)
        {
            throw new BadInputException(
                Invariant(
                    $"{place} is [{value.Low}, {value.Likely}, {value.High}], which is out of order. Write [low, likely, high]."
                )
            );
        }
    }
}
