namespace NotebookKit.Cli;

/// <summary>What the runs in a points file are measured against.</summary>
/// <param name="ReferencePoint">The corner of the hypervolume, if one was given.</param>
/// <param name="ReferenceSet">The points that IGD and epsilon measure against, if any were given.</param>
/// <param name="Maximise">Whether higher is better in both objectives.</param>
/// <param name="Normalise">
/// Whether to scale the best values to 0 and the worst to 1, whatever the sense. The reference point is then read on
/// that scale.
/// </param>
internal sealed record IndicatorOptions(Point? ReferencePoint, Point[]? ReferenceSet, bool Maximise, bool Normalise);
