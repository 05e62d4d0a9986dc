namespace NotebookKit.Studies;

/// <summary>
/// A score of one run in a study. Objectives are scaled to [0, 1] by their extremes over all runs on the instance,
/// and the reference front is the non-dominated union of those runs. Lower is better, except for
/// <see cref="Hypervolume"/> and its share.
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
