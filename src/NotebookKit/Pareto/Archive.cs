using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NotebookKit;

/// <summary>The distinct non-dominated costs offered so far, by rising first cost, each with the first item that reached it.</summary>
/// <typeparam name="T">What is kept with a cost, such as its genes.</typeparam>
public sealed class Archive<T>
{
    private readonly List<Cost> costs = [];
    private readonly List<T> items = [];

    /// <summary>The number of members.</summary>
    public int Count => costs.Count;

    /// <summary>The members' costs.</summary>
    public IReadOnlyList<Cost> Costs => costs;

    /// <summary>The members' items, in the order of <see cref="Costs"/>.</summary>
    public IReadOnlyList<T> Items => items;

    /// <summary>Receives the items that drop out, so that their memory can be used again.</summary>
    internal Action<T>? Evicted { get; init; }

    /// <summary>Whether no member weakly dominates the cost. O(log N).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accepts(Cost cost)
    {
        int after = After(cost.First);
        return after == 0 || costs[after - 1].Second > cost.Second;
    }

    /// <summary>Adds the item, if its cost is accepted, and drops the members that it dominates.</summary>
    /// <returns>Whether the item was added.</returns>
    public bool Add(Cost cost, T item)
    {
        if (!Accepts(cost))
            return false;
        int from = After(cost.First);
        if (from > 0 && costs[from - 1].First == cost.First)
            from--;
        int to = from;
        for (; to < costs.Count && costs[to].Second >= cost.Second; to++)
            Evicted?.Invoke(items[to]);
        costs.RemoveRange(from, to - from);
        items.RemoveRange(from, to - from);
        costs.Insert(from, cost);
        items.Insert(from, item);
        return true;
    }

    internal void Clear()
    {
        if (Evicted is not null)
            items.ForEach(Evicted);
        costs.Clear();
        items.Clear();
    }

    /// <summary>The position of the member with exactly this cost, or −1.</summary>
    internal int IndexOf(Cost cost) =>
        After(cost.First) is > 0 and var after && costs[after - 1] == cost ? after - 1 : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int After(long first)
    {
        var sorted = CollectionsMarshal.AsSpan(costs);
        int after = 0;
        for (int left = sorted.Length; left > 0; left >>= 1)
        {
            after += (left + 1 >> 1) & -(sorted[after + (left - 1 >> 1)].First <= first ? 1 : 0);
        }
        return after;
    }
}
