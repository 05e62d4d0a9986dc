namespace NotebookKit.Studies;

/// <summary>Whether a conclusion holds, over all the plausible readings of its paper.</summary>
public enum FindingKind
{
    /// <summary>It is supported under the primary reading, and contradicted under no plausible one.</summary>
    Holds,

    /// <summary>It is contradicted under every plausible reading, and not merely by a stand-in.</summary>
    DoesNotHold,

    /// <summary>It is supported under one plausible reading, and contradicted under another.</summary>
    DependsOnReading,

    /// <summary>The evidence is too weak, or only a stand-in contradicts it.</summary>
    Unsettled,

    /// <summary>What any test would need is unpublished.</summary>
    Untestable,
}
