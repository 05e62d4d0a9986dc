using System.Globalization;

namespace NotebookKit.Tests;

/// <summary>Where the checkout and the reference files beside it are.</summary>
internal static class Repository
{
    public static readonly string Root = Above(AppContext.BaseDirectory);
    public static readonly string Shared = Path.GetFullPath(Path.Combine(Root, "..", "shared"));

    public static string Reference(string path) => Path.Combine(Shared, "reference", path);

    public static Table Data(string path) => Table.ParseCsv(File.ReadAllText(Path.Combine(Root, "data", path)));

    /// <summary>The rows of a CSV file without quoted fields, less its header.</summary>
    public static IEnumerable<string[]> Rows(string path) =>
        File.ReadLines(path).Skip(1).Select(line => line.Split(','));

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The first program on the PATH that has one of these names, or null.</summary>
    public static string? Program(params string[] names)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var candidates = folders.SelectMany(folder => names.Select(name => Path.Combine(folder, name)));
        return candidates.FirstOrDefault(File.Exists);
    }

    private static string Above(string folder) =>
        File.Exists(Path.Combine(folder, "NotebookKit.sln")) ? folder : Above(Path.GetDirectoryName(folder)!);
}
