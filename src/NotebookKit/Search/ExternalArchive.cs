namespace NotebookKit;

/// <summary>An algorithm's own archive of arrays, which it copies in and whose memory it uses again.</summary>
/// <typeparam name="T">The type of an array's elements. All the arrays offered must have one length.</typeparam>
internal sealed class ExternalArchive<T>
{
    private readonly Stack<T[]> spare = [];
    private readonly Archive<T[]> archive;

    public ExternalArchive() => archive = new() { Evicted = Recycle };

    public int Count => archive.Count;

    public IReadOnlyList<Cost> Costs => archive.Costs;

    public T[] this[int member] => archive.Items[member];

    public bool Accepts(Cost cost) => archive.Accepts(cost);

    /// <summary>Starts again from these costs, whose arrays are empty.</summary>
    public void Restart(IReadOnlyList<Cost> costs)
    {
        archive.Clear();
        for (int i = 0; i < costs.Count; i++)
            archive.Add(costs[i], []);
    }

    /// <summary>Keeps a copy of the item, unless a member weakly dominates its cost.</summary>
    public void Offer(Cost cost, ReadOnlySpan<T> item)
    {
        if (!archive.Accepts(cost))
            return;
        T[] copy = spare.Count > 0 ? spare.Pop() : new T[item.Length];
        item.CopyTo(copy);
        archive.Add(cost, copy);
    }

    private void Recycle(T[] item)
    {
        if (item.Length > 0)
            spare.Push(item);
    }
}
