namespace NotebookKit.Extending;

/// <summary>A path as users give it, where <c>FILE#NAME</c> picks one instance of several.</summary>
/// <param name="File">The file, which need not exist.</param>
/// <param name="Pick">The instance in it, or null for the only one.</param>
public readonly record struct InstancePath(string File, string? Pick)
{
    /// <summary>Splits a path at its last <c>#</c>, if only the part before that names a file.</summary>
    public static InstancePath Parse(string path)
    {
        int mark = path.LastIndexOf('#');
        bool picks = mark > 0 && !System.IO.File.Exists(path) && System.IO.File.Exists(path[..mark]);
        return picks ? new(path[..mark], path[(mark + 1)..]) : new(path, null);
    }

    /// <summary>The name of an instance that gives itself none.</summary>
    internal string Stem => Path.GetFileNameWithoutExtension(File);
}
