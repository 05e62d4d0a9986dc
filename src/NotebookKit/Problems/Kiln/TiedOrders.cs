namespace NotebookKit;

/// <summary>
/// The distinct orders that reach each point of a search's archive, for <see cref="Mogls.KeepTies"/>. It is given every
/// point that the archive admits, so the two number their points alike.
/// </summary>
internal sealed class TiedOrders
{
    private const int MostPerPoint = 50;

    private readonly Archive<List<int[]>> points = new();

    public void AddPoint(Cost cost) => points.Add(cost, []);

    /// <summary>Keeps a copy of the order if it is a new way to reach a point that still has room.</summary>
    public void Offer(int[] order, Cost cost)
    {
        int point = points.IndexOf(cost);
        if (point < 0)
            return;

        var orders = points.Items[point];
        if (orders.Count == MostPerPoint)
            return;
        foreach (int[] known in orders)
        {
            if (known.AsSpan().SequenceEqual(order))
                return;
        }
        orders.Add([.. order]);
    }

    public int[] Draw(int point, RandomStream random)
    {
        var orders = points.Items[point];
        return orders[random.Next(orders.Count)];
    }
}
