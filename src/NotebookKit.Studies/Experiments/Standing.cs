namespace NotebookKit.Studies;

/// <summary>How a solver stands among the others on an instance.</summary>
/// <param name="Instance">The instance's label.</param>
/// <param name="Solver">The solver's label.</param>
/// <param name="Runs">The number of its runs.</param>
/// <param name="Median">Their median score.</param>
/// <param name="LowerQuartile">The lower quartile of their scores.</param>
/// <param name="UpperQuartile">The upper quartile.</param>
/// <param name="IsBest">Whether no solver has a better median.</param>
/// <param name="P">The adjusted p-value against the leader, or null for the leader itself.</param>
/// <param name="A12">The chance that a run of the leader beats one of this solver, or null for the leader.</param>
internal sealed record Standing(
    string Instance,
    string Solver,
    int Runs,
    double Median,
    double LowerQuartile,
    double UpperQuartile,
    bool IsBest,
    double? P,
    double? A12
);
