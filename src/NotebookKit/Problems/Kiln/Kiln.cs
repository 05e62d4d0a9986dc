using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>When the job in position j is complete, with b cars to a firing. The paper does not say.</summary>
public enum Completion
{
    /// <summary>On day ⌈j/b⌉: cars that are fired together finish together.</summary>
    WholeDay,

    /// <summary>At j/b days: a true single machine.</summary>
    Fractional,

    /// <summary>At j/2 days: twelve hours a job, as the paper's equation 2 has it.</summary>
    Serial,
}

/// <summary>How satisfaction depends on finishing early. Only the first is the paper's; the others are our forms of its future work.</summary>
public enum DueShape
{
    /// <summary>Any completion up to the lower bound satisfies fully.</summary>
    Deadline,

    /// <summary>Only the lower bound satisfies fully. Satisfaction falls before it as fast as after it.</summary>
    Triangular,

    /// <summary>As triangular, but full satisfaction starts <see cref="Kiln.Plateau"/> days before the lower bound.</summary>
    Trapezoidal,
}

/// <summary>How a random kiln instance draws its due dates, for a horizon of D days.</summary>
public enum KilnGenerator
{
    /// <summary>As <see cref="Literal"/>, with a day added to each upper bound. Our choice, since the paper's grades need it.</summary>
    Widened,

    /// <summary>The lower bound is uniform in 1..D, and the upper one uniform from there to D.</summary>
    Literal,

    /// <summary>Each ordered pair of bounds in 1..D is equally likely.</summary>
    UniformPairs,
}

/// <summary>A kiln car with a fuzzy due date, in days.</summary>
/// <param name="DueLower">The last completion time that satisfies fully.</param>
/// <param name="DueUpper">The completion time at which satisfaction reaches 0.</param>
/// <param name="Name">A label for charts.</param>
public sealed record KilnJob(double DueLower, double DueUpper, string? Name = null);

/// <summary>A pottery kiln with fuzzy due dates (Duenas and Petrovic, 2008). The lowest and the mean satisfaction are both maximised.</summary>
public sealed record Kiln : Problem
{
    // Kept outside the record, so that a copy with another reading never inherits them.
    private static readonly ConditionalWeakTable<Kiln, Grades> Compiled = [];

    /// <summary>Checks and copies the jobs.</summary>
    public Kiln(IEnumerable<KilnJob> jobs)
    {
        Jobs = [.. jobs];
        Require.Range(Jobs.Count, 1, 100_000, "the number of jobs");
        Require.Each("jobs", Jobs, (job, index) =>
        {
            string place = Names.Place("Job", index, job.Name);
            foreach (var (bound, name) in new[] { (job.DueLower, "dueLower"), (job.DueUpper, "dueUpper") })
            {
                if (!(bound is >= 0 and <= 100_000) || Decimals.Scale([bound]) > 1e4)
                {
                    throw new BadInputException(
                        Invariant(
                            $"{place}: {name} is {bound}, but must be from 0 to 100000 days, with at most four decimals."
                        )
                    );
                }
            }
            if (job.DueLower > job.DueUpper)
            {
                throw new BadInputException(
                    Invariant($"{place}: dueLower {job.DueLower} is after dueUpper {job.DueUpper}. Exchange them.")
                );
            }
        });
    }

    /// <summary>Thirty jobs that we constructed to fit the paper's printed results. They are not the authors' data, which are unpublished.</summary>
    public static Kiln StandIn { get; } = Parse(TextFile.Embedded("kiln/stand-in"));

    /// <summary>The jobs.</summary>
    public IReadOnlyList<KilnJob> Jobs { get; }

    /// <summary>The cars in one day's firing.</summary>
    public int CarsPerFiring
    {
        get;
        init => field = Require.Range(value, 1, 100_000);
    } = 6;

    /// <summary>The reading of completion time.</summary>
    public Completion Completion
    {
        get;
        init => field = Require.Defined(value);
    }

    /// <summary>Whether earliness counts.</summary>
    public DueShape DueShape
    {
        get;
        init => field = Require.Defined(value);
    }

    /// <summary>The whole days before its lower bound for which a trapezoidal due date satisfies fully.</summary>
    public int Plateau
    {
        get;
        init => field = Require.Range(value, 0, 100_000);
    } = 1;

    /// <inheritdoc/>
    public override string Kind => "kiln";

    /// <inheritdoc/>
    public override IReadOnlyList<Objective> Objectives => Grades.Objectives;

    /// <inheritdoc/>
    public override string Fingerprint =>
        FingerprintOf(
            Jobs.SelectMany(job => new[] { job.DueLower, job.DueUpper }),
            nameof(CarsPerFiring),
            nameof(Completion),
            nameof(DueShape),
            nameof(Plateau)
        );

    internal Grades Grades => Compiled.GetValue(this, kiln => new(kiln));

    /// <summary>A random instance with six cars to a firing, whose due dates span the days that its jobs fill.</summary>
    public static Kiln Generate(int jobs, long seed = 1, KilnGenerator generator = KilnGenerator.Widened)
    {
        var (random, days) = (new RandomStream(seed), (Require.Range(jobs, 1, 100_000, nameof(jobs)) + 5) / 6);
        KilnJob Draw()
        {
            int lower = 1 + random.Next(days);
            if (Require.Defined(generator, nameof(generator)) != KilnGenerator.UniformPairs)
                return new(lower, lower + random.Next(days - lower + 1) + (generator == KilnGenerator.Widened ? 1 : 0));
            int upper = 1 + random.Next(days);
            return lower <= upper ? new(lower, upper) : Draw();
        }
        return new(Enumerable.Range(0, jobs).Select(_ => Draw())) { Name = $"jobs{jobs}" };
    }

    /// <summary>Reads a JSON file. Unless it gives a name, the instance takes the file's.</summary>
    public static Kiln Load(string path) => InstanceFile.Load(path, Read);

    /// <summary>Reads the JSON form. A name in it overrides <paramref name="name"/>.</summary>
    public static Kiln Parse(string json, string name = "unnamed") =>
        InstanceJson.Read(json, name, "kiln", ["jobs"], root => new Kiln(
            from job in root["jobs"].Items().Select(job => job.Only("name", "dueLower", "dueUpper"))
            select new KilnJob(job["dueLower"].Number(), job["dueUpper"].Number(), job.Optional("name")?.Text())
        ));

    /// <inheritdoc/>
    public override string ToJson() =>
        InstanceJson.Write(
            this,
            new
            {
                Jobs = Jobs.Select(job => new
                {
                    job.Name,
                    job.DueLower,
                    job.DueUpper,
                }),
            }
        );

    /// <summary>The satisfaction, from 0 to 1, of completing a job, counted from 1, at this time.</summary>
    public double Satisfaction(int job, double completion) =>
        KilnChecker.Satisfaction(this, Jobs[Require.Range(job, 1, Jobs.Count, nameof(job)) - 1], completion);

    /// <summary>The schedule that fires the jobs, counted from 1, in this order.</summary>
    public Schedule Decode(IEnumerable<int> order) => new FiringOrders(this).Decode(order, "job");

    /// <summary>The orders of the jobs, counted from 0.</summary>
    public override SearchSpace CreateSpace() => new FiringOrders(this);

    /// <inheritdoc/>
    public override ScheduleCheck Check(Schedule schedule) => KilnChecker.Check(this, schedule);

    /// <inheritdoc/>
    public override string JobName(int job) => Jobs[job - 1].Name ?? base.JobName(job);

    /// <inheritdoc/>
    public override string ResourceName(int resource, int unit) => $"Car {unit}";

    internal static Kiln Read(string text, string name, string? pick) =>
        InstanceFile.Parse(text, name, pick, Parse, null);

    /// <inheritdoc/>
    public override (string[] Columns, IEnumerable<object?[]> Rows) Tabulate() =>
        (
            ["job", "due lower", "due upper"],
            Jobs.Select((job, j) => new object?[] { job.Name ?? (object)(j + 1), job.DueLower, job.DueUpper })
        );
}
