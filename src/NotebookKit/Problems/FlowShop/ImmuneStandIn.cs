namespace NotebookKit;

/// <summary>
/// A clonal search that stands in for the paper's immune baseline, which it does not describe. It is entirely ours.
/// Of 50 orders, the best 10 are cloned five times each, and 5 are replaced at random. An iteration is one generation.
/// </summary>
public sealed record ImmuneStandIn : Solver
{
    private const int PopulationSize = 50;
    private const int Parents = 10;
    private const int ClonesPerParent = 5;
    private const int Newcomers = 5;
    private const int PoolSize = PopulationSize + Parents * ClonesPerParent;

    /// <summary>A clone of the k-th best order receives ⌈k/3⌉ insertions.</summary>
    private const int ParentsPerExtraMove = 3;

    /// <inheritdoc cref="FlowAnnealer.TimeRule"/>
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
        var pool = new Pool(search);
        pool.StartWithNeh();
        pool.Randomise(from: 1);
        while (search.Running)
        {
            pool.SortBestFirst(PopulationSize);
            bool cloned = pool.CloneParents();
            if (!cloned)
                return;
            pool.SortBestFirst(PoolSize);
            pool.Randomise(from: PopulationSize - Newcomers);
            search.EndIteration();
        }
    }

    /// <summary>The population, followed by the clones.</summary>
    private sealed class Pool(Search search)
    {
        private readonly JobOrders space = (JobOrders)search.Space;
        private readonly int[][] orders = [.. Enumerable.Range(0, PoolSize).Select(_ => new int[search.Space.Length])];
        private readonly Cost[] costs = new Cost[PoolSize];

        // Scratch space for sorting.
        private readonly FrontSorter sorter = new(PoolSize);
        private readonly double[] crowding = new double[PoolSize];
        private readonly (double Fitness, int Index)[] keys = new (double, int)[PoolSize];
        private readonly Cost[] unsortedCosts = new Cost[PoolSize];

        public void StartWithNeh()
        {
            orders[0] = space.Neh(() => search.Hurried);
            costs[0] = search.Evaluate(orders[0]);
        }

        /// <summary>Replaces the population's members from this place on with random orders.</summary>
        public void Randomise(int from)
        {
            for (int member = from; member < PopulationSize && search.Running; member++)
            {
                space.Sample(orders[member], search.Random);
                costs[member] = search.Evaluate(orders[member]);
            }
        }

        /// <summary>Makes and mutates the clones. It returns false if the run ended first.</summary>
        public bool CloneParents()
        {
            for (int clone = PopulationSize; clone < PoolSize; clone++)
            {
                if (!search.Running)
                    return false;
                int parent = (clone - PopulationSize) / ClonesPerParent;
                orders[parent].CopyTo(orders[clone], 0);
                int moves = parent / ParentsPerExtraMove + 1;
                for (int move = 0; move < moves; move++)
                {
                    var (from, to) = search.Random.Pair(space.Length);
                    PermutationSpace.Insert(orders[clone], from, to);
                }
                costs[clone] = search.Evaluate(orders[clone]);
            }
            return true;
        }

        /// <summary>Sorts the first members by non-dominated rank, and then by falling crowding distance.</summary>
        public void SortBestFirst(int count)
        {
            sorter.Sort(costs.AsSpan(0, count));
            sorter.CrowdAll(costs, crowding);
            for (int member = 0; member < count; member++)
            {
                // The second term is at most one half, so it only breaks ties of rank.
                double fitness = sorter.Rank[member] + 1 / (2 + crowding[member]);
                keys[member] = (fitness, member);
            }

            keys.AsSpan(0, count).Sort(orders.AsSpan(0, count));
            costs.CopyTo(unsortedCosts, 0);
            for (int member = 0; member < count; member++)
                costs[member] = unsortedCosts[keys[member].Index];
        }
    }
}
