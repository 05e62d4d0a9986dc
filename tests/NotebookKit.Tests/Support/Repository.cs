namespace NotebookKit.Tests;

/// <summary>Where the checkout and the reference files beside it are.</summary>
internal static class Repository
{
    public static readonly string Root = Above(AppContext.BaseDirectory);
    public static readonly string Shared = Path.GetFullPath(Path.Combine(Root, "..", "shared"));

    public static string Reference(string path) => Path.Combine(Shared, "reference", path);

    /// <summary>The rows of a CSV file without quoted fields, less its header.</summary>
    public static IEnumerable<string[]> Rows(string path) =>
        File.ReadLines(path).Skip(1).Select(line => line.Split(','));

    public static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

    public static string? Program(params string[] names) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);

    private static string Above(string folder) =>
        File.Exists(Path.Combine(folder, "NotebookKit.sln")) ? folder : Above(Path.GetDirectoryName(folder)!);
}

/// <summary>A test of files that may not be shipped with the kit.</summary>
public sealed class ReferenceFactAttribute : FactAttribute
{
    public ReferenceFactAttribute() =>
        Skip = Directory.Exists(Repository.Reference("")) ? null : "The reference files are not in ../shared.";
}

/// <summary>A test that needs other programs. In CI it runs regardless, so that a missing program fails.</summary>
public sealed class NeedsFactAttribute : FactAttribute
{
    public NeedsFactAttribute(params string[] programs) =>
        Skip =
            Environment.GetEnvironmentVariable("CI") is null
            && programs.FirstOrDefault(name => Repository.Program(name) is null) is { } missing
                ? $"{missing} is not on the PATH."
                : null;
}
