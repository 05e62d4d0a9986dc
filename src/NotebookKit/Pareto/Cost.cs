namespace NotebookKit;

/// <summary>
/// Two objective values as the search sees them: scaled to integers, so that ties are exact, and always minimised.
/// </summary>
/// <param name="First">The first objective's cost.</param>
/// <param name="Second">The second objective's cost.</param>
public readonly record struct Cost(long First, long Second)
{
    /// <summary>Whether this cost is no worse than <paramref name="other"/> in both objectives.</summary>
    public bool WeaklyDominates(Cost other) => First <= other.First & Second <= other.Second;

    /// <summary>Whether this cost is no worse in both objectives and better in one.</summary>
    public bool Dominates(Cost other) => WeaklyDominates(other) && this != other;
}
