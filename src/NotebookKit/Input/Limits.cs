namespace NotebookKit;

/// <summary>The limits that all readers share, so that a slip in a file cannot take all the memory.</summary>
internal static class Limits
{
    /// <summary>The most operations, or jobs times machines, in an instance.</summary>
    public const int MostOperations = 1_000_000;

    public static string TooManyOperations(long jobs, long machines) =>
        $"{jobs} jobs on {machines} machines pass the limit of {MostOperations} operations. "
        + "Use a smaller instance, with machines numbered without gaps.";
}
