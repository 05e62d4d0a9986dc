using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// With one machine at each station, the delay from one job's start to the next's depends on those two jobs alone, so
/// an order is a travelling salesman's tour (Wismer, 1972). A move exchanges two segments of the tour.
/// </summary>
/// <remarks>
/// The starts, the positions, the counts of late jobs and the cost always describe the accepted tour. A move keeps the
/// delays within each segment, so all of a segment's jobs shift by the same time. That gives the new makespan in
/// constant time. It also gives a lower bound on tardiness: a late job's tardiness changes by no less than its shift,
/// and any other job's cannot fall.
/// </remarks>
internal sealed class TourWalk : Walk
{
    // These limit the memory of the table of delays, and the work of filling it.
    private const int MostJobs = 1000;
    private const long MostHoldComparisons = 20_000_000;

    /// <summary>The length of each job's candidate list, which holds the successors that fit it best.</summary>
    private const int Candidates = 8;

    private const int LongestShortSegment = 3;

    // The unit of temperature is this share of the rise at the quantile UnitQuantileTimesJobs / jobs.
    private const double UnitShare = 0.7;
    private const double UnitQuantileTimesJobs = 0.4;

    // A move is of one of eight equally likely kinds, which DrawCuts tells apart.
    private const int Kinds = 8;
    private const int SingleJob = 0;
    private const int ShortSegmentAtCandidate = 3;
    private const int ShortSegmentBeforeCandidate = 4;

    /// <summary>Two random bits above those of the kind, which are both clear for one move in four.</summary>
    private const ulong SwapBits = 0b11 * Kinds;

    private readonly int jobs;

    /// <summary>The delay between each two nodes, row by row. The nodes are the jobs and then the depot.</summary>
    private readonly long[] delays;

    /// <summary>Each node's candidate list, row by row.</summary>
    private readonly int[] candidates;

    // By job.
    private readonly long[] latestOnTimeStart;
    private readonly int[] positionOf;

    // By position. The jobs stand at 1 and after, and the depot stands at both ends.
    private readonly int[] tour;
    private readonly int[] neighbour;
    private readonly long[] starts;
    private readonly int[] lateBefore;

    private Cost cost;
    private SegmentExchange proposal;

    public TourWalk(StationOffsets offsets)
    {
        jobs = offsets.Holds.Length;
        delays = TabulateDelays(offsets);
        candidates = ListCandidates();
        latestOnTimeStart = [.. offsets.Totals.Select(totals => totals.Due - totals.Length)];
        positionOf = new int[jobs];
        tour = new int[jobs + 2];
        neighbour = new int[jobs + 2];
        starts = new long[jobs + 2];
        lateBefore = new int[jobs + 2];
    }

    public override ReadOnlySpan<int> Genes => neighbour.AsSpan(1, jobs);

    /// <summary>An extra node that stands for the empty shop. Its start at the tour's end is the makespan.</summary>
    private int Depot => jobs;

    /// <summary>The tour's last position.</summary>
    private int End => jobs + 1;

    public static bool Fits(StationOffsets offsets)
    {
        long jobs = offsets.Holds.Length;
        bool tableIsSmall = jobs <= MostJobs && jobs * jobs * offsets.Machines.Length <= MostHoldComparisons;
        bool singleMachines = offsets.Machines.All(machines => machines == 1);
        bool noStationIsSkipped = offsets.Holds.All(holds => holds.All(hold => !hold.IsEmpty));
        return jobs > 1 && tableIsSmall && singleMachines && noStationIsSkipped;
    }

    public override double TemperatureUnit(ReadOnlySpan<double> rises, int genes) =>
        UnitShare * rises[(int)(rises.Length * UnitQuantileTimesJobs / genes)];

    public override Cost Start(ReadOnlySpan<int> genes)
    {
        genes.CopyTo(neighbour.AsSpan(1));
        neighbour[0] = Depot;
        neighbour[End] = Depot;
        Accept();
        return cost;
    }

    /// <summary>Draws a move, and returns its exact makespan and a lower bound on its tardiness.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Propose(RandomStream random, double weight)
    {
        var move = DrawMove(random);
        proposal = move;

        // The new tour runs through the second segment, any middle, the first segment and the rest.
        var (a, b, c, d) = move;
        long secondShift = Shift(c, behind: a - 1, 0);
        long middleShift = 0;
        long firstShift;
        if (b < c)
        {
            middleShift = Shift(b, behind: d - 1, secondShift);
            firstShift = Shift(a, behind: c - 1, middleShift);
        }
        else
        {
            firstShift = Shift(a, behind: d - 1, secondShift);
        }
        long restShift = Shift(d, behind: b - 1, firstShift);

        int[] late = lateBefore;
        long leastTardinessChange =
            firstShift * (late[b] - late[a])
            + middleShift * (late[c] - late[b])
            + secondShift * (late[d] - late[c])
            + restShift * (late[End] - late[d]);
        return new(cost.First + restShift, cost.Second + leastTardinessChange);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Evaluate()
    {
        var (a, b, c, d) = proposal;
        tour.AsSpan().CopyTo(neighbour);
        tour.AsSpan(c..d).CopyTo(neighbour.AsSpan(a));
        tour.AsSpan(b..c).CopyTo(neighbour.AsSpan(a + d - c));
        tour.AsSpan(a..b).CopyTo(neighbour.AsSpan(a + d - b));

        long start = 0;
        long tardiness = 0;
        for (int position = 1; position <= jobs; position++)
        {
            int job = neighbour[position];
            start += Delay(neighbour[position - 1], job);
            tardiness += Branchless.Max(start - latestOnTimeStart[job], 0);
        }
        return new(start + Delay(neighbour[jobs], Depot), tardiness);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Accept()
    {
        neighbour.AsSpan().CopyTo(tour);
        long start = 0;
        long tardiness = 0;
        for (int position = 1; position <= jobs; position++)
        {
            int job = tour[position];
            start += Delay(tour[position - 1], job);
            long lateness = start - latestOnTimeStart[job];
            starts[position] = start;
            positionOf[job] = position;
            lateBefore[position + 1] = lateBefore[position] + (lateness > 0 ? 1 : 0);
            tardiness += Branchless.Max(lateness, 0);
        }
        starts[End] = start + Delay(tour[jobs], Depot);
        cost = new(starts[End], tardiness);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int, int, int) Sorted(int first, int second, int third)
    {
        int low = Math.Min(first, second);
        int high = Math.Max(first, second);
        if (third < low)
            return (third, low, high);
        return third < high ? (low, third, high) : (low, high, third);
    }

    private long[] TabulateDelays(StationOffsets offsets)
    {
        long Between(int from, int to)
        {
            if (from == Depot)
                return 0;
            if (to == Depot)
                return offsets.Totals[from].Length;
            // The follower must reach no station before the leader has left it.
            return offsets.Holds[from].Zip(offsets.Holds[to], (leader, follower) => leader.To - follower.From).Max();
        }

        var nodes = Enumerable.Range(0, jobs + 1);
        return [.. nodes.SelectMany(from => nodes.Select(to => Between(from, to)))];
    }

    private int[] ListCandidates()
    {
        IEnumerable<int> JobsOtherThan(int node) => Enumerable.Range(0, jobs).Where(job => job != node);
        long LeastDelayBefore(int job) => JobsOtherThan(job).Min(other => Delay(other, job));

        // Every job is entered once, so only the excess over its least delay tells how well it fits as a successor.
        long[] leastDelay = [.. Enumerable.Range(0, jobs).Select(LeastDelayBefore)];
        int[] lists = new int[(jobs + 1) * Candidates];
        for (int node = 0; node <= jobs; node++)
        {
            int[] best = [.. JobsOtherThan(node).OrderBy(job => Delay(node, job) - leastDelay[job]).Take(Candidates)];
            for (int rank = 0; rank < Candidates; rank++)
                lists[node * Candidates + rank] = best[rank % best.Length];
        }
        return lists;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SegmentExchange DrawMove(RandomStream random)
    {
        ulong bits = random.NextBits();
        int kind = (int)(bits % Kinds);
        while (true)
        {
            var (low, middle, high) = DrawCuts(kind, random);
            if (low < middle && middle < high)
            {
                bool swapsTwoJobs = (bits & SwapBits) == 0 && kind <= ShortSegmentAtCandidate;
                return swapsTwoJobs ? new(low, low + 1, high - 1, high) : new(low, middle, middle, high);
            }
            kind = random.Next(Kinds);
        }
    }

    /// <summary>
    /// Three cuts in rising order, each just before its position. The first three kinds of move take a single job or a
    /// short segment anywhere. The others cut where a job can gain a successor from its candidate list: two of them
    /// move a short segment, and the last three choose a second candidate.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int, int, int) DrawCuts(int kind, RandomStream random)
    {
        int first = CutAnywhere(random);
        int second = kind < ShortSegmentAtCandidate ? CutAnywhere(random) : CutAtCandidate(first, random);
        int third = kind switch
        {
            > ShortSegmentBeforeCandidate => CutAtCandidate(second, random),
            ShortSegmentBeforeCandidate => CutSoonAfter(first, LongestShortSegment, random),
            _ => CutSoonAfter(second, kind == SingleJob ? 1 : LongestShortSegment, random),
        };
        return Sorted(first, second, third);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CutAnywhere(RandomStream random) => 1 + random.Next(End);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CutSoonAfter(int cut, int reach, RandomStream random) => Math.Min(cut + 1 + random.Next(reach), End);

    /// <summary>The position of a candidate to follow the node that stands just before this cut.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CutAtCandidate(int cut, RandomStream random)
    {
        int rank = random.Next(Candidates);
        return positionOf[candidates[tour[cut - 1] * Candidates + rank]];
    }

    /// <summary>How much later a position's node starts behind that of another, which has itself shifted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Shift(int position, int behind, long leaderShift) =>
        starts[behind] + leaderShift + Delay(tour[behind], tour[position]) - starts[position];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Delay(int from, int to) => delays[from * (jobs + 1) + to];

    /// <summary>
    /// The segments from A up to B and from C up to D change places. B equals C unless two single jobs are swapped.
    /// </summary>
    private readonly record struct SegmentExchange(int A, int B, int C, int D);
}
