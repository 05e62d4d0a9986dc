using System.Collections;

namespace NotebookKit;

/// <summary>One point of a front, with the schedule that reaches it.</summary>
public sealed class Solution
{
    private readonly Func<int[]> genes;
    private readonly Func<Schedule?> decode;

    /// <summary>Genes and schedules are fetched when asked for, so that a study of stored runs holds only their values.</summary>
    internal Solution(Problem problem, Cost cost, Func<int[]> genes, Func<Schedule?> decode) =>
        (Cost, Values, this.genes, this.decode) = (cost, problem.ToValues(cost), genes, decode);

    /// <summary>The objective values, in the problem's own units and senses.</summary>
    public Point Values { get; }

    /// <summary>The genes in the solver's encoding; none where an exact model gave the schedule directly.</summary>
    public IReadOnlyList<int> Genes => genes();

    /// <summary>The schedule, or null where the problem has none.</summary>
    public Schedule? Schedule => field ??= decode();

    internal Cost Cost { get; }

    internal Run? Run { get; set; }

    /// <summary>The objective values.</summary>
    public override string ToString() => Values.ToString();
}

/// <summary>Distinct non-dominated solutions of one instance, by rising first value.</summary>
public sealed class Front : IReadOnlyList<Solution>
{
    private readonly Solution[] solutions;

    internal Front(Problem problem, IEnumerable<Solution> candidates)
    {
        var archive = new Archive<Solution>();
        foreach (var candidate in candidates)
            archive.Add(candidate.Cost, candidate);
        (Problem, solutions) = (problem, [.. archive.Items.OrderBy(s => s.Values.First)]);
    }

    /// <summary>The instance.</summary>
    public Problem Problem { get; }

    /// <summary>The objective values, in the problem's own units and senses.</summary>
    public IReadOnlyList<Point> Points => [.. solutions.Select(s => s.Values)];

    /// <summary>The values with each maximised objective negated, as <see cref="Indicators"/> takes them.</summary>
    public IReadOnlyList<Point> Minimised => [.. solutions.Select(s => Problem.Minimised(s.Values))];

    /// <inheritdoc/>
    public int Count => solutions.Length;

    /// <inheritdoc/>
    public Solution this[int index] => solutions[index];

    /// <summary>The non-dominated solutions of several fronts of one instance.</summary>
    public static Front Union(params IEnumerable<Front> fronts)
    {
        Front[] all = [.. fronts];
        if (all.Length == 0)
            throw new BadInputException("There are no fronts to unite. Give at least one.");
        var problem = all[0].Problem;
        if (all.Select(f => f.Problem).Distinct().FirstOrDefault(p => !p.SameAs(problem)) is { } other)
        {
            throw new BadInputException(
                $"Fronts of {problem} and {other} cannot be united. Use one instance, under the same readings."
            );
        }
        return new(problem, all.SelectMany(front => front));
    }

    /// <summary>
    /// The point that lies farthest beyond the line between the front's two ends, with each objective scaled by its range.
    /// If none lies beyond it, as on a front of two points, this is the end that is best in the first objective.
    /// </summary>
    public Solution Knee() => Weighted(0.5);

    /// <summary>The point with the best weighted sum, with each objective scaled by its range. <paramref name="weight"/>, from 0 to 1, is the first objective's.</summary>
    public Solution Weighted(double weight) =>
        new ThMethod(Gamma: 0, Theta: Require.Probability(weight, nameof(weight))).Pick(this);

    /// <inheritdoc/>
    public IEnumerator<Solution> GetEnumerator() => solutions.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
