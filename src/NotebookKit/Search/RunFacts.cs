namespace NotebookKit;

/// <summary>What a file of runs that were made elsewhere may leave out.</summary>
[Flags]
public enum RunFacts
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary><see cref="Run.Seed"/>.</summary>
    Seed = 1,

    /// <summary><see cref="Run.Evaluations"/>.</summary>
    Evaluations = 2,

    /// <summary><see cref="Run.Seconds"/>.</summary>
    Seconds = 4,
}
