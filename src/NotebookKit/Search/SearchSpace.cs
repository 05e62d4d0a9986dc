namespace NotebookKit;

/// <summary>
/// One encoding of a problem as a fixed number of integer genes, with its moves and decoder.
/// Each run has its own space, which may therefore keep scratch memory and evaluate without allocating.
/// </summary>
/// <param name="length">The number of genes.</param>
public abstract class SearchSpace(int length)
{
    /// <summary>The name of a built-in problem's usual encoding.</summary>
    internal const string Usual = "usual";

    /// <summary>The number of genes.</summary>
    public int Length { get; } = length;

    /// <summary>
    /// The name under which a store keeps these genes, so it must keep its meaning. For a space of your own, it is
    /// the name of the class unless overridden.
    /// </summary>
    public virtual string EncodingName => GetType().Assembly == typeof(SearchSpace).Assembly ? Usual : GetType().Name;

    /// <summary>Fills the genes with a random solution.</summary>
    public abstract void Sample(Span<int> genes, RandomStream random);

    /// <summary>Makes one small random change.</summary>
    public abstract void Move(Span<int> genes, RandomStream random);

    /// <summary>Makes two children of two parents. Unless overridden, they are copies.</summary>
    public virtual void Cross(
        ReadOnlySpan<int> mother,
        ReadOnlySpan<int> father,
        Span<int> daughter,
        Span<int> son,
        RandomStream random
    )
    {
        mother.CopyTo(daughter);
        father.CopyTo(son);
    }

    /// <summary>The cost of a solution.</summary>
    public abstract Cost Evaluate(ReadOnlySpan<int> genes);

    /// <summary>The schedule of a solution, or null where the problem has none.</summary>
    public virtual Schedule? Decode(ReadOnlySpan<int> genes) => null;

    /// <summary>
    /// Good solutions for <see cref="Auto"/> to start from, such as those of dispatching rules. Unless overridden,
    /// there are none.
    /// </summary>
    public virtual IEnumerable<int[]> Starts() => [];

    internal virtual Walk CreateWalk() => new PlainWalk(this);

    internal virtual Opener[] CreateOpeners() => [];
}
