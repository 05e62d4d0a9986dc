using System.Collections;

namespace NotebookKit;

/// <summary>Distinct non-dominated solutions of one instance, by rising first value.</summary>
public sealed class Front : IReadOnlyList<Solution>
{
    private readonly Solution[] solutions;

    /// <summary>Keeps the candidates that no other dominates. Of several with one cost, it keeps the first.</summary>
    public Front(Problem problem, IEnumerable<Solution> candidates)
    {
        var archive = new Archive<Solution>();
        foreach (var candidate in candidates)
            archive.Add(candidate.Cost, candidate);
        Problem = problem;
        solutions = [.. archive.Items.OrderBy(solution => solution.Values.First)];
    }

    /// <summary>The instance.</summary>
    public Problem Problem { get; }

    /// <summary>The objective values, in the problem's own units and senses.</summary>
    public IReadOnlyList<Point> Points => [.. solutions.Select(solution => solution.Values)];

    /// <summary>The values with each maximised objective negated, as <see cref="Indicators"/> takes them.</summary>
    public IReadOnlyList<Point> Minimised => [.. solutions.Select(solution => Problem.Minimised(solution.Values))];

    /// <inheritdoc/>
    public int Count => solutions.Length;

    /// <inheritdoc/>
    public Solution this[int index] => solutions[Require.Index(index, Count, "points")];

    /// <summary>The non-dominated solutions of several fronts of one instance.</summary>
    public static Front Union(params IEnumerable<Front> fronts)
    {
        Front[] all = [.. fronts];
        if (all.Length == 0)
            throw new BadInputException("There are no fronts to unite. Give at least one.");

        var problem = all[0].Problem;
        var other = all.Select(front => front.Problem).Distinct().FirstOrDefault(each => !each.SameAs(problem));
        if (other is not null)
        {
            throw new BadInputException(
                $"Fronts of {problem} and {other} cannot be united. Use one instance, under the same readings."
            );
        }
        return new(problem, all.SelectMany(front => front));
    }

    /// <summary>
    /// The point that lies farthest beyond the line between the front's two ends, with each objective scaled by its
    /// range. If none lies beyond it, as on a front of two points, this is the end that is best in the first objective.
    /// </summary>
    public Solution Knee() => Weighted(0.5);

    /// <summary>The point with the best weighted sum, with each objective scaled by its range.</summary>
    /// <param name="weight">The first objective's weight, from 0 to 1.</param>
    public Solution Weighted(double weight)
    {
        Require.Probability(weight, nameof(weight));
        return new ThMethod(Gamma: 0, Theta: weight).Pick(this);
    }

    /// <inheritdoc/>
    public IEnumerator<Solution> GetEnumerator() => solutions.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
