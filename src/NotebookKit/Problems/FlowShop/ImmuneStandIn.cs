namespace NotebookKit;

/// <summary>
/// A clonal search that stands in for the paper's immune baseline, which it does not describe. It is entirely ours.
/// Of 50 orders, the best 10 are cloned five times each, and 5 are replaced at random. An iteration is one generation.
/// </summary>
public sealed record ImmuneStandIn : Solver
{
    private const int Size = 50,
        Parents = 10,
        Clones = 5,
        Newcomers = 5;

    /// <summary>As <see cref="FlowAnnealer.TimeRule"/>.</summary>
    public bool TimeRule { get; init; }

    /// <inheritdoc/>
    public override int? Revision => 1;

    /// <inheritdoc/>
    public override bool Supports(Problem problem) => problem is FlowShop;

    /// <inheritdoc/>
    public override Budget DefaultBudget(Problem problem) => FlowAnnealer.BudgetOf(problem, TimeRule);

    /// <inheritdoc/>
    protected override void Explore(Search search)
    {
        var (space, random) = ((JobOrders)search.Space, search.Random);
        int[][] orders =
        [
            space.Neh(() => search.Hurried),
            .. Enumerable.Range(1, Size + Parents * Clones - 1).Select(_ => new int[space.Length]),
        ];
        var (costs, unsorted, crowding) = (new Cost[orders.Length], new Cost[orders.Length], new double[orders.Length]);
        var (sorter, keys) = (new FrontSorter(orders.Length), new (double Fitness, int Index)[orders.Length]);

        void Renew(int from)
        {
            for (int i = from; i < Size && search.Running; i++)
            {
                space.Sample(orders[i], random);
                costs[i] = search.Evaluate(orders[i]);
            }
        }

        // By rank, and then by falling crowding distance.
        void Sort(int count)
        {
            sorter.Sort(costs.AsSpan(0, count));
            sorter.CrowdAll(costs, crowding);
            for (int i = 0; i < count; i++)
                (keys[i], unsorted[i]) = ((sorter.Rank[i] + 1 / (2 + crowding[i]), i), costs[i]);
            keys.AsSpan(0, count).Sort(orders.AsSpan(0, count));
            for (int i = 0; i < count; i++)
                costs[i] = unsorted[keys[i].Index];
        }

        costs[0] = search.Evaluate(orders[0]);
        for (Renew(1); search.Running; )
        {
            Sort(Size);
            for (int clone = Size; clone < orders.Length; clone++)
            {
                if (!search.Running)
                    return;
                int parent = (clone - Size) / Clones;
                orders[parent].CopyTo(orders[clone], 0);
                for (int moves = parent / 3 + 1; moves > 0 && random.Pair(space.Length) is var (from, to); moves--)
                    PermutationSpace.Insert(orders[clone], from, to);
                costs[clone] = search.Evaluate(orders[clone]);
            }
            Sort(orders.Length);
            Renew(Size - Newcomers);
            search.EndIteration();
        }
    }
}
