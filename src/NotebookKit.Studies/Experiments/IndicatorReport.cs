using System.Text.Json;
using System.Text.Json.Serialization;

namespace NotebookKit.Studies;

/// <summary>The indicators of each run in a points file: those that the options define.</summary>
internal sealed class IndicatorReport
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };
    private readonly Row[] rows;
    private readonly Point? referencePoint;
    private readonly Bounds? bounds;

    /// <summary>Once normalised, the best values are 0 and the worst 1 whatever the sense, and the reference point is read on that scale.</summary>
    public IndicatorReport(
        IReadOnlyList<IReadOnlyList<Point>> runs,
        Point? referencePoint,
        IEnumerable<Point>? referenceSet,
        bool maximise,
        bool normalise
    )
    {
        Point Minimised(Point point) => maximise ? (0 - point.First, 0 - point.Second) : point;
        Bounds? box = normalise
            ? Bounds.Of(runs.SelectMany(run => run).Concat(referenceSet ?? []).Select(Minimised))
            : null;
        Point[] Prepared(IEnumerable<Point> points) =>
            [.. box?.Normalise(points.Select(Minimised)) ?? points.Select(Minimised)];
        this.referencePoint = referencePoint ?? (normalise ? new Point(1.1, 1.1) : default(Point?));
        bounds = box is { } b ? Bounds.Of([Minimised(b.Lower), Minimised(b.Upper)]) : null;
        var corner = !normalise && referencePoint is { } given ? Minimised(given) : this.referencePoint;
        var reference = referenceSet is null ? null : Prepared(referenceSet);
        rows =
        [
            .. runs.Select(Prepared)
                .Select(points => new Row(
                    points.Length,
                    corner is null ? null : Indicators.Hypervolume(points, corner.Value),
                    reference is null ? null : Indicators.Igd(points, reference),
                    reference is null ? null : Indicators.IgdPlus(points, reference),
                    reference is null ? null : Indicators.EpsilonAdditive(points, reference),
                    reference is null
                    || !Indicators.HasRatios([.. points, .. reference])
                    || Indicators.EpsilonMultiplicative(points, reference)
                        is not (< double.PositiveInfinity and var ratio)
                        ? null
                        : ratio
                )),
        ];
    }

    public string ToJson()
    {
        static double[]? Pair(Point? point) => point is { } p ? [p.First, p.Second] : null;
        return JsonSerializer.Serialize(
            new
            {
                runs = rows,
                referencePoint = Pair(referencePoint),
                lowerBounds = Pair(bounds?.Lower),
                upperBounds = Pair(bounds?.Upper),
            },
            Json
        );
    }

    public Table ToTable()
    {
        var all = Table.From(
            rows.Select(
                (row, i) =>
                    new
                    {
                        Run = i + 1,
                        row.Points,
                        row.Hypervolume,
                        row.Igd,
                        row.IgdPlus,
                        row.EpsilonAdditive,
                        row.EpsilonMultiplicative,
                    }
            )
        );
        string scaling = bounds is { } box
            ? $" Objectives are scaled from the box {box.Lower} to {box.Upper}, so that 0 is best and 1 worst."
            : "";
        return all.Select(all.Columns.Where(column => all.Column(column).Any(value => value is not null))) with
        {
            Digits = 9,
            Note =
                (
                    referencePoint is null
                        ? "Give --reference-point for the hypervolume."
                        : $"Hypervolume is measured to {referencePoint}."
                )
                + scaling
                + (rows[0].Igd is null ? " Give --reference-set for IGD and epsilon." : ""),
        };
    }

    private sealed record Row(
        int Points,
        double? Hypervolume,
        double? Igd,
        double? IgdPlus,
        double? EpsilonAdditive,
        double? EpsilonMultiplicative
    );
}
