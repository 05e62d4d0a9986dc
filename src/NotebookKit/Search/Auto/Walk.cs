namespace NotebookKit;

/// <summary>A solution that changes by one move at a time. A problem's own walk knows which moves are worth trying, and judges them without a full evaluation.</summary>
internal abstract class Walk
{
    /// <summary>The genes of the neighbour that was last evaluated.</summary>
    public abstract ReadOnlySpan<int> Genes { get; }

    /// <summary>The unit of temperature, given the sorted rises from a good solution. Of random moves among many genes, few are small enough to anneal over.</summary>
    public virtual double Unit(ReadOnlySpan<double> rises, int genes) =>
        0.4 * rises[rises.Length * 6 / Math.Max(24, genes)];

    public abstract Cost Start(ReadOnlySpan<int> genes);

    /// <summary>Draws a neighbour, and returns costs that it cannot beat. A proposal that is not evaluated is simply forgotten.</summary>
    /// <param name="random">The source of chance.</param>
    /// <param name="weight">The first objective's share of the aim, from 0 to 1.</param>
    public abstract Cost Propose(RandomStream random, double weight);

    /// <summary>The proposal's true cost. <see cref="Accept"/> or <see cref="Reject"/> must follow.</summary>
    public abstract Cost Evaluate();

    public abstract void Accept();

    public virtual void Reject() { }
}

/// <summary>The walk of any search space: its own moves, each evaluated in full.</summary>
internal class PlainWalk(SearchSpace space) : Walk
{
    private int[] current = new int[space.Length],
        next = new int[space.Length];
    private Cost cost;

    public override ReadOnlySpan<int> Genes => next;

    public override Cost Start(ReadOnlySpan<int> genes)
    {
        genes.CopyTo(current);
        return space.Evaluate(genes);
    }

    public override Cost Propose(RandomStream random, double weight)
    {
        current.AsSpan().CopyTo(next);
        Move(next, random);
        return cost = space.Evaluate(next);
    }

    public override Cost Evaluate() => cost;

    public override void Accept() => (current, next) = (next, current);

    public virtual void Move(Span<int> genes, RandomStream random) => space.Move(genes, random);
}
