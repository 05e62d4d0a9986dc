using System.Security.Cryptography;
using System.Text;

namespace NotebookKit;

/// <summary>An immutable instance with two objectives. Its readings are properties, changed with <c>with</c>.</summary>
public abstract record Problem
{
    /// <summary>The instance's name. With the root seed and the replicate, it decides a run's seed in an experiment.</summary>
    public string Name { get; init; } = "unnamed";

    /// <summary>Labels for a shop's machines or stages, in order. One that is null or missing is shown by its number.</summary>
    public IReadOnlyList<string?> ResourceNames
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>What the reader of its file had to fill in or pass over.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>The kind of problem, such as <c>job-shop</c>.</summary>
    public virtual string Kind => "custom";

    /// <summary>The two objectives.</summary>
    public abstract IReadOnlyList<Objective> Objectives { get; }

    /// <summary>A hash of the data and readings, or null where code decides the objectives.</summary>
    public virtual string? Fingerprint => null;

    /// <summary>A problem whose solutions are the orders of 0 to <paramref name="length"/> − 1.</summary>
    /// <param name="name">The instance's name.</param>
    /// <param name="length">The number of things to order.</param>
    /// <param name="first">The first objective. Its scale says how finely values are compared.</param>
    /// <param name="second">The second objective.</param>
    /// <param name="evaluate">The values of an order. Experiments call it from several threads.</param>
    public static Problem Permutation(
        string name,
        int length,
        Objective first,
        Objective second,
        Func<ReadOnlySpan<int>, Point> evaluate
    )
    {
        Require.Range(length, 1, 1_000_000, nameof(length));
        return From(name, first, second, () => new LambdaSpace(length, first, second, evaluate));
    }

    /// <summary>A problem with an encoding of one's own. Each run calls <paramref name="createSpace"/> once.</summary>
    public static Problem From(string name, Objective first, Objective second, Func<SearchSpace> createSpace) =>
        new Custom([first, second], createSpace) { Name = name };

    /// <summary>A fresh copy of the usual encoding, for one run.</summary>
    public abstract SearchSpace CreateSpace();

    /// <summary>Recomputes feasibility and objectives from a schedule alone, sharing no code with a decoder.</summary>
    public virtual ScheduleCheck Check(Schedule schedule) =>
        throw new BadInputException($"{Name} has no checker. Override Check to give it one.");

    /// <summary>The instance with its readings, as JSON. Numbering starts at 1.</summary>
    public virtual string ToJson() =>
        throw new BadInputException($"{Name} is defined by code, so it has no file form.");

    /// <summary>The label of a job, counted from 1.</summary>
    public virtual string JobName(int job) => $"Job {job}";

    /// <summary>The label of a resource's unit, each counted from 1.</summary>
    public virtual string ResourceName(int resource, int unit) =>
        $"{GivenName(resource) ?? $"Machine {resource}"}{(unit == 1 ? "" : $".{unit}")}";

    /// <summary>The objective values that a cost stands for.</summary>
    public Point ToValues(Cost cost) => new(Objectives[0].ToValue(cost.First), Objectives[1].ToValue(cost.Second));

    /// <summary>The name, the kind and the objectives.</summary>
    public sealed override string ToString() => $"{Name} ({Kind}: {Objectives[0].Name}, {Objectives[1].Name})";

    internal string? GivenName(int resource) => ResourceNames.ElementAtOrDefault(resource - 1);

    /// <summary>The encodings in which a stored run's genes may be.</summary>
    internal virtual IEnumerable<SearchSpace> Spaces() => [CreateSpace()];

    /// <summary>The instance's data as a table.</summary>
    internal virtual (string[] Columns, IEnumerable<object?[]> Rows) Tabulate() =>
        (["objective", "sense", "scale"], Objectives.Select(o => new object?[] { o.Name, o.Sense, o.Scale }));

    /// <summary>What a Gantt chart shows besides the processing, such as setups. A unit of <see cref="int.MaxValue"/> is a lane after the resource's own.</summary>
    internal virtual IEnumerable<(string Kind, Operation Span)> Sidework(Operation operation) => [];

    /// <summary>False for the cost of a solution that breaks a hard constraint. Any feasible cost must dominate it.</summary>
    internal virtual bool Allows(Cost cost) => true;

    /// <summary>Whether the two have the same data under the same readings.</summary>
    internal bool SameAs(Problem other) => this == other || (Fingerprint is { } own && own == other.Fingerprint);

    internal Point Minimised(Point values) =>
        new(Objectives[0].Minimised(values.First), Objectives[1].Minimised(values.Second));

    /// <summary>Hashes the data with every reading, so that a new reading cannot be forgotten.</summary>
    private protected string Hash(IEnumerable<double> data) =>
        Convert.ToHexStringLower(
            SHA256.HashData(
                Encoding.UTF8.GetBytes(
                    $"{Kind} {string.Join(' ', Settings.Values(this).Select(s => $"{s.Name}={s.Value}"))} {string.Join(' ', data.Select(n => Invariant($"{n}")))}"
                )
            )
        )[..32];

    private sealed record Custom(Objective[] Pair, Func<SearchSpace> Create) : Problem
    {
        public override IReadOnlyList<Objective> Objectives => Pair;

        public override SearchSpace CreateSpace() => Create();
    }

    private sealed class LambdaSpace(
        int length,
        Objective first,
        Objective second,
        Func<ReadOnlySpan<int>, Point> evaluate
    ) : PermutationSpace(length)
    {
        public override Cost Evaluate(ReadOnlySpan<int> genes)
        {
            var values = evaluate(genes);
            return new(first.ToCost(values.First), second.ToCost(values.Second));
        }
    }
}
