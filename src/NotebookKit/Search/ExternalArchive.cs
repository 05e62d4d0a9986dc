namespace NotebookKit;

/// <summary>An algorithm's own archive of arrays, which it copies in and whose memory it uses again.</summary>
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

    public void Offer(Cost cost, ReadOnlySpan<T> item)
    {
        if (!archive.Accepts(cost))
            return;
        T[] copy = spare.TryPop(out T[]? used) ? used : new T[item.Length];
        item.CopyTo(copy);
        archive.Add(cost, copy);
    }

    private void Recycle(T[] item)
    {
        if (item.Length > 0)
            spare.Push(item);
    }
}
