namespace NotebookKit.Studies;

/// <summary>What a verdict rests on.</summary>
public enum Evidence
{
    /// <summary>Calculation from the printed numbers and formulas, or a checked counterexample.</summary>
    Arithmetic,

    /// <summary>Running the paper's method on its instances, or on draws from its fully stated generator.</summary>
    Rerun,

    /// <summary>An input or a reading was chosen because it fits the numbers that are checked.</summary>
    Fitted,

    /// <summary>Another instance or algorithm. It can support a statement, but neither matches nor differs.</summary>
    StandIn,
}
