namespace NotebookKit;

/// <summary>Decides, from costs alone, who may mate in the next generation and with what fitness.</summary>
internal abstract class Selection(int capacity)
{
    public int Capacity { get; } = capacity;

    /// <summary>The chosen, as indices into the costs. One may appear twice, as in SPEA's archive and population.</summary>
    public int[] Kept { get; } = new int[capacity];

    /// <summary>The fitness of each of the chosen; lower wins.</summary>
    public double[] Fitness { get; } = new double[capacity];

    public int Count { get; protected set; }

    /// <summary>Chooses among those kept last time, who come first and in that order, and their children.</summary>
    public abstract void Select(ReadOnlySpan<Cost> costs);

    protected void Keep(int index, double fitness) => (Kept[Count], Fitness[Count++]) = (index, fitness);

    /// <summary>Keeps the <paramref name="most"/> fittest candidates. Rank breaks a tie, and then youth, so that the search drifts across plateaus.</summary>
    protected void KeepFittest(Span<Candidate> candidates, int most)
    {
        if (candidates.Length > most)
            candidates.Sort();
        foreach (var candidate in candidates[..Math.Min(most, candidates.Length)])
            Keep(candidate.Index, candidate.Fitness);
    }

    protected readonly record struct Candidate(int Index, double Fitness, int Rank = 0) : IComparable<Candidate>
    {
        public int CompareTo(Candidate other) =>
            Fitness < other.Fitness ? -1
            : Fitness > other.Fitness ? 1
            : Rank != other.Rank ? Rank - other.Rank
            : other.Index - Index;
    }
}
