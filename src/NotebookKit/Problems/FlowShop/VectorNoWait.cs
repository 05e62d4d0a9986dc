using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Lanes = System.Runtime.Intrinsics.Vector256<int>;

namespace NotebookKit;

/// <summary>
/// The no-wait decoder with a station in each vector lane. Only the times at which a station's machines become free matter, not
/// which is which, so they are kept sorted and taking one is a few minimums and maximums. Costs equal <see cref="PlainNoWait"/>'s.
/// </summary>
internal sealed unsafe class VectorNoWait
{
    // A machine that does not exist is never free. A station that a job skips is reached very late and left very early.
    private const int Never = 1 << 30,
        Far = 1 << 29;

    private readonly int blocks,
        depth,
        stride,
        jobs;
    private readonly bool latest;

    // Per job: for each block of eight stations its arrivals and departures, then its length and its due date.
    private readonly Lanes[] table;

    // Before each position: the sorted free times of each block, then the makespan and the tardiness so far.
    private readonly Lanes[] kept,
        tried;
    private (int From, int To) lastTry;

    public VectorNoWait(StationOffsets offsets, MachineChoice choice)
    {
        (jobs, blocks, latest) = (offsets.Holds.Length, Blocks(offsets), choice == MachineChoice.LatestFree);
        depth = Math.Max(4, offsets.Machines.Max());
        stride = blocks * depth + 1;
        Lanes Block(int block, Func<int, long> value, int unused) =>
            Vector256.Create([
                .. Enumerable
                    .Range(8 * block, 8)
                    .Select(station => station < offsets.Machines.Length ? (int)value(station) : unused),
            ]);
        table =
        [
            .. offsets.Holds.SelectMany(
                (holds, job) =>
                    Enumerable
                        .Range(0, blocks)
                        .SelectMany(block =>
                            new[]
                            {
                                Block(
                                    block,
                                    station => holds[station].To > holds[station].From ? holds[station].From : Far,
                                    Far
                                ),
                                Block(
                                    block,
                                    station => holds[station].To > holds[station].From ? holds[station].To : -Far,
                                    -Far
                                ),
                            }
                        )
                        .Append(
                            Vector256.Create(
                                Vector128.Create(offsets.Totals[job].Length, offsets.Totals[job].Due).AsInt32(),
                                default
                            )
                        )
            ),
        ];
        (kept, tried) = (new Lanes[(jobs + 1) * stride], new Lanes[(jobs + 1) * stride]);
        for (int i = 0; i < stride - 1; i++)
            kept[i] = Block(i / depth, station => i % depth < offsets.Machines[station] ? 0 : Never, 0);
    }

    private interface ISwitch
    {
        static abstract bool On { get; }
    }

    public static bool Fits(StationOffsets offsets) =>
        Vector128.IsHardwareAccelerated
        && offsets.Horizon < Far
        && (long)offsets.Holds.Length * Blocks(offsets) * offsets.Machines.Max() < 2_000_000;

    public Cost Evaluate(ReadOnlySpan<int> order) => Run<Off>(order, 0);

    /// <summary>Evaluates an order that equals the one last accepted before this position, starting there.</summary>
    public Cost Try(ReadOnlySpan<int> order, int from)
    {
        lastTry = (from, order.Length);
        return Run<On>(order, from);
    }

    public void Accept() =>
        tried
            .AsSpan((lastTry.From + 1) * stride, (lastTry.To - lastTry.From) * stride)
            .CopyTo(kept.AsSpan((lastTry.From + 1) * stride));

    private static int Blocks(StationOffsets offsets) => (offsets.Machines.Length + 7) / 8;

    /// <summary>The highest lane, in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Highest(Lanes lanes)
    {
        lanes = Vector256.Max(
            lanes,
            Avx2.IsSupported ? Avx2.Permute2x128(lanes, lanes, 1) : Vector256.Create(lanes.GetUpper(), lanes.GetLower())
        );
        lanes = Vector256.Max(lanes, Vector256.Shuffle(lanes, Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5)));
        return Vector256.Max(lanes, Vector256.Shuffle(lanes, Vector256.Create(1, 0, 3, 2, 5, 4, 7, 6)));
    }

    /// <summary>One place of a sorted list after a free machine is taken until <paramref name="leave"/>. Places below the taken one keep their time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Shift<TLatest>(Lanes own, Lanes above, Lanes arrive, Lanes leave)
        where TLatest : ISwitch =>
        Vector256.Min(above, Vector256.Max(own, TLatest.On ? leave & Vector256.GreaterThan(above, arrive) : leave));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Take<TLatest>(ref Lanes a, ref Lanes b, ref Lanes c, ref Lanes d, Lanes start, Lanes* holds)
        where TLatest : ISwitch
    {
        Lanes arrive = start + holds[0],
            leave = start + holds[1];
        a = Shift<TLatest>(a, b, arrive, leave);
        b = Shift<TLatest>(b, c, arrive, leave);
        c = Shift<TLatest>(c, d, arrive, leave);
        d = Vector256.Max(d, leave);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Finish(Lanes start, long* totals, ref long makespan, ref long tardiness)
    {
        long end = start.ToScalar() + totals[0];
        makespan = Branchless.Max(makespan, end);
        tardiness += Branchless.Max(end - totals[1], 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cost Run<TSave>(ReadOnlySpan<int> order, int from)
        where TSave : struct, ISwitch
    {
        if (order.Length > jobs)
            throw Unknown();
        fixed (
            Lanes* rows = table,
                before = &kept[from * stride],
                after = &tried[from * stride]
        )
        {
            return latest
                ? Run<TSave, On>(order[from..], rows, before, after)
                : Run<TSave, Off>(order[from..], rows, before, after);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cost Run<TSave, TLatest>(ReadOnlySpan<int> order, Lanes* rows, Lanes* before, Lanes* after)
        where TSave : struct, ISwitch
        where TLatest : struct, ISwitch =>
        (depth == 4 ? blocks : 0) switch
        {
            1 => InRegisters<TSave, TLatest, Off, Off>(order, rows, before, after),
            2 => InRegisters<TSave, TLatest, On, Off>(order, rows, before, after),
            3 => InRegisters<TSave, TLatest, On, On>(order, rows, before, after),
            _ => InMemory<TLatest>(order, rows, before, after),
        };

    /// <summary>Up to 24 stations of up to four machines. The JIT makes a copy for each set of switches, without the parts that are off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private Cost InRegisters<TSave, TLatest, TSecond, TThird>(
        ReadOnlySpan<int> order,
        Lanes* rows,
        Lanes* before,
        Lanes* after
    )
        where TSave : struct, ISwitch
        where TLatest : struct, ISwitch
        where TSecond : struct, ISwitch
        where TThird : struct, ISwitch
    {
        int used =
            TThird.On ? 3
            : TSecond.On ? 2
            : 1;
        uint count = (uint)jobs;
        Lanes a0 = before[0],
            a1 = before[1],
            a2 = before[2],
            a3 = before[3],
            b0 = default,
            b1 = default,
            b2 = default,
            b3 = default,
            c0 = default,
            c1 = default,
            c2 = default,
            c3 = default;
        if (TSecond.On)
            (b0, b1, b2, b3) = (before[4], before[5], before[6], before[7]);
        if (TThird.On)
            (c0, c1, c2, c3) = (before[8], before[9], before[10], before[11]);
        var (makespan, tardiness) = *(Cost*)(before + 4 * used);
        foreach (int job in order)
        {
            if ((uint)job >= count)
                throw Unknown();
            var row = rows + (nint)job * (2 * used + 1);
            var start = Vector256.Max(a0 - row[0], Lanes.Zero);
            if (TSecond.On)
                start = Vector256.Max(start, TThird.On ? Vector256.Max(b0 - row[2], c0 - row[4]) : b0 - row[2]);
            start = Highest(start);
            Take<TLatest>(ref a0, ref a1, ref a2, ref a3, start, row);
            if (TSecond.On)
                Take<TLatest>(ref b0, ref b1, ref b2, ref b3, start, row + 2);
            if (TThird.On)
                Take<TLatest>(ref c0, ref c1, ref c2, ref c3, start, row + 4);
            Finish(start, (long*)(row + 2 * used), ref makespan, ref tardiness);
            if (!TSave.On)
                continue;
            after += 4 * used + 1;
            (after[0], after[1], after[2], after[3]) = (a0, a1, a2, a3);
            if (TSecond.On)
                (after[4], after[5], after[6], after[7]) = (b0, b1, b2, b3);
            if (TThird.On)
                (after[8], after[9], after[10], after[11]) = (c0, c1, c2, c3);
            *(Cost*)(after + 4 * used) = new(makespan, tardiness);
        }
        return new(makespan, tardiness);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private Cost InMemory<TLatest>(ReadOnlySpan<int> order, Lanes* rows, Lanes* before, Lanes* after)
        where TLatest : struct, ISwitch
    {
        var (blocks, depth) = (this.blocks, this.depth);
        var (makespan, tardiness) = *(Cost*)(before + stride - 1);
        foreach (int job in order)
        {
            if ((uint)job >= (uint)jobs)
                throw Unknown();
            Lanes* row = rows + (nint)job * (2 * blocks + 1),
                from = before,
                to = before = after += stride;
            var start = Lanes.Zero;
            for (int block = 0; block < blocks; block++)
                start = Vector256.Max(start, from[block * depth] - row[2 * block]);
            start = Highest(start);
            for (int block = 0; block < blocks; block++, row += 2)
            {
                Lanes arrive = start + row[0],
                    leave = start + row[1];
                for (int place = 1; place < depth; place++, from++)
                    *to++ = Shift<TLatest>(from[0], from[1], arrive, leave);
                *to++ = Vector256.Max(*from++, leave);
            }
            Finish(start, (long*)row, ref makespan, ref tardiness);
            *(Cost*)to = new(makespan, tardiness);
        }
        return new(makespan, tardiness);
    }

    private static BadInputException Unknown() => new("The genes must name each job once, counted from 0.");

    private readonly struct On : ISwitch
    {
        static bool ISwitch.On => true;
    }

    private readonly struct Off : ISwitch
    {
        static bool ISwitch.On => false;
    }
}
