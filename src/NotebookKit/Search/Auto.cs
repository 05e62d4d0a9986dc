namespace NotebookKit;

/// <summary>
/// The kit's own search, with nothing to tune: annealing episodes on random weights of the objectives, each started from
/// the best solution so far for its weights. An iteration is one episode. Results may improve with its revision.
/// </summary>
public sealed record Auto : Solver
{
    /// <inheritdoc/>
    public override int? Revision => 1;

    /// <inheritdoc/>
    public override Budget DefaultBudget(Problem problem) => Budget.Evaluations(1_000_000);

    /// <inheritdoc/>
    protected override void Explore(Search search) => Explore(search, null);

    /// <summary>With <paramref name="enough"/>, this opens another solver's run, and leaves the iterations to it.</summary>
    internal static void Explore(Search search, Func<bool>? enough)
    {
        var (space, random, best) = (search.Space, search.Random, search.Best);
        int[] current = new int[space.Length], next = new int[space.Length];
        var (first, second) = TypicalSteps(search, current);
        while (search.Running && enough?.Invoke() != true)
        {
            // A fifth of the episodes go to each end of the front, which are the hardest points to reach.
            double weight = Math.Clamp(random.NextDouble() * 5 / 3 - 1.0 / 3, 0.01, 0.99);
            double a = weight / first, b = (1 - weight) / second;
            int start = 0;
            for (int i = 1; i < best.Count; i++)
            {
                if (Rise(best.Costs[start], best.Costs[i], a, b) < 0) start = i;
            }
            // Weighted sums miss the hollows of a front, so some episodes start anywhere on it.
            if (random.Chance(0.3)) start = random.Next(best.Count);
            var cost = best.Costs[start];
            best.Items[start].Genes.CopyTo(current, 0);

            // Episodes lengthen as the run goes on, so that any budget is used well without being known.
            long moves = Math.Clamp(search.Evaluations / 8, 20L * space.Length, 500L * space.Length);
            double temperature = 0.05 + 0.45 * random.NextDouble(), cooling = temperature / (moves + 1);
            for (; moves > 0 && search.Running; moves--, temperature -= cooling)
            {
                current.CopyTo(next, 0);
                space.Move(next, random);
                var candidate = search.Evaluate(next);
                double rise = Rise(cost, candidate, a, b);
                if (rise <= 0 || random.Chance(Math.Exp(-rise / temperature))) (current, next, cost) = (next, current, candidate);
            }
            if (enough is null) search.EndIteration();
        }
    }

    private static double Rise(Cost from, Cost to, double a, double b) => a * (to.First - from.First) + b * (to.Second - from.Second);

    /// <summary>The mean change of each objective over the moves of a random walk that change it: the unit of weights and temperatures.</summary>
    private static (double First, double Second) TypicalSteps(Search search, int[] genes)
    {
        search.Space.Sample(genes, search.Random);
        var cost = search.Evaluate(genes);
        double first = 1, second = 1, firstMoves = 1, secondMoves = 1;
        for (int step = 0; step < 200 && search.Running; step++)
        {
            search.Space.Move(genes, search.Random);
            var next = search.Evaluate(genes);
            (first, firstMoves) = (first + Math.Abs(next.First - cost.First), firstMoves + (next.First == cost.First ? 0 : 1));
            (second, secondMoves) = (second + Math.Abs(next.Second - cost.Second), secondMoves + (next.Second == cost.Second ? 0 : 1));
            cost = next;
        }
        return (first / firstMoves, second / secondMoves);
    }
}
