namespace NotebookKit;

/// <summary>One point of a front, with the schedule that reaches it.</summary>
public sealed class Solution
{
    private readonly Func<int[]> genes;
    private readonly Func<Schedule?> schedule;

    /// <summary>
    /// A solution of a problem at this cost. Its genes and its schedule are fetched when they are asked for, so that
    /// a study of stored runs holds only their values.
    /// </summary>
    public Solution(Problem problem, Cost cost, Func<int[]> genes, Func<Schedule?> schedule)
    {
        Cost = cost;
        Values = problem.ToValues(cost);
        this.genes = genes;
        this.schedule = schedule;
    }

    /// <summary>The objective values, in the problem's own units and senses.</summary>
    public Point Values { get; }

    /// <summary>The objective values as the search compares them.</summary>
    public Cost Cost { get; }

    /// <summary>The genes in the solver's encoding; none where an exact model gave the schedule directly.</summary>
    public IReadOnlyList<int> Genes => genes();

    /// <summary>The schedule, or null where the problem has none.</summary>
    public Schedule? Schedule => field ??= schedule();

    /// <summary>The run that found it, if any.</summary>
    public Run? Run { get; internal set; }

    /// <summary>The objective values.</summary>
    public override string ToString() => Values.ToString();

    /// <summary>The same solution, which belongs to no run yet.</summary>
    internal Solution Detached(Problem problem) => new(problem, Cost, genes, schedule);
}
