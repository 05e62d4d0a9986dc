namespace NotebookKit;

/// <summary>A maintenance request. Times are in hours.</summary>
/// <param name="ManHours">The hours needed of each field group; 0 means that the group is not needed.</param>
/// <param name="Submitted">The earliest start.</param>
/// <param name="Due">The due date.</param>
/// <param name="Weight">The weight of its flow time.</param>
/// <param name="Precedence">
/// Pairs of groups, counted from 1, of which the first must finish before the second starts. Operations that no path of
/// these arcs connects may overlap.
/// </param>
public sealed record Work(
    IReadOnlyList<double> ManHours,
    double Submitted,
    double Due,
    double Weight,
    IReadOnlyList<(int Before, int After)> Precedence
)
{
    /// <summary>A label for charts.</summary>
    public string? Name { get; init; }

    /// <summary>The unscheduled shutdown that it causes, needed only for <see cref="WorkWeights.Shutdown"/>.</summary>
    public double? Shutdown { get; init; }
}
