namespace NotebookKit;

/// <summary>
/// A solution that changes by one move at a time. A problem's own walk knows which moves are worth trying, and judges
/// them without a full evaluation.
/// </summary>
internal abstract class Walk
{
    // A small rise is the quantile SmallRises / genes of those met, but never more than their lower quartile.
    private const double UnitPerSmallRise = 0.4;
    private const int SmallRises = 6;
    private const int GenesAtQuartile = 4 * SmallRises;

    /// <summary>The genes of the neighbour that was last evaluated.</summary>
    public abstract ReadOnlySpan<int> Genes { get; }

    /// <summary>
    /// The unit of temperature, given the sorted rises from a good solution. Of random moves among many genes, few are
    /// small enough to anneal over.
    /// </summary>
    public virtual double TemperatureUnit(ReadOnlySpan<double> rises, int genes)
    {
        int quantile = rises.Length * SmallRises / Math.Max(GenesAtQuartile, genes);
        return UnitPerSmallRise * rises[quantile];
    }

    /// <summary>Makes these genes the current solution, and returns their cost.</summary>
    public abstract Cost Start(ReadOnlySpan<int> genes);

    /// <summary>
    /// Draws a neighbour, and returns costs that it cannot beat. A proposal that is not evaluated is simply forgotten.
    /// </summary>
    /// <param name="random">The source of chance.</param>
    /// <param name="weight">The first objective's share of the aim, from 0 to 1.</param>
    public abstract Cost Propose(RandomStream random, double weight);

    /// <summary>The proposal's true cost. <see cref="Accept"/> or <see cref="Reject"/> must follow.</summary>
    public abstract Cost Evaluate();

    /// <summary>Makes the evaluated neighbour the current solution.</summary>
    public abstract void Accept();

    /// <summary>Undoes whatever the evaluation changed in the current solution.</summary>
    public virtual void Reject() { }
}
