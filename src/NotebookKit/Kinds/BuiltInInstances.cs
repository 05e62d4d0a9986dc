namespace NotebookKit.Extending;

/// <summary>The instances of a kind that have a name instead of a file.</summary>
/// <param name="Summary">The names as a message lists them, such as "la01 to la40".</param>
/// <param name="Find">The instance of a name, or null if there is none.</param>
public sealed record BuiltInInstances(string Summary, Func<string, Problem?> Find)
{
    internal Problem Named(string kind, string name) =>
        Find(name) ?? throw new BadInputException($"Unknown {kind} instance {Names.Quote(name)}. Allowed: {Summary}.");
}
