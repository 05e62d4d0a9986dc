using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// Runs episodes on one thread. It needs no temperature in the problem's units: an episode opens with a descent,
/// and takes the smaller rises that it met there as its unit.
/// </summary>
internal sealed class Annealer(Search search, SearchSpace space)
{
    private const int Stretch = 256;

    // Exponentially distributed thresholds: a move is accepted if it rises by less than the temperature times one of these.
    private static readonly double[] Thresholds = [.. Enumerable.Range(0, 1024).Select(i => Math.Round(-Math.Log((i + 0.5) / 1024), 9))];

    private readonly Walk walk = space.CreateWalk();
    private readonly Shelf<int> front = new();
    private readonly double[] rises = new double[4096];

    /// <summary>Evaluates the problem's own starts and a random one, and measures the median change of each cost over moves from the best.</summary>
    public Point Begin()
    {
        int[] genes = new int[space.Length];
        space.Sample(genes, search.Random);
        search.Evaluate(genes);
        foreach (int[] start in space.Starts().TakeWhile(_ => search.Running)) search.Evaluate(start.Length == space.Length ? start : throw new BadInputException($"A start of {search.Problem.Name} has {start.Length} genes, but needs {space.Length}."));
        var (cost, across, down) = (walk.Start(search.Best.Items[^1].Genes), new List<long>(), new List<long>());
        for (int i = 0; i < 100 && search.Running; i++)
        {
            walk.Propose(search.Random, 0.5);
            var near = walk.Evaluate();
            search.Record(walk.Genes, near);
            walk.Reject();
            across.Add(Math.Abs(near.First - cost.First));
            down.Add(Math.Abs(near.Second - cost.Second));
        }
        static double Median(List<long> changes) => changes.Where(change => change > 0).Order().ToArray() is { Length: > 0 } some ? some[some.Length / 2] : 1;
        return (Median(across), Median(down));
    }

    /// <summary>Episodes lengthen as the run goes on, so that it is good whenever it is stopped.</summary>
    public long Moves(long evaluations, long episodes) => (long)Math.Clamp(evaluations / Tune.Share, Tune.Least * (space.Length + 1), Math.Max(Tune.Least, Tune.Longest * space.Length) * (space.Length + 1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Episode episode, double deadline)
    {
        var (walk, front, random, thresholds) = (this.walk, this.front, episode.Random, Thresholds);
        front.Restart(search.Best.Costs);
        double energy = episode.Energy(walk.Start(episode.Start)), unit = 0, hot = Tune.Hot * Math.Pow(Tune.Vary, 1 - 2 * random.NextDouble());
        long move = 0, descent = Math.Min(episode.Moves / 16 + 16, rises.Length);
        int risen = 0;
        // The clock is read rarely, unless a user's objective may be slow.
        for (int stretch = walk is PlainWalk ? 16 : Stretch; move < episode.Moves && !search.Stop.IsCancellationRequested && (double.IsInfinity(deadline) || search.Seconds < deadline);)
        {
            if (unit == 0 && risen > 0 && move >= descent)
            {
                rises.AsSpan(0, risen).Sort();
                unit = rises[(int)(risen * Tune.Q)];
            }
            double temperature = unit * hot * Math.Pow(Math.Min(1, Tune.Cold / hot), (double)move / episode.Moves);
            for (long end = Math.Min(episode.Moves, move + stretch); move < end; move++)
            {
                double limit = energy + temperature * thresholds[random.NextBits() >> 54];
                var cost = walk.Propose(random, episode.Weight);
                double next = episode.Energy(cost);
                if (unit == 0 && next > energy && risen < rises.Length) rises[risen++] = next - energy;
                if (next > limit && !front.Accepts(cost)) continue;
                next = episode.Energy(cost = walk.Evaluate());
                if (front.Accepts(cost))
                {
                    front.Offer(cost, walk.Genes);
                    episode.Finds.Add((move, search.Seconds, cost));
                }
                if (next > limit) walk.Reject();
                else
                {
                    walk.Accept();
                    energy = next;
                }
            }
        }
        episode.Moves = move;
        for (int i = 0; i < front.Count; i++)
        {
            if (front[i].Length == space.Length) episode.Kept[front.Costs[i]] = [.. front[i]];
        }
    }
}
