using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>The genes of the mating pool and of its children, in slots that change hands instead of being copied.</summary>
internal sealed class Pool
{
    private readonly Selection selection;
    private readonly int[] genes;
    private readonly bool[] taken;
    private readonly int length,
        population;
    private int[] slots,
        nextSlots;
    private Cost[] costs,
        nextCosts;
    private int parents,
        children;

    public Pool(Selection selection, int population, int length)
    {
        // The extra slot takes the unwanted twin of an odd population's last child.
        int size = selection.Capacity + population + 1;
        if ((long)size * length > 500_000_000)
        {
            throw new BadInputException(
                Invariant(
                    $"A population of {population} with {length} genes each needs more than 2 GB. Use a smaller population."
                )
            );
        }

        (this.selection, this.population, this.length) = (selection, population, length);
        (genes, taken, costs, nextCosts) = (new int[size * length], new bool[size], new Cost[size], new Cost[size]);
        (slots, nextSlots) = ([.. Enumerable.Range(0, size)], new int[size]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Child(int child) => Member(parents + child);

    public void Add(Cost cost) => costs[parents + children++] = cost;

    /// <summary>The fitter of two members drawn with replacement. The first wins a tie, which is a random choice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Tournament(RandomStream random)
    {
        int a = random.Next(parents),
            b = random.Next(parents);
        return Member(a ^ ((a ^ b) & -(selection.Fitness[b] < selection.Fitness[a] ? 1 : 0)));
    }

    /// <summary>Chooses the survivors, unless the budget cut the generation short: then everyone stays, and this returns false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Select()
    {
        if (children < population)
            return false;
        selection.Select(costs.AsSpan(0, parents + children));
        (parents, children) = (selection.Count, 0);
        Array.Clear(taken);
        for (int i = 0; i < parents; i++)
        {
            int kept = selection.Kept[i];
            (nextSlots[i], nextCosts[i], taken[slots[kept]]) = (slots[kept], costs[kept], true);
        }
        for (int slot = 0, free = parents; free <= parents + population; slot++)
        {
            nextSlots[free] = slot;
            free += taken[slot] ? 0 : 1;
        }
        (slots, nextSlots, costs, nextCosts) = (nextSlots, slots, nextCosts, costs);
        return true;
    }

    public void Return(Search search)
    {
        for (int i = 0; i < parents + children; i++)
            search.Return(Member(i), costs[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> Member(int index) => genes.AsSpan(slots[index] * length, length);
}
