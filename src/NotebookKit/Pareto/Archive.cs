using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NotebookKit;

/// <summary>
/// The distinct non-dominated costs offered so far, by rising first cost, each with the first item that reached it.
/// </summary>
/// <typeparam name="T">What is kept with a cost, such as its genes.</typeparam>
public sealed class Archive<T>
{
    // First costs rise strictly along these lists, and second costs fall strictly.
    private readonly List<Cost> costs = [];
    private readonly List<long> firstCosts = [];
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
        int rival = LastAtMost(cost.First);
        return rival < 0 || costs[rival].Second > cost.Second;
    }

    /// <summary>Adds the item, if its cost is accepted, and drops the members that it dominates.</summary>
    /// <returns>Whether the item was added.</returns>
    public bool Add(Cost cost, T item)
    {
        if (!Accepts(cost))
            return false;

        // The dominated members are an unbroken stretch, which starts where the new one belongs.
        int rival = LastAtMost(cost.First);
        int place = rival >= 0 && costs[rival].First == cost.First ? rival : rival + 1;
        int end = place;
        while (end < Count && costs[end].Second >= cost.Second)
            end++;
        Evict(place, end - place);

        costs.Insert(place, cost);
        firstCosts.Insert(place, cost.First);
        items.Insert(place, item);
        return true;
    }

    internal void Clear() => Evict(0, Count);

    /// <summary>The position of the member with exactly this cost, or −1.</summary>
    internal int IndexOf(Cost cost)
    {
        int member = LastAtMost(cost.First);
        return member >= 0 && costs[member] == cost ? member : -1;
    }

    /// <summary>The position of the last member whose first cost is at most this one, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LastAtMost(long first) => Branchless.CountAtMost(CollectionsMarshal.AsSpan(firstCosts), first) - 1;

    private void Evict(int start, int count)
    {
        for (int i = start; i < start + count; i++)
            Evicted?.Invoke(items[i]);
        costs.RemoveRange(start, count);
        firstCosts.RemoveRange(start, count);
        items.RemoveRange(start, count);
    }
}
