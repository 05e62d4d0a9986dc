namespace NotebookKit;

/// <summary>A job of a job shop: the machines that it visits, in order, and its time on each.</summary>
/// <param name="Machines">Machine numbers, from 1.</param>
/// <param name="Times">Processing times. An operation of length 0 is skipped: it does not wait for its machine.</param>
/// <param name="Name">A label for charts.</param>
public sealed record Route(IReadOnlyList<int> Machines, IReadOnlyList<int> Times, string? Name = null);
