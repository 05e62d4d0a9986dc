using System.Text.Json;
using System.Text.Json.Serialization;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>The indicators of each run in a points file: those that the options define.</summary>
internal sealed class IndicatorReport
{
    private const int Digits = 9;

    private static readonly Point UsualScaledCorner = (1.1, 1.1);
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private readonly bool maximise;

    /// <summary>The reference point as the user would give it.</summary>
    private readonly Point? referencePoint;

    /// <summary>The bounds of the minimised values, if they are normalised.</summary>
    private readonly Bounds? scale;

    private readonly Scores[] rows;

    public IndicatorReport(IReadOnlyList<IReadOnlyList<Point>> runs, IndicatorOptions options)
    {
        maximise = options.Maximise;
        Point? corner = null;
        if (options.Normalise)
        {
            var all = runs.SelectMany(run => run).Concat(options.ReferenceSet ?? []);
            scale = Bounds.Of(all.Select(Minimised));
            referencePoint = options.ReferencePoint ?? UsualScaledCorner;
            corner = referencePoint;
        }
        else if (options.ReferencePoint is { } given)
        {
            referencePoint = given;
            corner = Minimised(given);
        }

        var reference = options.ReferenceSet is null ? null : Comparable(options.ReferenceSet);
        rows = [.. runs.Select(run => Score(Comparable(run), corner, reference))];
    }

    /// <summary>The bounds of the values as the file has them, if they are normalised.</summary>
    private Bounds? FileBounds => scale is { } box ? Bounds.Of([Minimised(box.Lower), Minimised(box.Upper)]) : null;

    public string ToJson()
    {
        static double[]? Pair(Point? point) => point is { } given ? [given.First, given.Second] : null;
        var report = new
        {
            runs = rows,
            referencePoint = Pair(referencePoint),
            lowerBounds = Pair(FileBounds?.Lower),
            upperBounds = Pair(FileBounds?.Upper),
        };
        return JsonSerializer.Serialize(report, Json);
    }

    public Table ToTable()
    {
        var numbered =
            from row in rows.Index()
            let scores = row.Item
            select new
            {
                Run = row.Index + 1,
                scores.Points,
                scores.Hypervolume,
                scores.Igd,
                scores.IgdPlus,
                scores.EpsilonAdditive,
                scores.EpsilonMultiplicative,
            };
        var table = Table.From(numbered);
        var filled = table.Columns.Where(column => table.Column(column).Any(value => value is not null));
        return table.Select(filled) with { Digits = Digits, Note = string.Join(' ', Notes()) };
    }

    private static Scores Score(Point[] points, Point? corner, Point[]? reference)
    {
        var scores = new Scores(points.Length, corner is null ? null : Indicators.Hypervolume(points, corner.Value));
        if (reference is null)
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

    private IEnumerable<string> Notes()
    {
        yield return referencePoint is null
            ? "Give --reference-point for the hypervolume."
            : $"Hypervolume is measured to {referencePoint}.";
        if (FileBounds is var (lower, upper))
            yield return $"Objectives are scaled from the box {lower} to {upper}, so that 0 is best and 1 worst.";
        if (rows[0].Igd is null)
            yield return "Give --reference-set for IGD and epsilon.";
    }

    /// <summary>Subtracting from 0, unlike negating, never gives −0, which would be printed.</summary>
    private Point Minimised(Point point) => maximise ? (0 - point.First, 0 - point.Second) : point;

    /// <summary>The points minimised, and normalised if that was asked for.</summary>
    private Point[] Comparable(IEnumerable<Point> points)
    {
        var minimised = points.Select(Minimised);
        return [.. scale?.Normalise(minimised) ?? minimised];
    }

    private sealed record Scores(
        int Points,
        double? Hypervolume,
        double? Igd = null,
        double? IgdPlus = null,
        double? EpsilonAdditive = null,
        double? EpsilonMultiplicative = null
    );
}
