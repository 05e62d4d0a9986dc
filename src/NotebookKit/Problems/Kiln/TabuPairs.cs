using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>The tabu list of <see cref="Mogls"/>: the pairs of jobs last moved, first in, first out.</summary>
internal sealed class TabuPairs(int capacity, int jobs)
{
    private readonly (int, int)[] ring = new (int, int)[capacity];
    private readonly long possiblePairs = (long)jobs * (jobs - 1) / 2;
    private int added;

    /// <summary>Whether no move is left, as can happen with very few jobs.</summary>
    public bool ForbidsAll => Count >= possiblePairs;

    private int Count => Math.Min(added, ring.Length);

    /// <summary>The form in which two jobs are listed, which is the same whichever is named first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int, int) Pair(int job, int other) => (Math.Min(job, other), Math.Max(job, other));

    public void Clear() => added = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains((int, int) pair) => ring.AsSpan(0, Count).Contains(pair);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add((int, int) pair)
    {
        if (ring.Length == 0)
            return;
        ring[added % ring.Length] = pair;
        added++;
    }
}
