namespace NotebookKit;

/// <summary>The members of SPEA2's population and archive that have one cost, and therefore one fitness.</summary>
internal struct CloneGroup
{
    public Cost Cost;
    public int Copies;

    /// <summary>Where the members end in lexicographic order. Truncation drops the first, who are the oldest.</summary>
    public int End;

    /// <summary>R: the sum of the strengths of the members that dominate these.</summary>
    public long RawFitness;

    /// <summary>F: the raw fitness plus the density.</summary>
    public double Fitness;
}
