namespace NotebookKit.Extending;

/// <summary>What stored runs and exports say of the software that made them.</summary>
public static class Kit
{
    /// <summary>The kit's version, such as 0.1.0.</summary>
    public static string Version { get; } = typeof(Kit).Assembly.GetName().Version!.ToString(3);
}
