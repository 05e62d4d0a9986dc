namespace NotebookKit;

/// <summary>Our rule for a file that has no due dates.</summary>
internal static class DefaultDueDates
{
    public const int Factor = 2;

    public static readonly string Note =
        $"The file has no due dates, so each job is due at {Factor} times its total processing time.";

    public static int Of(IEnumerable<int> times)
    {
        long total = times.Sum(time => (long)time);
        return (int)Require.Range(Factor * total, 0, int.MaxValue, "a due date");
    }
}
