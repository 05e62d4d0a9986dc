namespace NotebookKit;

/// <summary>The orders of 0 to length − 1, with exchange and insertion moves and position-based crossover (Syswerda, 1991).</summary>
/// <param name="length">The number of things to order.</param>
public abstract class PermutationSpace(int length) : SearchSpace(length)
{
    private readonly bool[] kept = new bool[length],
        placed = new bool[length];

    /// <inheritdoc/>
    public override void Sample(Span<int> genes, RandomStream random) => random.Permutation(genes);

    /// <summary>Exchanges two genes or moves one to another place, with equal chances.</summary>
    public override void Move(Span<int> genes, RandomStream random)
    {
        var (from, to) = random.Pair(Length);
        if (random.Chance(0.5))
            (genes[from], genes[to]) = (genes[to], genes[from]);
        else
            Insert(genes, from, to);
    }

    /// <summary>Each child keeps one parent's genes at a random half of the positions and takes the rest in the other's order.</summary>
    public override void Cross(
        ReadOnlySpan<int> mother,
        ReadOnlySpan<int> father,
        Span<int> daughter,
        Span<int> son,
        RandomStream random
    )
    {
        random.Flip(kept);
        Cross(mother, father, kept, daughter);
        Cross(father, mother, kept, son);
    }

    private protected int[] By<TKey>(Func<int, TKey> key) => [.. Enumerable.Range(0, Length).OrderBy(key)];

    internal void Cross(ReadOnlySpan<int> keeper, ReadOnlySpan<int> donor, ReadOnlySpan<bool> keep, Span<int> child)
    {
        for (int i = 0; i < Length; i++)
            placed[keeper[i]] = keep[i];
        for (int i = 0, next = 0; i < Length; i++)
        {
            while (!keep[i] && placed[donor[next]])
                next++;
            child[i] = keep[i] ? keeper[i] : donor[next++];
        }
    }

    /// <summary>The schedule of a user's order of the things, counted from 1.</summary>
    internal Schedule Decode(IEnumerable<int> order, string thing)
    {
        int[] genes = [.. order.Select(item => item - 1)];
        return genes.Order().SequenceEqual(Enumerable.Range(0, Length))
            ? Decode(genes)!
            : throw new BadInputException(
                $"The order must name each {thing} once; there are {Length}, counted from 1."
            );
    }

    /// <summary>An exchange or an insertion over a distance of any order of magnitude. It returns the first position that changed.</summary>
    internal static int MoveNear(Span<int> genes, RandomStream random)
    {
        int count = genes.Length,
            from = random.Next(count),
            reach = 4 << random.Next(1 + System.Numerics.BitOperations.Log2((uint)count));
        int least = Math.Max(0, from - reach),
            to = least + random.Next(Math.Min(count - 1, from + reach) - least);
        to = Math.Min(count - 1, to + (to >= from ? 1 : 0));
        if (random.Chance(0.5))
            (genes[from], genes[to]) = (genes[to], genes[from]);
        else
            Insert(genes, from, to);
        return Math.Min(from, to);
    }

    internal static void Insert(Span<int> genes, int from, int to)
    {
        int moved = genes[from];
        if (from < to)
            genes[(from + 1)..(to + 1)].CopyTo(genes[from..]);
        else
            genes[to..from].CopyTo(genes[(to + 1)..]);
        genes[to] = moved;
    }
}
