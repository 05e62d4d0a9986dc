using System.Security.Cryptography;

namespace NotebookKit.Cli;

/// <summary>
/// The files that one notebook, or the index, has in an output folder. A list of their hashes tells them from anything
/// that a user has put there or changed since.
/// </summary>
/// <param name="folder">The output folder.</param>
/// <param name="owner">The notebook's name, or that of the index.</param>
/// <param name="findNames">Gives the names below the folder that the owner uses, or might use.</param>
internal sealed class OwnedFiles(string folder, string owner, Func<IEnumerable<string>> findNames)
{
    private readonly string listPath = Path.Combine(folder, OutputFolder.BookkeepingName, $"{owner}.sha256");

    public IEnumerable<string> Paths => findNames().Select(PathOf);

    /// <summary>Refuses to go on if one of the names holds something that the kit did not write.</summary>
    public void RequireOwn()
    {
        var listed = ReadList();
        string page = PathOf($"{owner}.html");
        foreach (string name in findNames())
        {
            string path = PathOf(name);
            OutputFile.RequireOwn(path, bytes =>
                listed?.Contains(Entry(name, bytes)) ?? KitMarks.AreUntouched(path, bytes, page)
            );
        }
    }

    /// <summary>Writes these files, and removes the owner's others, which would pass for this run's.</summary>
    public void Replace(IReadOnlyDictionary<string, byte[]> files)
    {
        RequireOwn();
        string[] earlier = [.. findNames().Where(name => File.Exists(PathOf(name)))];
        string[] entries = [.. files.Select(file => Entry(file.Key, file.Value))];

        // While both are listed, a crash leaves no file that the kit would not know again.
        var earlierEntries = ReadList() ?? [.. earlier.Select(name => Entry(name, File.ReadAllBytes(PathOf(name))))];
        WriteList([.. earlierEntries, .. entries]);
        foreach (var (name, bytes) in files)
            OutputFile.Write(PathOf(name), bytes);
        foreach (string name in earlier.Except(files.Keys))
            File.Delete(PathOf(name));
        WriteList(entries);
    }

    /// <summary>A line as <c>sha256sum</c> writes it.</summary>
    private static string Entry(string name, byte[] bytes) =>
        $"{Convert.ToHexStringLower(SHA256.HashData(bytes))}  {name}";

    private string PathOf(string name) => Path.Combine(folder, name);

    private HashSet<string>? ReadList() => File.Exists(listPath) ? [.. File.ReadLines(listPath)] : null;

    private void WriteList(string[] entries) =>
        OutputFile.Write(listPath, string.Concat(entries.Select(entry => $"{entry}\n")));
}
