using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace NotebookKit;

/// <summary>
/// The states that a proof has met, for each set of placed operations. A state that is nowhere better than one of them
/// can lead to nothing new. Threads may share the memory, and failing to remember a state costs only time.
/// </summary>
internal abstract class StateMemory : IDisposable
{
    private const int KeyBits = 63;

    /// <summary>The memory in use.</summary>
    public abstract long Bytes { get; }

    /// <summary>A memory of up to this size, or null if the sets of operations are too many for one key each.</summary>
    public static StateMemory? For(Routing routing, long bytes)
    {
        // A key is a number in mixed radix, with a digit for each job's next step. That a job's steps are not counted
        // from 0 only adds a constant to every key.
        long[] radices = [.. Enumerable.Range(0, routing.Jobs).Select(job => routing.StepsOf(job).Count + 1L)];
        if (radices.Sum(radix => Math.Log2(radix)) > KeyBits)
            return null;

        // Narrow lanes hold four times as many states. A state's largest value is a sum of completion times, which
        // this only estimates, so a state that does not fit is not remembered.
        long likelyFlowTime = routing.Horizon * routing.Jobs / 4;
        int stateLength = JobShopBound.StateLength(routing);
        return likelyFlowTime < ushort.MaxValue
            ? new InLanes<ushort>(radices, stateLength, bytes)
            : new InLanes<long>(radices, stateLength, bytes);
    }

    /// <summary>Whether the state is worth exploring. If so, it is remembered, unless memory is full.</summary>
    public abstract bool IsNew(ReadOnlySpan<int> progress, ReadOnlySpan<long> state);

    public abstract void Dispose();

    private sealed unsafe class InLanes<T>(long[] radices, int stateLength, long mostBytes) : StateMemory
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
    {
        // A dictionary entry, with what its growth and the allocator add.
        private const int BytesPerList = 128;

        // A state is packed on the stack, which limits its vectors.
        private const int MostWidth = 64;

        // The lists are spread by Fibonacci hashing over many dictionaries, each with its own lock.
        private const int StripeBits = 10;
        private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

        private readonly Dictionary<ulong, StateList<T>>[] stripes =
        [
            .. Enumerable.Range(0, 1 << StripeBits).Select(_ => new Dictionary<ulong, StateList<T>>()),
        ];
        private readonly int width = (stateLength + Vector256<T>.Count - 1) / Vector256<T>.Count;
        private long bytes;

        public override long Bytes => bytes;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override bool IsNew(ReadOnlySpan<int> progress, ReadOnlySpan<long> state)
        {
            int width = this.width;
            if (width > MostWidth)
                return true;
            var packed = stackalloc Vector256<T>[width];
            bool fits = TryPack(state, (T*)packed);
            if (!fits)
                return true;

            ulong key = Key(progress);
            var stripe = stripes[(key * GoldenRatio) >> (64 - StripeBits)];
            lock (stripe)
            {
                ref var list = ref CollectionsMarshal.GetValueRefOrNullRef(stripe, key);
                if (Unsafe.IsNullRef(ref list))
                {
                    if (!TryReserve(BytesPerList))
                        return true;
                    list = ref CollectionsMarshal.GetValueRefOrAddDefault(stripe, key, out _);
                }

                bool isNew = list.MakeWayFor(packed, width);
                if (!isNew)
                    return false;
                if (list.IsFull)
                {
                    if (!TryReserve(list.BytesToGrow(width)))
                        return true;
                    list.Grow(width);
                }
                list.Add(packed, width);
                return true;
            }
        }

        public override void Dispose()
        {
            foreach (var stripe in stripes)
            {
                foreach (var list in stripe.Values)
                    list.Free();
                stripe.Clear();
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool TryPack(ReadOnlySpan<long> state, T* lanes)
        {
            long usedBits = 0;
            for (int i = 0; i < state.Length; i++)
            {
                lanes[i] = T.CreateTruncating(state[i]);
                usedBits |= state[i];
            }
            return usedBits <= long.CreateTruncating(T.MaxValue);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private ulong Key(ReadOnlySpan<int> progress)
        {
            ulong key = 0;
            for (int job = 0; job < progress.Length; job++)
                key = key * (ulong)radices[job] + (ulong)progress[job];
            return key;
        }

        private bool TryReserve(long more)
        {
            long total = Interlocked.Add(ref bytes, more);
            if (total <= mostBytes)
                return true;
            Interlocked.Add(ref bytes, -more);
            return false;
        }
    }
}
