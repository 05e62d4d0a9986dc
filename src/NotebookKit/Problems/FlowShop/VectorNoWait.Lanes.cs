using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Lanes = System.Runtime.Intrinsics.Vector256<int>;

namespace NotebookKit;

// The arithmetic on one block of stations, and the constants from which the decoder is compiled.
internal sealed unsafe partial class VectorNoWait
{
    /// <summary>
    /// A choice made by a type argument. The JIT compiles a copy of a method for each, without the parts that are off.
    /// </summary>
    private interface ISwitch
    {
        static abstract bool IsOn { get; }
    }

    /// <summary>A number of blocks that is known to the JIT in the same way.</summary>
    private interface IBlockCount
    {
        static abstract int Count { get; }
    }

    /// <summary>The highest lane, in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes BroadcastMax(Lanes lanes)
    {
        var halvesSwapped = Avx2.IsSupported
            ? Avx2.Permute2x128(lanes, lanes, 1)
            : Vector256.Create(lanes.GetUpper(), lanes.GetLower());
        lanes = Vector256.Max(lanes, halvesSwapped);
        var pairsSwapped = Vector256.Shuffle(lanes, Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5));
        lanes = Vector256.Max(lanes, pairsSwapped);
        var neighboursSwapped = Vector256.Shuffle(lanes, Vector256.Create(1, 0, 3, 2, 5, 4, 7, 6));
        return Vector256.Max(lanes, neighboursSwapped);
    }

    /// <summary>
    /// One place of a sorted list of free times, after a machine's time is removed and the job's departure is merged
    /// in. From the removed place up, that is the departure clamped between the place's own time and the next.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Merge<TLatest>(Lanes own, Lanes next, Lanes arrival, Lanes departure)
        where TLatest : ISwitch
    {
        // Where the next machine is free at the arrival too, the latest free one is higher up. The mask then turns
        // the departure to 0, so that this place keeps its time.
        var merged = TLatest.IsOn ? departure & Vector256.GreaterThan(next, arrival) : departure;
        return Vector256.Min(next, Vector256.Max(own, merged));
    }

    /// <summary>
    /// As <see cref="FreeTimes.Take"/>, for lists of any depth. It reads one state and writes another, and leaves both
    /// pointers just past the block.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Take<TLatest>(ref Lanes* read, ref Lanes* write, int depth, Lanes start, BlockHolds* holds)
        where TLatest : ISwitch
    {
        var arrival = start + holds->Arrival;
        var departure = start + holds->Departure;
        for (int place = 0; place < depth - 1; place++)
        {
            *write = Merge<TLatest>(read[0], read[1], arrival, departure);
            read++;
            write++;
        }
        *write = Vector256.Max(*read, departure);
        read++;
        write++;
    }

    /// <summary>When a job reaches and leaves each station of a block, counted from its start.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly struct BlockHolds
    {
        public const int Vectors = 2;

        public readonly Lanes Arrival;
        public readonly Lanes Departure;
    }

    /// <summary>When the four machines of each station in a block become free, in rising order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct FreeTimes
    {
        public const int Depth = 4;

        private Lanes first;
        private Lanes second;
        private Lanes third;
        private Lanes fourth;

        /// <summary>For each station, the first start at which the job would find a machine free there.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Lanes EarliestStarts(BlockHolds* holds) => first - holds->Arrival;

        /// <summary>Gives the job a machine at each station, where one must be free. The times stay sorted.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Take<TLatest>(Lanes start, BlockHolds* holds)
            where TLatest : ISwitch
        {
            var arrival = start + holds->Arrival;
            var departure = start + holds->Departure;
            first = Merge<TLatest>(first, second, arrival, departure);
            second = Merge<TLatest>(second, third, arrival, departure);
            third = Merge<TLatest>(third, fourth, arrival, departure);
            fourth = Vector256.Max(fourth, departure);
        }
    }

    private readonly struct Yes : ISwitch
    {
        public static bool IsOn => true;
    }

    private readonly struct No : ISwitch
    {
        public static bool IsOn => false;
    }

    private readonly struct OneBlock : IBlockCount
    {
        public static int Count => 1;
    }

    private readonly struct TwoBlocks : IBlockCount
    {
        public static int Count => 2;
    }

    private readonly struct ThreeBlocks : IBlockCount
    {
        public static int Count => 3;
    }
}
