namespace NotebookKit.Studies;

/// <summary>What a test looks for.</summary>
public enum Alternative
{
    /// <summary>A difference either way. Its p-value is twice the smaller one-sided one, and at most 1.</summary>
    TwoSided,

    /// <summary>That the first sample is lower.</summary>
    Less,

    /// <summary>That the first sample is higher.</summary>
    Greater,
}
