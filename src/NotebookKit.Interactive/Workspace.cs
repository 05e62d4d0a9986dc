namespace NotebookKit.Interactive;

/// <summary>A folder with <c>notebooks/setup.csx</c>: the checkout, or a copy of its notebooks.</summary>
internal sealed record Workspace(string Root)
{
    public string Notebooks => Path.Combine(Root, "notebooks");

    /// <summary>The nearest one above the current folder, or else above the program.</summary>
    public static Workspace Find() =>
        Above(Environment.CurrentDirectory)
        ?? Above(AppContext.BaseDirectory)
        ?? throw new BadInputException(
            "No notebooks/setup.csx is in or above this folder. Make a working copy with `nbkit init DIR`, and run the command there."
        );

    /// <summary>The files of the notebooks named, each by its path, its name, its number or its words; all of them if none is named.</summary>
    public static string[] Resolve(IReadOnlyList<string> names)
    {
        static string[] All() => [.. Directory.GetFiles(Find().Notebooks, "*.ipynb").Order(StringComparer.Ordinal)];
        static bool Answers(string file, string name) =>
            Path.GetFileNameWithoutExtension(file) is var stem
            && stem.Split('-', 2).Append(stem).Append(stem + ".ipynb").Any(part => Names.Same(part, name));
        return names.Count == 0
            ? All()
            :
            [
                .. names
                    .Select(name =>
                        File.Exists(name)
                            ? name
                            : All().FirstOrDefault(file => Answers(file, name))
                                ?? throw Names.Unknown(
                                    "notebook",
                                    name,
                                    All().Select(file => Path.GetFileNameWithoutExtension(file))
                                )
                    )
                    .DistinctBy(Path.GetFullPath),
            ];
    }

    /// <summary>Writes the shipped files that are missing. It returns their number, and those that are there already with other content.</summary>
    public (int Written, List<string> Kept) Fill()
    {
        const string prefix = "workspace/";
        var (assembly, written, kept) = (typeof(Workspace).Assembly, 0, new List<string>());
        foreach (
            string name in assembly
                .GetManifestResourceNames()
                .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        )
        {
            using var shipped = new MemoryStream();
            assembly.GetManifestResourceStream(name)!.CopyTo(shipped);
            string path = Path.Combine([Root, .. name[prefix.Length..].Split('/', '\\')]);
            if (!Path.Exists(path))
            {
                TextFile.Write(path, shipped.ToArray());
                written++;
            }
            else if (!File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(shipped.ToArray()))
            {
                kept.Add(path);
            }
        }
        return (written, kept);
    }

    private static Workspace? Above(string? folder) =>
        folder is null ? null
        : File.Exists(Path.Combine(folder, "notebooks", "setup.csx")) ? new(folder)
        : Above(Path.GetDirectoryName(folder));
}
