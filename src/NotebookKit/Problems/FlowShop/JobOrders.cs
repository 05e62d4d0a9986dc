namespace NotebookKit;

/// <summary>The order in which the jobs enter the shop.</summary>
internal sealed class JobOrders(FlowShop shop) : PermutationSpace(shop.Jobs.Count)
{
    private readonly PlainNoWait plain = new(shop.Offsets, shop.MachineChoice);
    private readonly VectorNoWait? vector = VectorNoWait.Fits(shop.Offsets)
        ? new(shop.Offsets, shop.MachineChoice)
        : null;

    public override Cost Evaluate(ReadOnlySpan<int> genes) => vector?.Evaluate(genes) ?? plain.Evaluate(genes);

    public override Schedule Decode(ReadOnlySpan<int> genes) => plain.Decode(genes);

    /// <summary>The jobs by due date, and by length.</summary>
    public override IEnumerable<int[]> Starts() =>
        [By(job => shop.Offsets.Totals[job].Due), By(job => shop.Offsets.Totals[job].Length)];

    internal override Walk CreateWalk() =>
        TourWalk.Fits(shop.Offsets) ? new TourWalk(shop.Offsets) : new InsertionWalk(this);

    /// <summary>The cost of an order, whole or partial, that equals the one last accepted before this position.</summary>
    public Cost Try(ReadOnlySpan<int> order, int from) => vector?.Try(order, from) ?? plain.Evaluate(order);

    /// <summary>Makes the order last tried the one that later tries start from.</summary>
    public void Accept() => vector?.Accept();

    /// <summary>Ties go to the lower job and the earlier position. Once hurried, the remaining jobs are appended.</summary>
    public int[] Neh(Func<bool> hurried)
    {
        int[] order =
        [
            .. Enumerable.Range(0, Length).OrderByDescending(job => shop.Jobs[job].Times.Sum(time => (long)time)),
        ];
        for (int last = 0; last < Length && !hurried(); last++)
        {
            var partial = order.AsSpan(0, last + 1);
            var (best, least) = (last, long.MaxValue);
            for (int at = last; at >= 0; at--)
            {
                if (at < last)
                    (partial[at], partial[at + 1]) = (partial[at + 1], partial[at]);
                if (Try(partial, at).First is var makespan && makespan <= least)
                    (best, least) = (at, makespan);
            }
            Insert(partial, 0, best);
            Try(partial, best);
            Accept();
        }
        return order;
    }
}
