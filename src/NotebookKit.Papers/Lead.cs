using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>Estimates of how far one method is ahead of another. A lead is positive if the first is better.</summary>
internal static class Lead
{
    /// <summary>The mean lead over pairs of scores, with Student's interval.</summary>
    public static Estimate Paired(IEnumerable<double> first, IEnumerable<double> second, bool higherIsBetter = true) =>
        Estimate.Mean(first.Zip(second, (a, b) => higherIsBetter ? a - b : b - a));

    /// <summary>The lead in mean scaled hypervolume on one instance, with Welch's interval.</summary>
    public static Estimate InHypervolume(Results results, string instance, string first, string second) =>
        Estimate.Difference(
            results.Scores(instance, first, Indicator.Hypervolume),
            results.Scores(instance, second, Indicator.Hypervolume)
        );
}
