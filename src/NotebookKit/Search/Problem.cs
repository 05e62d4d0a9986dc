namespace NotebookKit;

/// <summary>
/// An immutable instance with two objectives. Its readings, the choices that its description leaves open, are
/// properties that <c>with</c> changes.
/// </summary>
public abstract record Problem
{
    /// <summary>The instance's name. With the root seed and the replicate, it decides a run's seed.</summary>
    public string Name { get; init; } = "unnamed";

    /// <summary>Labels for a shop's machines or stages, in order. One without a label shows its number.</summary>
    public IReadOnlyList<string?> ResourceNames
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>What the reader of its file had to fill in or pass over.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The kind of problem, such as <c>job-shop</c>.</summary>
    public virtual string Kind => "custom";

    /// <summary>The two objectives.</summary>
    public abstract IReadOnlyList<Objective> Objectives { get; }

    /// <summary>
    /// A hash of the data and readings, by which a store knows the instance; see <see cref="FingerprintOf"/>.
    /// It is null where code decides the objectives, and then no run is stored.
    /// </summary>
    public virtual string? Fingerprint => null;

    /// <summary>
    /// A value of each objective that no schedule can beat, if one is known. Imported points are checked against it.
    /// </summary>
    public virtual Point? IdealBound => null;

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
        Require.Range(length, 1, Limits.MostOperations, nameof(length));
        return From(name, first, second, () => new CodedProblem.LambdaSpace(length, first, second, evaluate));
    }

    /// <summary>A problem with an encoding of one's own. Each run calls <paramref name="createSpace"/> once.</summary>
    public static Problem From(string name, Objective first, Objective second, Func<SearchSpace> createSpace) =>
        new CodedProblem([first, second], createSpace) { Name = name };

    /// <summary>A fresh copy of the usual encoding, for one run.</summary>
    public abstract SearchSpace CreateSpace();

    /// <summary>
    /// A fresh copy of every encoding that its solvers use. A store keeps only the genes of runs in one of these,
    /// and the whole schedules of any other.
    /// </summary>
    public virtual IEnumerable<SearchSpace> CreateAllSpaces() => [CreateSpace()];

    /// <summary>Recomputes feasibility and objectives from a schedule alone, sharing no code with a decoder.</summary>
    public virtual ScheduleCheck Check(Schedule schedule) =>
        throw new BadInputException($"{Name} has no checker. Override Check to give it one.");

    /// <summary>The instance with its readings, as JSON. Numbering starts at 1.</summary>
    public virtual string ToJson() =>
        throw new BadInputException($"{Name} is defined by code, so it has no file form.");

    /// <summary>The table that a notebook shows for the instance. Unless overridden, it lists the objectives.</summary>
    public virtual (string[] Columns, IEnumerable<object?[]> Rows) Tabulate()
    {
        var rows = Objectives.Select(objective => new object?[] { objective.Name, objective.Sense, objective.Scale });
        return (["objective", "sense", "scale"], rows);
    }

    /// <summary>The label of a job, counted from 1.</summary>
    public virtual string JobName(int job) => $"Job {job}";

    /// <summary>The label of a resource's unit, each counted from 1.</summary>
    public virtual string ResourceName(int resource, int unit)
    {
        string name = GivenName(resource) ?? $"Machine {resource}";
        return unit == 1 ? name : $"{name}.{unit}";
    }

    /// <summary>
    /// What a Gantt chart shows beside an operation, such as its setup. A span on the unit
    /// <see cref="Operation.ExtraLane"/> is drawn below the resource's own lanes.
    /// </summary>
    public virtual IEnumerable<(string Kind, Operation Span)> AuxiliaryOperations(Operation operation) => [];

    /// <summary>The objective values that a cost stands for.</summary>
    public Point ToValues(Cost cost) => new(Objectives[0].ToValue(cost.First), Objectives[1].ToValue(cost.Second));

    /// <summary>The values with each maximised objective negated. Doing it twice gives the values back.</summary>
    public Point Minimised(Point values) =>
        new(Objectives[0].Minimised(values.First), Objectives[1].Minimised(values.Second));

    /// <summary>Whether the two have the same data under the same readings, whatever their names.</summary>
    public bool SameAs(Problem other) => this == other || (Fingerprint is { } own && own == other.Fingerprint);

    /// <summary>The name, the kind and the objectives.</summary>
    public sealed override string ToString() => $"{Name} ({Kind}: {Objectives[0].Name}, {Objectives[1].Name})";

    internal string? GivenName(int resource) => ResourceNames.ElementAtOrDefault(resource - 1);

    /// <summary>False for the cost of a solution that breaks a hard constraint. Feasible costs dominate it.</summary>
    internal virtual bool Allows(Cost cost) => true;

    /// <summary>
    /// A fingerprint of the kind, the data and the readings. A reading at its default stays out, so that adding one
    /// keeps every store valid. The default is that of its <see cref="System.ComponentModel.DefaultValueAttribute"/>,
    /// or else zero, false, null or an enum's first value.
    /// </summary>
    /// <param name="data">Every number that bears on the objectives.</param>
    /// <param name="alwaysHashed">The properties of any readings that count even at their defaults.</param>
    protected string FingerprintOf(IEnumerable<double> data, params IEnumerable<string> alwaysHashed) =>
        Fingerprints.Of(this, data, alwaysHashed);
}
