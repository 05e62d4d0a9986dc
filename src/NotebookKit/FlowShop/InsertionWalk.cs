using System.Numerics;

namespace NotebookKit;

/// <summary>Moves or exchanges jobs, mostly over short distances, and decodes only from the first position that changed.</summary>
internal sealed class InsertionWalk(JobOrders space) : Walk
{
    private readonly int[] current = new int[space.Length], next = new int[space.Length];
    private Cost cost;

    public override ReadOnlySpan<int> Genes => next;

    public override Cost Start(ReadOnlySpan<int> genes)
    {
        genes.CopyTo(next);
        cost = space.Try(next, 0);
        Accept();
        return cost;
    }

    public override Cost Propose(RandomStream random, double weight)
    {
        current.AsSpan().CopyTo(next);
        int count = next.Length, from = random.Next(count), reach = Math.Min(count - 1, 4 << random.Next(1 + BitOperations.Log2((uint)count)));
        int least = Math.Max(0, from - reach), to = least + random.Next(Math.Min(count - 1, from + reach) - least);
        to = Math.Min(count - 1, to + (to >= from ? 1 : 0));
        if (random.Chance(0.5)) (next[from], next[to]) = (next[to], next[from]);
        else PermutationSpace.Insert(next, from, to);
        return cost = space.Try(next, Math.Min(from, to));
    }

    public override Cost Evaluate() => cost;

    public override void Accept()
    {
        next.AsSpan().CopyTo(current);
        space.Accept();
    }
}
