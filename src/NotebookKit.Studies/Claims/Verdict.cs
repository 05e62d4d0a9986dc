namespace NotebookKit.Studies;

/// <summary>How a published statement stands against our result.</summary>
public enum Verdict
{
    /// <summary>Equal to the printed digit.</summary>
    Matches,

    /// <summary>The whole interval lies inside a margin declared beforehand.</summary>
    Consistent,

    /// <summary>The interval lies wholly outside the margin, or a recomputation disagrees.</summary>
    Differs,

    /// <summary>Neither, or only a stand-in points the other way.</summary>
    Inconclusive,

    /// <summary>What a check would need is not available.</summary>
    NotCheckable,
}
