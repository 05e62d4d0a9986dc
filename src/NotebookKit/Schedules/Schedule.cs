using System.Collections;

namespace NotebookKit;

/// <summary>What every solution decodes to: who does what, and when.</summary>
/// <param name="problem">The instance that is scheduled.</param>
/// <param name="operations">Its operations, in any order.</param>
public sealed class Schedule(Problem problem, IEnumerable<Operation> operations) : IReadOnlyList<Operation>
{
    private readonly Operation[] operations = [.. operations];

    /// <summary>The instance that is scheduled.</summary>
    public Problem Problem { get; } = problem;

    /// <inheritdoc/>
    public int Count => operations.Length;

    /// <inheritdoc/>
    public Operation this[int index] => operations[index];

    /// <inheritdoc/>
    public IEnumerator<Operation> GetEnumerator() => operations.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Names each operation that starts on a unit before an earlier one ends. One of length 0 occupies nothing.</summary>
    internal IEnumerable<string> Overlaps() =>
        from unit in operations.Where(o => o.End > o.Start).OrderBy(o => o.Start).GroupBy(o => (o.Resource, o.Unit))
        from pair in unit.Zip(unit.Skip(1))
        where pair.Second.Start < pair.First.End
        select Invariant(
            $"Jobs {pair.First.Job} and {pair.Second.Job} overlap on resource {unit.Key.Resource} at time {pair.Second.Start}."
        );
}
