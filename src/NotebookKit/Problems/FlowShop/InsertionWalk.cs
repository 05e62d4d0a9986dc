namespace NotebookKit;

/// <summary>Moves or exchanges jobs, mostly over short distances, and decodes only from the first position that changed.</summary>
internal sealed class InsertionWalk(JobOrders space) : Walk
{
    private readonly int[] current = new int[space.Length],
        next = new int[space.Length];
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
        return cost = space.Try(next, PermutationSpace.MoveNear(next, random));
    }

    public override Cost Evaluate() => cost;

    public override void Accept()
    {
        next.AsSpan().CopyTo(current);
        space.Accept();
    }
}
