namespace NotebookKit.Cli;

/// <summary>A folder with <c>notebooks/setup.csx</c>: the checkout, or a copy of its notebooks.</summary>
internal sealed record Workspace(string Root)
{
    /// <summary>The nearest one above the current folder, or else above the program.</summary>
    public static Workspace Find() =>
        Above(Environment.CurrentDirectory)
        ?? Above(AppContext.BaseDirectory)
        ?? throw new BadInputException(
            "No notebooks/setup.csx is in or above this folder. "
                + "Make a working copy with `nbkit init DIR`, and run the command there."
        );

    /// <summary>The nearest one in or above a folder, or null.</summary>
    public static Workspace? Above(string start)
    {
        for (string? folder = start; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (File.Exists(Path.Combine(folder, "notebooks", "setup.csx")))
                return new Workspace(folder);
        }
        return null;
    }

    /// <summary>
    /// The files of the notebooks named, or all of the workspace's if none is named. A path needs no workspace.
    /// </summary>
    public static string[] Resolve(IReadOnlyList<string> names)
    {
        if (names.Count == 0)
            return Find().Notebooks();
        var files = names.Select(name => File.Exists(name) ? name : Find().Notebook(name));
        return [.. files.DistinctBy(Path.GetFullPath)];
    }

    /// <summary>
    /// Writes the shipped files that are missing. It returns their number, and the paths of those that are there
    /// already with other content.
    /// </summary>
    public (int Written, List<string> Kept) Fill()
    {
        int written = 0;
        var kept = new List<string>();
        foreach (string name in ShippedFiles.Names)
        {
            string path = Path.Combine([Root, .. name.Split('/', '\\')]);
            byte[] shipped = ShippedFiles.Read(name);
            if (!Path.Exists(path))
            {
                OutputFile.Write(path, shipped);
                written++;
            }
            else if (!Holds(path, shipped))
            {
                kept.Add(path);
            }
        }
        return (written, kept);
    }

    /// <summary>
    /// Writes a file below the root, unless it is up to date. A changed file is replaced by renaming, since
    /// overwriting an assembly in place kills a kernel that has it open.
    /// </summary>
    public void Update(string name, byte[] bytes)
    {
        string path = Path.Combine(Root, name);
        if (!Holds(path, bytes))
            OutputFile.Write(path, bytes);
    }

    private string[] Notebooks() =>
        [.. Directory.GetFiles(Path.Combine(Root, "notebooks"), "*.ipynb").Order(StringComparer.Ordinal)];

    private string Notebook(string name)
    {
        string[] files = Notebooks();
        return files.FirstOrDefault(file => IsCalled(file, name))
            ?? throw Names.Unknown("notebook", name, files.Select(file => Path.GetFileNameWithoutExtension(file)));
    }

    /// <summary><c>04-job-shop.ipynb</c> is also called <c>04-job-shop</c>, <c>04</c> and <c>job-shop</c>.</summary>
    private static bool IsCalled(string file, string name)
    {
        string stem = Path.GetFileNameWithoutExtension(file);
        string[] spellings = [$"{stem}.ipynb", stem, .. stem.Split('-', 2)];
        return spellings.Any(spelling => Names.Same(spelling, name));
    }

    private static bool Holds(string path, byte[] bytes) =>
        File.Exists(path) && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes);
}
