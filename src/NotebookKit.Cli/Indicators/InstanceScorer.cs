using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>Scores the runs on one instance, which share their scale and their reference set.</summary>
internal sealed class InstanceScorer
{
    private readonly bool maximise;

    /// <summary>The bounds of the minimised values, if they are normalised.</summary>
    private readonly Bounds? scale;

    private readonly Point? corner;
    private readonly Point[]? reference;

    public InstanceScorer(string? instance, IEnumerable<ListedRun> runs, IndicatorOptions options)
    {
        maximise = options.Maximise;
        var referenceSet = options.ReferenceSetOf(instance);
        if (options.Normalise)
        {
            var all = runs.SelectMany(run => run.Points).Concat(referenceSet ?? []);
            scale = Bounds.Of(all.Select(Minimised));
            corner = options.Corner;
        }
        else if (options.Corner is { } given)
        {
            corner = Minimised(given);
        }
        reference = referenceSet is null ? null : Comparable(referenceSet);
    }

    /// <summary>The bounds of the values as the file has them, if they are normalised.</summary>
    public Bounds? FileBounds => scale is { } box ? Bounds.Of([Minimised(box.Lower), Minimised(box.Upper)]) : null;

    /// <summary>The indicators that the options define. An empty run has no distance from anything.</summary>
    public Scores Score(ListedRun run)
    {
        var points = Comparable(run.Points);
        var scores = new Scores(points.Length, corner is null ? null : Indicators.Hypervolume(points, corner.Value));
        if (reference is null || points.Length == 0)
            return scores;
        return scores with
        {
            Igd = Indicators.Igd(points, reference),
            IgdPlus = Indicators.IgdPlus(points, reference),
            EpsilonAdditive = Indicators.EpsilonAdditive(points, reference),
            EpsilonMultiplicative = EpsilonMultiplicative(points, reference),
        };
    }

    /// <summary>
    /// Null where it is undefined, since an objective is 0 or changes its sign, or where it overflows.
    /// </summary>
    private static double? EpsilonMultiplicative(Point[] points, Point[] reference)
    {
        try
        {
            double ratio = Indicators.EpsilonMultiplicative(points, reference);
            return double.IsFinite(ratio) ? ratio : null;
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    /// <summary>Subtracting from 0, unlike negating, never gives −0, which would be printed.</summary>
    private Point Minimised(Point point) => maximise ? (0 - point.First, 0 - point.Second) : point;

    /// <summary>The points minimised, and normalised if that was asked for.</summary>
    private Point[] Comparable(IEnumerable<Point> points)
    {
        var minimised = points.Select(Minimised);
        return [.. scale?.Normalise(minimised) ?? minimised];
    }

    public sealed record Scores(
        int Points,
        double? Hypervolume,
        double? Igd = null,
        double? IgdPlus = null,
        double? EpsilonAdditive = null,
        double? EpsilonMultiplicative = null
    );
}
