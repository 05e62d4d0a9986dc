using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>One annealing of <see cref="Auto"/>: what it aims at, where it starts, and what it found.</summary>
internal sealed class Episode
{
    private readonly double first, second, steepness;
    private readonly Cost corner;

    /// <param name="search">The run, whose front the episode is to improve.</param>
    /// <param name="steps">What one move typically changes each cost by.</param>
    /// <param name="moves">The episode's length.</param>
    public Episode(Search search, Point steps, long moves)
    {
        (Moves, Random) = (moves, new((long)search.Random.NextBits()));
        var (front, random) = (search.Best.Costs, Random);
        // Costs count in the front's own ranges, or in moves while it has none.
        double across = Math.Max(steps.First, front[^1].First - front[0].First), down = Math.Max(steps.Second, front[0].Second - front[^1].Second);
        double weight = Math.Clamp(Tune.Spread * (random.NextDouble() - 0.5) + 0.5, Tune.Edge, 1 - Tune.Edge);
        (first, second, corner) = (weight / across, (1 - weight) / down, front[0]);
        if (front.Count > 1 && random.Chance(Tune.Gaps))
        {
            // Weighted sums miss the hollows of a front, so some episodes press into the gap between two neighbours, the wider of two drawn.
            double Width(int gap) => (front[gap + 1].First - front[gap].First) / across + (front[gap].Second - front[gap + 1].Second) / down;
            var (one, other) = (random.Next(front.Count - 1), random.Next(front.Count - 1));
            int chosen = Width(one) > Width(other) ? one : other;
            (first, second, corner, steepness) = (0.5 / across, 0.5 / down, new(front[chosen + 1].First - 1, front[chosen].Second - 1), Tune.Steep);
        }
        int start = 0;
        for (int i = 1; i < front.Count; i++) start = Energy(front[i]) < Energy(front[start]) ? i : start;
        (Start, Weight, Step) = (search.Best.Items[random.Chance(Tune.Anywhere) ? random.Next(front.Count) : start].Genes, first * across, first * steps.First + second * steps.Second);
    }

    public long Moves { get; set; }

    public RandomStream Random { get; }

    public int[] Start { get; }

    /// <summary>The first objective's share, from 0 to 1.</summary>
    public double Weight { get; }

    /// <summary>The energy of a typical move.</summary>
    public double Step { get; }

    /// <summary>Each solution that improved the front as the episode knew it. Only those that it did not beat itself keep their genes.</summary>
    public List<(long Move, double Seconds, Cost Cost)> Finds { get; } = [];

    public Dictionary<Cost, int[]> Kept { get; } = [];

    /// <summary>It never falls when a cost rises, so a bound on the costs bounds it too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Energy(Cost cost)
    {
        double across = first * (cost.First - corner.First), down = second * (cost.Second - corner.Second);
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

internal static class Tune
{
    public static double Get(string name, double value) => Environment.GetEnvironmentVariable(name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : value;

    public static readonly double Spread = Get("Spread", 1.3), Edge = Get("Edge", 0.03), Gaps = Get("Gaps", 0.3), Steep = Get("Steep", 2), Anywhere = Get("Anywhere", 0.1), Share = Get("Share", 30), Q = Get("Q", 0.25), Hot = Get("Hot", 0.6), Cold = Get("Cold", 0.15), Vary = Get("Vary", 2),
        Longest = Get("Longest", 100), A = Get("A", 0.1), B = Get("B", 0.8), C = Get("C", 0.5), Fresh = Get("Fresh", 0), Least = Get("Least", 20);
}
