using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Sorts costs into non-dominated fronts, in memory that is reused from one generation to the next.</summary>
internal sealed class FrontSorter(int capacity)
{
    private readonly int[] starts = new int[capacity + 2],
        members = new int[capacity],
        buckets = new int[256];
    private readonly long[] lowest = new long[capacity];
    private readonly ulong[] keys = new ulong[capacity];
    private int[] order = new int[capacity],
        spare = new int[capacity];

    public int[] Rank { get; } = new int[capacity];

    public int Fronts { get; private set; }

    /// <summary>A front's members by rising first cost; equal costs keep their order.</summary>
    public ReadOnlySpan<int> Members(int front) => members.AsSpan(starts[front], starts[front + 1] - starts[front]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sort(ReadOnlySpan<Cost> costs)
    {
        var sorted = Order(costs);
        int[] ranks = Rank,
            starts = this.starts;
        long[] lowest = this.lowest;
        starts.AsSpan(0, costs.Length + 2).Clear();
        int fronts = 0,
            rank = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            var cost = costs[sorted[i]];
            if (i == 0 || cost != costs[sorted[i - 1]])
            {
                // The fronts' lowest second costs rise with rank; the first one above this cost does not dominate it.
                rank = 0;
                for (int left = fronts; left > 0; left >>= 1)
                {
                    rank += (left + 1 >> 1) & -(lowest[rank + (left - 1 >> 1)] <= cost.Second ? 1 : 0);
                }
                fronts += rank == fronts ? 1 : 0;
                lowest[rank] = cost.Second;
            }
            ranks[sorted[i]] = rank;
            starts[rank + 2]++;
        }
        for (int front = 0; front < fronts; front++)
            starts[front + 2] += starts[front + 1];
        foreach (int index in sorted)
            members[starts[ranks[index] + 1]++] = index;
        Fronts = fronts;
    }

    /// <summary>Indices by first cost, then second. A stable radix sort, since comparisons mispredict half the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Order(ReadOnlySpan<Cost> costs)
    {
        for (int i = 0; i < costs.Length; i++)
            (order[i], keys[i]) = (i, (ulong)(costs[i].Second ^ long.MinValue));
        SortByKeys(costs.Length);
        for (int i = 0; i < costs.Length; i++)
            keys[i] = (ulong)(costs[i].First ^ long.MinValue);
        SortByKeys(costs.Length);
        return order.AsSpan(0, costs.Length);
    }

    /// <summary>The crowding distances in every front of the last sort.</summary>
    public void CrowdAll(ReadOnlySpan<Cost> costs, Span<double> distances)
    {
        for (int front = 0; front < Fronts; front++)
            Crowd(costs, Members(front), distances);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Crowd(ReadOnlySpan<Cost> costs, ReadOnlySpan<int> front, Span<double> distances)
    {
        var metric = new Metric(costs[front[0]], costs[front[^1]]);
        for (int i = 1; i < front.Length - 1; i++)
            distances[front[i]] = metric.Manhattan(costs[front[i - 1]], costs[front[i + 1]]);
        distances[front[0]] = distances[front[^1]] = double.PositiveInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortByKeys(int count)
    {
        var keys = this.keys.AsSpan(0, count);
        var buckets = this.buckets.AsSpan(0, 256);
        ulong varying = 0;
        foreach (ulong key in keys)
            varying |= key ^ keys[0];
        for (int shift = 0; shift < 64 && varying >> shift != 0; shift += 8)
        {
            if ((byte)(varying >> shift) == 0)
                continue;
            buckets.Clear();
            foreach (ulong key in keys)
                buckets[(byte)(key >> shift)]++;
            for (int digit = 0, sum = 0; digit < buckets.Length; digit++)
                (buckets[digit], sum) = (sum, sum + buckets[digit]);
            int[] target = spare;
            foreach (int index in order.AsSpan(0, count))
                target[buckets[(byte)(keys[index] >> shift)]++] = index;
            (order, spare) = (spare, order);
        }
    }
}
