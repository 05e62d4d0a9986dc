using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// The members of the mating pool, followed by their children. Their genes lie in slots that change hands instead of
/// being copied. Two parents may share a slot, but a child's slot is never a parent's.
/// </summary>
internal sealed class Pool
{
    /// <summary>This many genes take 2 GB.</summary>
    private const long MostGenes = 500_000_000;

    private readonly Selection selection;
    private readonly int population;
    private readonly int length;
    private readonly int[] genes;
    private readonly bool[] isSlotTaken;

    // Each member's slot and cost, with spare arrays in which the next generation is put together.
    private int[] slots;
    private int[] nextSlots;
    private Cost[] costs;
    private Cost[] nextCosts;

    private int parents;
    private int children;

    /// <param name="selection">The rule that chooses the survivors.</param>
    /// <param name="population">The number of children in a generation.</param>
    /// <param name="length">The number of genes in a member.</param>
    public Pool(Selection selection, int population, int length)
    {
        // The extra slot takes the unwanted twin of an odd population's last child.
        int size = selection.Capacity + population + 1;
        if ((long)size * length > MostGenes)
        {
            string fault = Invariant($"A population of {population} with {length} genes each needs more than 2 GB.");
            throw new BadInputException($"{fault} Use a smaller population.");
        }

        this.selection = selection;
        this.population = population;
        this.length = length;

        // Every slot is written before it is read, and clearing gigabytes would outlast a short budget.
        genes = GC.AllocateUninitializedArray<int>(size * length);
        isSlotTaken = new bool[size];
        slots = [.. Enumerable.Range(0, size)];
        nextSlots = new int[size];
        costs = new Cost[size];
        nextCosts = new Cost[size];
    }

    public bool HasAllChildren => children == population;

    /// <summary>The genes of a child of this generation, to be written before it is added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Child(int child) => Member(parents + child);

    /// <summary>Adds the next child, whose genes have this cost.</summary>
    public void AddChild(Cost cost)
    {
        costs[parents + children] = cost;
        children++;
    }

    /// <summary>
    /// The fitter of two parents drawn with replacement. The first wins a tie, which is a random choice.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Tournament(RandomStream random)
    {
        int first = random.Next(parents);
        int second = random.Next(parents);
        double[] fitness = selection.Fitness;
        return Member(Branchless.Choose(fitness[second] < fitness[first], second, first));
    }

    /// <summary>Makes the survivors the next parents, and hands the slots of the others to their children.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SelectSurvivors()
    {
        selection.Select(costs.AsSpan(0, parents + children));
        parents = selection.Count;
        children = 0;

        Array.Clear(isSlotTaken);
        for (int parent = 0; parent < parents; parent++)
        {
            int survivor = selection.Kept[parent];
            nextSlots[parent] = slots[survivor];
            nextCosts[parent] = costs[survivor];
            isSlotTaken[slots[survivor]] = true;
        }

        // To avoid a branch, every slot is written down, and a taken one is overwritten by the next.
        int child = 0;
        for (int slot = 0; child <= population; slot++)
        {
            nextSlots[parents + child] = slot;
            child += isSlotTaken[slot] ? 0 : 1;
        }

        (slots, nextSlots) = (nextSlots, slots);
        (costs, nextCosts) = (nextCosts, costs);
    }

    /// <summary>Offers every member to the run, as its final population.</summary>
    public void Return(Search search)
    {
        for (int i = 0; i < parents + children; i++)
            search.Return(Member(i), costs[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> Member(int index) => genes.AsSpan(slots[index] * length, length);
}
