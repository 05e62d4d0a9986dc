namespace NotebookKit.Studies;

/// <summary>The scaling and the reference front by which the runs on one instance are scored.</summary>
internal sealed class ReferenceSet
{
    /// <summary>Lets a run that holds exactly the share count, in spite of rounding.</summary>
    private const double ShareTolerance = 1e-12;

    /// <summary>No scaled front has a greater spacing or spread.</summary>
    private const double WorstDistribution = 2;

    /// <summary>The hypervolume's reference point lies beyond the worst values, so that extreme points count.</summary>
    private static readonly Point Corner = (1.1, 1.1);

    /// <summary>Stands for an empty front. It is farther from the reference than any scaled point can be.</summary>
    private static readonly Point Nowhere = (2, 2);

    private readonly IReadOnlyList<Point> reference;
    private readonly double referenceVolume;

    public ReferenceSet(IEnumerable<Front> fronts)
    {
        Front[] all = [.. fronts];
        Front = Front.Union(all);
        if (Front.Count == 0)
        {
            throw new BadInputException(
                $"No run returned a feasible schedule of {Front.Problem.Name}, so there is nothing to score. "
                    + "Allow a larger budget, or soften the constraints."
            );
        }

        Bounds = Bounds.Of(all.SelectMany(front => front.Minimised));
        reference = Bounds.Normalise(Front.Minimised);
        referenceVolume = Indicators.Hypervolume(reference, Corner);
    }

    public Front Front { get; }

    /// <summary>The bounds of the minimised values.</summary>
    public Bounds Bounds { get; }

    public static string Label(Indicator indicator) =>
        indicator switch
        {
            Indicator.R2 => "R2",
            Indicator.Igd => "IGD",
            Indicator.IgdPlus => "IGD+",
            _ => Names.Kebab(indicator).Replace('-', ' '),
        };

    /// <summary>The factor that makes lower better.</summary>
    public static int Sign(Indicator indicator) =>
        indicator is Indicator.Hypervolume or Indicator.HypervolumeShare ? -1 : 1;

    public double Score(IEnumerable<Point> minimised, Indicator indicator)
    {
        var points = Bounds.Normalise(minimised);
        if (points.Count == 0 && indicator is (Indicator.Spacing or Indicator.Spread))
            return WorstDistribution;
        if (points.Count == 0)
            points = [Nowhere];

        return Require.Defined(indicator, nameof(indicator)) switch
        {
            Indicator.Hypervolume => Indicators.Hypervolume(points, Corner),
            Indicator.HypervolumeGap => referenceVolume - Indicators.Hypervolume(points, Corner),
            Indicator.HypervolumeShare => Indicators.Hypervolume(points, Corner) / referenceVolume,
            Indicator.EpsilonMultiplicative => Indicators.EpsilonMultiplicative(Shifted(points), Shifted(reference)),
            Indicator.EpsilonAdditive => Indicators.EpsilonAdditive(points, reference),
            Indicator.R2 => Indicators.R2(points, reference),
            Indicator.Igd => Indicators.Igd(points, reference),
            Indicator.IgdPlus => Indicators.IgdPlus(points, reference),
            Indicator.Spacing => Indicators.Spacing(points),
            _ => Indicators.Spread(points, reference),
        };
    }

    /// <summary>The improvement with which a run first held this share of the reference front's hypervolume.</summary>
    public Improvement? Reached(Run run, double share)
    {
        if (!run.Budget.IsKnown)
        {
            throw new BadInputException(
                $"The runs of {run.Solver.Label} were made elsewhere, so they have no history. Leave them out."
            );
        }
        Require.Probability(share, nameof(share));

        // The hypervolume never falls, so the step can be found by halving.
        var history = run.History;
        int low = 0;
        int high = history.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            var seen = history.Take(middle + 1).Select(step => run.Problem.Minimised(step.Values));
            if (Score(seen, Indicator.HypervolumeShare) >= share - ShareTolerance)
                high = middle;
            else
                low = middle + 1;
        }
        return low < history.Count ? history[low] : null;
    }

    private static IEnumerable<Point> Shifted(IEnumerable<Point> points) =>
        points.Select(point => new Point(1 + point.First, 1 + point.Second));
}
