using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// A published number that is one random draw is set against the spread of our draws, not their mean.
/// </summary>
internal static class OneDraw
{
    public const string Basis = "The published draw is ranked among ours, two-sided.";

    /// <summary>The chance that a draw from our distribution lies at least as far out as the published one.</summary>
    public static double PValue(double published, IReadOnlyList<double> ours)
    {
        int beyond = Math.Min(ours.Count(value => value <= published), ours.Count(value => value >= published));
        return Math.Min(1, 2.0 * (beyond + 1) / (ours.Count + 1));
    }

    /// <summary>The middle 95% of our draws, as whole numbers.</summary>
    public static string Spread(IReadOnlyList<double> ours) =>
        Invariant($"{Statistics.Quantile(ours, 0.025):0}% to {Statistics.Quantile(ours, 0.975):0}%");
}
