using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>The annealing step of <see cref="Memetic"/>, which judges a move by the larger relative rise of the two objectives.</summary>
internal sealed class ChildAnnealer(Memetic settings, Search search)
{
    private int[] current = new int[search.Space.Length],
        next = new int[search.Space.Length];

    public static double Rise(Cost from, Cost to) =>
        Math.Max(
            (double)(to.First - from.First) / Math.Max(1, from.First),
            (double)(to.Second - from.Second) / Math.Max(1, from.Second)
        );

    /// <summary>Replaces the child by its annealed version, and returns that one's cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cost Anneal(Span<int> child, Cost cost)
    {
        var best = cost;
        child.CopyTo(current);
        for (
            double temperature = settings.InitialTemperature;
            temperature > settings.FinalTemperature && search.Running;
            temperature *= settings.Cooling
        )
        {
            for (long moves = settings.Moves(temperature); moves > 0 && search.Running; moves--)
            {
                current.AsSpan().CopyTo(next);
                search.Space.Move(next, search.Random);
                var candidate = search.Evaluate(next);
                if (candidate.Dominates(best))
                {
                    best = candidate;
                    next.CopyTo(child);
                }
                double rise = Rise(cost, candidate);
                if (rise <= 0 || search.Random.Chance(Math.Exp(-rise / temperature)))
                    (current, next, cost) = (next, current, candidate);
            }
        }
        if (settings.AnnealingResult == AnnealingResult.Best)
            return best;
        current.CopyTo(child);
        return cost;
    }
}
