namespace NotebookKit.Extending;

/// <summary>How the solver <c>exact</c> finds and proves the front of one instance.</summary>
/// <param name="Prove">
/// Adds what the search lacks of the front, and calls <see cref="Search.Prove"/> if it gets to the end. Its second
/// argument is the most bytes that it should take.
/// </param>
public sealed record ExactMethod(Action<Search, long> Prove)
{
    /// <summary>Beyond this many operations, one node of the kit's trees would outlast a budget or a stop.</summary>
    public const int MostOperationsInTree = 20_000;

    private const long OpeningPerGene = 2000;
    private const long LongestOpening = 1_000_000;

    /// <summary>
    /// The evaluations of <see cref="Auto"/> that come first, to give the proof its bounds and an unfinished run a
    /// front. They take at most a fifth of the budget. Unless set, they are 2,000 a gene, up to a million.
    /// </summary>
    public Func<Search, long> Opening { get; init; } = UsualOpening;

    /// <summary>Whether the proof takes a few seconds at most, so that it can serve for a reference front.</summary>
    public bool IsQuick { get; init; }

    /// <summary>For a method that needs no bounds.</summary>
    public bool SkipsOpening { get; init; }

    /// <summary>
    /// Whether the instance is too large to attempt a proof, so that <see cref="Auto"/> gets the whole budget.
    /// </summary>
    public bool IsBeyondReach { get; init; }

    /// <summary>Runs the opening and then the proof.</summary>
    public void Explore(Search search, long memoryBytes)
    {
        if (IsBeyondReach)
        {
            new AutoRun(search, opening: null).Explore();
            return;
        }
        if (!SkipsOpening)
            Auto.Explore(search, Opening(search));
        Prove(search, memoryBytes);
    }

    internal static long UsualOpening(Search search) => Math.Min(OpeningPerGene * search.Space.Length, LongestOpening);
}
