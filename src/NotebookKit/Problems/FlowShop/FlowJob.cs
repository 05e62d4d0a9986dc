namespace NotebookKit;

/// <summary>A job of a flow shop.</summary>
/// <param name="Times">Its processing time at each stage. A time of 0 needs no machine.</param>
/// <param name="Due">Its due date.</param>
/// <param name="Name">A label for charts.</param>
public sealed record FlowJob(IReadOnlyList<int> Times, int Due, string? Name = null)
{
    /// <summary>Its own loaded trip on each link, in place of the shop's.</summary>
    public IReadOnlyList<int>? Transport { get; init; }
}
