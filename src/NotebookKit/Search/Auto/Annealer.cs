using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// Runs episodes on one thread. It needs no temperature in the problem's units: an episode opens with a descent,
/// and takes the smaller rises that it met there as its unit.
/// </summary>
internal sealed class Annealer(Search search, SearchSpace space)
{
    // Temperatures, in the unit of a small rise.
    private const double Hot = 0.36,
        OpeningHot = 0.5,
        Cold = 0.1;

    // Exponentially distributed thresholds: a move is accepted if it rises by less than the temperature times one of these.
    private static readonly double[] Thresholds =
    [
        .. Enumerable.Range(0, 1024).Select(i => Math.Round(-Math.Log((i + 0.5) / 1024), 9)),
    ];

    private readonly Walk walk = space.CreateWalk();
    private readonly (Walk Walk, double Chance, double Share)[] openers = space.CreateOpeners();
    private readonly int[] best = new int[space.Length];
    private readonly ExternalArchive<int> front = new();
    private readonly double[] rises = new double[4096];

    /// <summary>Evaluates the problem's own starts and a random one, and measures the median change of each cost over moves from the best.</summary>
    public Point Begin()
    {
        int[] genes = new int[space.Length];
        space.Sample(genes, search.Random);
        search.Evaluate(genes);
        foreach (int[] start in space.Starts().TakeWhile(_ => search.Running))
        {
            search.Evaluate(
                start.Length == space.Length
                    ? start
                    : throw new BadInputException(
                        $"A start of {search.Problem.Name} has {start.Length} genes, but needs {space.Length}."
                    )
            );
        }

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
        static double Median(List<long> changes) =>
            changes.Where(change => change > 0).Order().ToArray() is { Length: > 0 } some ? some[some.Length / 2] : 1;
        return (Median(across), Median(down));
    }

    public void Run(Episode episode, double deadline)
    {
        var (random, planned) = (episode.Random, episode.Moves);
        front.Restart(search.Best.Costs);
        if (episode.Start is null)
            space.Sample(best, random);
        else
            episode.Start.CopyTo(best, 0);
        episode.Moves = 0;
        double hot = Hot * Math.Pow(2, 1 - 2 * random.NextDouble());
        foreach (var (opener, chance, share) in openers)
        {
            if (!random.Chance(chance))
                continue;
            // An opener's moves are slow, and it is done sooner, so its part of a long episode is smaller.
            Anneal(opener, episode, (long)(share * Math.Min(planned, 50_000 + planned / 10)), OpeningHot, deadline);
            // What follows must polish the opener's work, not melt it.
            hot = Hot;
        }
        Anneal(walk, episode, planned - episode.Moves, episode.Heat * hot, deadline);
        for (int i = 0; i < front.Count; i++)
        {
            if (front[i].Length == space.Length)
                episode.Kept[front.Costs[i]] = [.. front[i]];
        }
    }

    /// <summary>Starts from <see cref="best"/>. An opener leaves its own best there, for the next walk.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Anneal(Walk walk, Episode episode, long moves, double hot, double deadline)
    {
        var (front, random, thresholds) = (this.front, episode.Random, Thresholds);
        double energy = episode.Energy(walk.Start(best)),
            unit = 0,
            temperature = 0,
            least = walk != this.walk ? double.PositiveInfinity : double.NegativeInfinity;
        long move = 0,
            nextCooling = 0,
            descent = Math.Min(moves / 16 + 16, rises.Length);
        int risen = 0;
        // The clock is read rarely, unless an evaluation may be slow.
        for (
            int stretch = walk.GetType() == typeof(PlainWalk) ? 4 : Math.Clamp(100_000 / (space.Length + 1), 4, 256);
            move < moves
                && !search.Stop.IsCancellationRequested
                && (double.IsInfinity(deadline) || search.Seconds < deadline);

        )
        {
            if (unit == 0 && risen > 0 && move >= descent)
            {
                rises.AsSpan(0, risen).Sort();
                unit = walk.Unit(rises.AsSpan(0, risen), space.Length);
            }
            if (move >= nextCooling)
            {
                (temperature, nextCooling) = (
                    unit * hot * Math.Pow(Math.Min(1, Cold / hot), (double)move / moves),
                    move + 1 + moves / 256
                );
            }

            for (long end = Math.Min(moves, move + stretch); move < end; move++)
            {
                double limit = energy + temperature * thresholds[random.NextBits() >> 54];
                var cost = walk.Propose(random, episode.Weight);
                double next = episode.Energy(cost);
                if (unit == 0 && next > energy && risen < rises.Length)
                    rises[risen++] = next - energy;
                if (next > limit && !front.Accepts(cost))
                    continue;
                next = episode.Energy(cost = walk.Evaluate());
                if (front.Accepts(cost))
                {
                    front.Offer(cost, walk.Genes);
                    episode.Finds.Add((episode.Moves + move, search.Seconds, cost));
                }
                if (next < least)
                {
                    least = next;
                    walk.Genes.CopyTo(best);
                }
                if (next > limit)
                {
                    walk.Reject();
                }
                else
                {
                    walk.Accept();
                    energy = next;
                }
            }
        }
        episode.Moves += move;
    }
}
