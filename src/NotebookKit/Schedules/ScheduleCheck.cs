namespace NotebookKit;

/// <summary>What a problem's checker finds in a schedule.</summary>
/// <param name="Faults">A sentence for each rule that the schedule breaks.</param>
/// <param name="Values">The objectives, recomputed from the schedule alone.</param>
public sealed record ScheduleCheck(IReadOnlyList<string> Faults, Point Values)
{
    /// <summary>Whether the schedule breaks no rule.</summary>
    public bool Feasible => Faults.Count == 0;

    /// <summary>The values of a feasible schedule, or else its faults.</summary>
    public override string ToString() =>
        Feasible ? $"Feasible, with objectives {Values}." : $"Infeasible. {string.Join(" ", Faults)}";
}
