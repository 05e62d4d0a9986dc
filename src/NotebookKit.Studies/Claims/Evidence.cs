namespace NotebookKit.Studies;

/// <summary>What a verdict rests on.</summary>
public enum Evidence
{
    /// <summary>Calculation from the printed numbers.</summary>
    Arithmetic,

    /// <summary>Running the paper's method on the paper's instances.</summary>
    Rerun,

    /// <summary>An input was inferred from the same numbers that are checked.</summary>
    Fitted,

    /// <summary>Another instance or algorithm, which never yields <see cref="Verdict.Matches"/>.</summary>
    StandIn,
}
