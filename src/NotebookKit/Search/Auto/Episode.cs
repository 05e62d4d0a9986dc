using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>One annealing of <see cref="Auto"/>: what it aims at, where it starts, and what it found.</summary>
internal sealed class Episode
{
    private readonly double first,
        second,
        steepness;
    private readonly Cost corner;

    /// <param name="search">The run, whose front the episode is to improve.</param>
    /// <param name="steps">What one move typically changes each cost by.</param>
    /// <param name="moves">The episode's length.</param>
    /// <param name="idle">How many episodes in a row have found nothing. The more, the hotter this one may be, and the likelier to start afresh.</param>
    public Episode(Search search, Point steps, long moves, long idle)
    {
        (Moves, Random) = (moves, new((long)search.Random.NextBits()));
        var (front, random) = (search.Best.Costs, Random);
        // Costs count in the front's own ranges, or in moves while it has none. A tenth of the weights fall on each end, which are the hardest points to reach.
        double across = Math.Max(steps.First, front[^1].First - front[0].First),
            down = Math.Max(steps.Second, front[0].Second - front[^1].Second);
        Weight = Math.Clamp(1.3 * random.NextDouble() - 0.15, 0.03, 0.97);
        corner = front[0];
        if (front.Count > 1 && random.Chance(0.25))
        {
            // Weighted sums miss the hollows of a front, so some episodes press into the gap between two neighbours, the wider of two drawn.
            double Width(int gap) =>
                (front[gap + 1].First - front[gap].First) / across + (front[gap].Second - front[gap + 1].Second) / down;
            var (one, other) = (random.Next(front.Count - 1), random.Next(front.Count - 1));
            int chosen = Width(one) > Width(other) ? one : other;
            (Weight, corner, steepness) = (0.5, new(front[chosen + 1].First - 1, front[chosen].Second - 1), 2);
        }
        (first, second, Heat) = (
            Weight / across,
            (1 - Weight) / down,
            Math.Pow(Math.Min(6, 1 + idle / 4.0), random.NextDouble())
        );
        int start = 0;
        for (int i = 1; i < front.Count; i++)
            start = Energy(front[i]) < Energy(front[start]) ? i : start;
        // The more genes, the less likely a fresh start is to catch up.
        Start =
            Heat > 1.2 && random.Chance(Math.Clamp(30.0 / (search.Space.Length + 1), 0.25, 0.8))
                ? null
                : search.Best.Items[random.Chance(0.1) ? random.Next(front.Count) : start].Genes;
    }

    /// <summary>The moves that it may make, and afterwards those that it made.</summary>
    public long Moves { get; set; }

    public RandomStream Random { get; }

    /// <summary>Null for a random start.</summary>
    public int[]? Start { get; }

    /// <summary>The first objective's share, from 0 to 1.</summary>
    public double Weight { get; }

    /// <summary>The factor on its first temperature.</summary>
    public double Heat { get; }

    /// <summary>Each solution that improved the front as the episode knew it.</summary>
    public List<(long Move, double Seconds, Cost Cost)> Finds { get; } = [];

    /// <summary>The genes of the finds that it did not go on to beat.</summary>
    public Dictionary<Cost, int[]> Kept { get; } = [];

    /// <summary>It never falls when a cost rises, so a bound on the costs bounds it too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Energy(Cost cost)
    {
        double across = first * (cost.First - corner.First),
            down = second * (cost.Second - corner.Second);
        return across + down + steepness * (double.MaxNative(across, 0) + double.MaxNative(down, 0));
    }

    /// <summary>Adds the finds to the run, as if the episode had followed those before it.</summary>
    public void Report(Search search)
    {
        long before = search.Evaluations;
        foreach (var (move, seconds, cost) in Finds)
        {
            search.Evaluations = before + move;
            // A find without genes is displaced by a later one in this loop.
            search.Record(Kept.GetValueOrDefault(cost), cost, seconds);
        }
        search.Evaluations = before + Moves;
    }
}
