namespace NotebookKit.Studies;

/// <summary>
/// A score of one run in a study. Objectives are scaled to [0, 1] by their extremes over all runs on the instance,
/// and the reference front is the non-dominated union of those runs. Lower is better, except for <see cref="Hypervolume"/> and its share.
/// </summary>
public enum Indicator
{
    /// <summary>The area dominated up to (1.1, 1.1); higher is better.</summary>
    Hypervolume,

    /// <summary>The reference front's hypervolume less the run's.</summary>
    HypervolumeGap,

    /// <summary>The multiplicative epsilon, on objectives shifted to [1, 2].</summary>
    EpsilonMultiplicative,

    /// <summary>The additive epsilon.</summary>
    EpsilonAdditive,

    /// <summary>R2, on 501 weights.</summary>
    R2,

    /// <summary>Inverted generational distance.</summary>
    Igd,

    /// <summary>IGD+.</summary>
    IgdPlus,

    /// <summary>Schott's spacing.</summary>
    Spacing,

    /// <summary>Deb's spread.</summary>
    Spread,

    /// <summary>The run's hypervolume over the reference front's; higher is better.</summary>
    HypervolumeShare,
}

/// <summary>The scaling and the reference front by which the runs on one instance are scored.</summary>
internal sealed class ReferenceSet
{
    private static readonly Point Corner = (1.1, 1.1);
    private readonly IReadOnlyList<Point> reference;
    private readonly double volume;

    public ReferenceSet(IEnumerable<Front> fronts)
    {
        Front = Front.Union(fronts);
        if (Front.Count == 0)
        {
            throw new BadInputException(
                $"No run found a feasible schedule of {Front.Problem.Name}, so there is nothing to score. Allow a larger budget, or soften the constraints."
            );
        }

        Bounds = Bounds.Of(fronts.SelectMany(front => front.Minimised));
        reference = Bounds.Normalise(Front.Minimised);
        volume = Indicators.Hypervolume(reference, Corner);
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
        var (history, from, to) = (run.History, 0, run.History.Count);
        // The hypervolume never falls, so the step can be found by halving.
        for (int middle; from < to; )
        {
            middle = (from + to) / 2;
            (from, to) =
                Score(
                    history.Take(middle + 1).Select(step => run.Problem.Minimised(step.Values)),
                    Indicator.HypervolumeShare
                )
                >= share - 1e-12
                    ? (from, middle)
                    : (middle + 1, to);
        }
        return from < history.Count ? history[from] : null;
    }

    public double Score(IEnumerable<Point> minimised, Indicator indicator)
    {
        var points = Bounds.Normalise(minimised);
        static IEnumerable<Point> Shifted(IEnumerable<Point> set) =>
            set.Select(p => new Point(1 + p.First, 1 + p.Second));
        return Require.Defined(indicator, nameof(indicator)) switch
        {
            Indicator.Hypervolume => Indicators.Hypervolume(points, Corner),
            Indicator.HypervolumeGap => volume - Indicators.Hypervolume(points, Corner),
            Indicator.HypervolumeShare => Indicators.Hypervolume(points, Corner) / volume,
            Indicator.EpsilonMultiplicative => Indicators.EpsilonMultiplicative(Shifted(points), Shifted(reference)),
            Indicator.EpsilonAdditive => Indicators.EpsilonAdditive(points, reference),
            Indicator.R2 => Indicators.R2(points, reference),
            Indicator.Igd => Indicators.Igd(points, reference),
            Indicator.IgdPlus => Indicators.IgdPlus(points, reference),
            Indicator.Spacing => Indicators.Spacing(points),
            _ => Indicators.Spread(points, reference),
        };
    }
}
