namespace NotebookKit;

/// <summary>
/// Moves or exchanges jobs, mostly over short distances, and decodes only from the first position that changed.
/// </summary>
internal sealed class InsertionWalk(JobOrders space) : Walk
{
    private readonly int[] current = new int[space.Length];
    private readonly int[] neighbour = new int[space.Length];
    private Cost neighbourCost;

    public override ReadOnlySpan<int> Genes => neighbour;

    public override Cost Start(ReadOnlySpan<int> genes)
    {
        genes.CopyTo(neighbour);
        neighbourCost = space.Try(neighbour, 0);
        Accept();
        return neighbourCost;
    }

    public override Cost Propose(RandomStream random, double weight)
    {
        current.AsSpan().CopyTo(neighbour);
        int firstChanged = PermutationSpace.MoveNear(neighbour, random);
        neighbourCost = space.Try(neighbour, firstChanged);
        return neighbourCost;
    }

    public override Cost Evaluate() => neighbourCost;

    public override void Accept()
    {
        neighbour.AsSpan().CopyTo(current);
        space.Accept();
    }
}
