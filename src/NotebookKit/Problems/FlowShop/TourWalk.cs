using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// With one machine at each station, a job's start follows from the job before it alone, so an order is a tour (Wismer, 1972). A move exchanges two stretches of it.
/// That gives the makespan in constant time, and a bound on tardiness: the jobs that are late now shift with their stretch.
/// </summary>
internal sealed class TourWalk : Walk
{
    private const int Near = 8;

    // Position 0 and the last hold an extra job that stands for the empty shop, so its start at the end is the makespan.
    private readonly int count;
    private readonly long[] gaps,
        latest,
        starts;
    private readonly int[] tour,
        next,
        places,
        lateBefore,
        nearest;
    private (int A, int B, int C, int D) cuts;
    private Cost cost;

    public TourWalk(StationOffsets offsets)
    {
        count = offsets.Holds.Length;
        long Gap(int from, int to) =>
            from == count ? 0
            : to == count ? offsets.Totals[from].Length
            : offsets.Holds[from].Select((hold, station) => hold.To - offsets.Holds[to][station].From).Max();
        gaps =
        [
            .. from job in Enumerable.Range(0, count + 1)
            from other in Enumerable.Range(0, count + 1)
            select Gap(job, other),
        ];
        latest = [.. offsets.Totals.Select(total => total.Due - total.Length)];
        (starts, tour, next, places, lateBefore) = (
            new long[count + 2],
            new int[count + 2],
            new int[count + 2],
            new int[count + 1],
            new int[count + 2]
        );
        // Every job is entered once, so only the excess over its cheapest entry tells which successors fit well.
        long[] entry =
        [
            .. Enumerable
                .Range(0, count)
                .Select(to =>
                    Enumerable.Range(0, count).Where(from => from != to).Min(from => gaps[from * (count + 1) + to])
                ),
        ];
        nearest =
        [
            .. from job in Enumerable.Range(0, count + 1)
            let fits = Enumerable
                .Range(0, count)
                .Where(other => other != job)
                .OrderBy(other => gaps[job * (count + 1) + other] - entry[other])
                .Take(Near)
                .ToArray()
            from i in Enumerable.Range(0, Near)
            select fits[i % fits.Length],
        ];
    }

    public override double Unit(ReadOnlySpan<double> rises, int genes) =>
        0.7 * rises[(int)(rises.Length * 0.4 / genes)];

    public override ReadOnlySpan<int> Genes => next.AsSpan(1, count);

    public static bool Fits(StationOffsets offsets) =>
        offsets.Holds.Length is > 1 and <= 1000
        && Math.Pow(offsets.Holds.Length, 2) * offsets.Machines.Length <= 2e7
        && offsets.Machines.All(machines => machines == 1)
        && offsets.Holds.All(holds => holds.All(hold => hold.To > hold.From));

    public override Cost Start(ReadOnlySpan<int> genes)
    {
        genes.CopyTo(next.AsSpan(1));
        next[0] = next[^1] = count;
        Accept();
        return cost;
    }

    /// <summary>The stretches from a up to b and from c up to d change places. Unless two jobs are exchanged, b is c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Propose(RandomStream random, double weight)
    {
        ulong bits = random.NextBits();
        int a,
            b,
            c,
            d,
            kind = (int)(bits & 7);
        do
        {
            // A cut mostly falls where it gives a job a successor that fits it well.
            a = 1 + random.Next(count + 1);
            b = kind > 2 ? places[nearest[tour[a - 1] * Near + random.Next(Near)]] : 1 + random.Next(count + 1);
            d =
                kind > 4
                    ? places[nearest[tour[b - 1] * Near + random.Next(Near)]]
                    : Math.Clamp(
                        kind == 4 ? a + 1 + random.Next(3) : b + 1 + random.Next(kind == 0 ? 1 : 3),
                        1,
                        count + 1
                    );
            (a, b) = (Math.Min(a, b), Math.Max(a, b));
            (a, b, d) =
                d < a ? (d, a, b)
                : d < b ? (a, d, b)
                : (a, b, d);
            kind = a < b && b < d ? kind : random.Next(8);
        } while (a == b || b == d);
        (b, c) = (bits & 24) == 0 && kind < 4 ? (a + 1, d - 1) : (b, b);
        cuts = (a, b, c, d);

        long second = starts[a - 1] + Gap(a - 1, c) - starts[c],
            middle = c > b ? starts[d - 1] + second + Gap(d - 1, b) - starts[b] : 0;
        long first =
                (c > b ? starts[c - 1] + middle + Gap(c - 1, a) : starts[d - 1] + second + Gap(d - 1, a)) - starts[a],
            rest = starts[b - 1] + first + Gap(b - 1, d) - starts[d];
        int[] late = lateBefore;
        return new(
            cost.First + rest,
            cost.Second
                + first * (late[b] - late[a])
                + middle * (late[c] - late[b])
                + second * (late[d] - late[c])
                + rest * (late[count + 1] - late[d])
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Evaluate()
    {
        var (a, b, c, d) = cuts;
        tour.AsSpan().CopyTo(next);
        tour.AsSpan(c..d).CopyTo(next.AsSpan(a));
        tour.AsSpan(b..c).CopyTo(next.AsSpan(a + d - c));
        tour.AsSpan(a..b).CopyTo(next.AsSpan(a + d - b));
        long start = 0,
            tardiness = 0;
        for (int i = 1; i <= count; i++)
            tardiness += Branchless.Max((start += gaps[next[i - 1] * (count + 1) + next[i]]) - latest[next[i]], 0);
        return new(start + gaps[next[count] * (count + 1) + count], tardiness);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Accept()
    {
        next.AsSpan().CopyTo(tour);
        long tardiness = 0;
        for (int i = 1; i <= count; i++)
        {
            long excess = (starts[i] = starts[i - 1] + Gap(i - 1, i)) - latest[tour[i]];
            (places[tour[i]], lateBefore[i + 1], tardiness) = (
                i,
                lateBefore[i] + (excess > 0 ? 1 : 0),
                tardiness + Branchless.Max(excess, 0)
            );
        }
        cost = new(starts[count + 1] = starts[count] + Gap(count, count + 1), tardiness);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Gap(int from, int to) => gaps[tour[from] * (count + 1) + tour[to]];
}
