namespace NotebookKit.Studies;

/// <summary>The end of a race.</summary>
/// <param name="Survivors">The candidates that were never shown to be worse, best mean rank first.</param>
/// <param name="Standings">Every candidate, with the rounds it ran and its mean rank among those then left.</param>
/// <param name="Runs">The runs that the race made.</param>
public sealed record RaceResult(IReadOnlyList<Solver> Survivors, Table Standings, int Runs)
{
    /// <summary>
    /// The survivor with the best mean rank. Its score in the race flatters it, so judge it on other instances.
    /// </summary>
    public Solver Winner => Survivors[0];
}
