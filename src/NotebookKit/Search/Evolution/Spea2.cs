namespace NotebookKit;

/// <summary>
/// SPEA2: strength and density decide who enters an archive of fixed size (Zitzler, Laumanns and Thiele, 2001).
/// </summary>
public sealed record Spea2 : Evolutionary
{
    /// <summary>The archive's size; that of the population unless set.</summary>
    public int? ArchiveSize
    {
        get;
        init => field = Require.NullOrRange(value, 1, MostMembers);
    }

    private protected override Selection CreateSelection() => new Spea2Selection(Population, ArchiveSize ?? Population);
}
