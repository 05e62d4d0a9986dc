namespace NotebookKit;

/// <summary>How a list of operations becomes a schedule.</summary>
public enum OpenShopDecoder
{
    /// <summary>
    /// The paper's proposal: first every operation whose job and machine are both untouched, then the rest as in <see
    /// cref="Earliest"/>.
    /// </summary>
    Modified,

    /// <summary>In list order, with each setup waiting for its job.</summary>
    Common,

    /// <summary>
    /// In list order, with each setup done before its job arrives. It is ours, and reaches the whole front.
    /// </summary>
    Earliest,
}
