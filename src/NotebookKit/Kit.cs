namespace NotebookKit;

/// <summary>What stored runs and exports say of the software that made them.</summary>
internal static class Kit
{
    public static string Version { get; } = typeof(Kit).Assembly.GetName().Version!.ToString(3);
}
