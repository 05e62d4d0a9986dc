namespace NotebookKit;

/// <summary>The machines at each stage of a generated flow shop. The paper does not state its own.</summary>
public enum StageMachines
{
    /// <summary>Two at every stage.</summary>
    Constant,

    /// <summary>From one to four, at random.</summary>
    Variable,

    /// <summary>One at every stage.</summary>
    One,
}
