using System.Globalization;

namespace NotebookKit.Studies;

/// <summary>What a file of points holds, before it is matched with any instance.</summary>
/// <param name="Objectives">The names of the two values.</param>
/// <param name="Runs">The runs, in the order of their first lines.</param>
internal sealed record ListedRuns(string[] Objectives, IReadOnlyList<ListedRuns.Entry> Runs)
{
    /// <summary>The squares that the indicators take of such values are still finite.</summary>
    public const double LargestValue = 1e150;

    public static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    /// <summary>One run. Its instance and its solver are empty where the file does not name them.</summary>
    public sealed record Entry(string Instance, string Solver, int FirstLine, List<Point> Points);
}
