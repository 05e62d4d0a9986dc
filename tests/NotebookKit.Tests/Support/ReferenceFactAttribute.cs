namespace NotebookKit.Tests;

/// <summary>A test of files that may not be shipped with the kit.</summary>
public sealed class ReferenceFactAttribute : FactAttribute
{
    public ReferenceFactAttribute() =>
        Skip = Directory.Exists(Repository.Reference("")) ? null : "The reference files are not in ../shared.";
}
