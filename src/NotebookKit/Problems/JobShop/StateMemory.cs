using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace NotebookKit;

/// <summary>The states met so far for each set of placed operations. A state that is nowhere better than one of them can lead to nothing new.</summary>
internal abstract class StateMemory : IDisposable
{
    /// <summary>Narrow lanes hold four times as many states. Null if the sets of operations are too many to be named by one number.</summary>
    public static StateMemory? For(Routing routing, long bytes)
    {
        long[] sizes =
        [
            .. Enumerable.Range(0, routing.Jobs).Select(job => routing.Last(job) - routing.First[job] + 2L),
        ];
        int values = routing.Jobs + routing.Machines + 1;
        return sizes.Sum(size => Math.Log2(size)) > 63 ? null
            : routing.Horizon * routing.Jobs / 4 < ushort.MaxValue ? new Lanes<ushort>(sizes, values, bytes)
            : new Lanes<long>(sizes, values, bytes);
    }

    public abstract long Bytes { get; }

    /// <summary>Whether the state is worth exploring. If so, it is remembered, unless memory is full.</summary>
    public abstract bool IsNew(ReadOnlySpan<int> progress, ReadOnlySpan<long> state);

    public abstract void Dispose();

    /// <summary>The lists are in native memory, so that their size is known and no garbage is left when one grows.</summary>
    private sealed unsafe class Lanes<T>(long[] sizes, int values, long most) : StateMemory
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
    {
        // A dictionary entry, with what its growth and the allocator add.
        private const int Overhead = 128;

        private readonly Dictionary<ulong, StateList>[] stripes =
        [
            .. Enumerable.Range(0, 1024).Select(_ => new Dictionary<ulong, StateList>()),
        ];
        private readonly int width = (values + Vector256<T>.Count - 1) / Vector256<T>.Count;
        private long bytes;

        public override long Bytes => bytes;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override bool IsNew(ReadOnlySpan<int> progress, ReadOnlySpan<long> state)
        {
            int width = this.width;
            if (width > 64)
                return true;
            var own = stackalloc Vector256<T>[width];
            long highest = 0;
            ulong key = 0;
            for (int i = 0; i < state.Length; i++)
                (((T*)own)[i], highest) = (T.CreateTruncating(state[i]), highest | state[i]);
            if (highest > long.CreateTruncating(T.MaxValue))
                return true;
            for (int job = 0; job < progress.Length; job++)
                key = key * (ulong)sizes[job] + (ulong)progress[job];

            var stripe = stripes[key * 0x9E3779B97F4A7C15 >> 54];
            lock (stripe)
            {
                ref var list = ref CollectionsMarshal.GetValueRefOrNullRef(stripe, key);
                if (Unsafe.IsNullRef(ref list))
                {
                    if (!Reserve(Overhead))
                        return true;
                    list = ref CollectionsMarshal.GetValueRefOrAddDefault(stripe, key, out _);
                }
                // The latest states are the likeliest to be better. None in a list beats another, so one pass can both test and weed.
                Vector256<T>* first = (Vector256<T>*)list.States,
                    end = first + list.Count * width;
                for (var other = end - width; other >= first && list.Count > 0; other -= width)
                {
                    Vector256<T> least = Vector256.Min(own[0], other[0]),
                        worse = least ^ other[0],
                        better = least ^ own[0];
                    for (int i = 1; i < width; i++)
                    {
                        least = Vector256.Min(own[i], other[i]);
                        (worse, better) = (worse | (least ^ other[i]), better | (least ^ own[i]));
                    }
                    if (worse == Vector256<T>.Zero)
                        return false;
                    if (better != Vector256<T>.Zero)
                        continue;
                    end -= width;
                    list.Count--;
                    for (int i = 0; i < width; i++)
                        other[i] = end[i];
                }
                if (list.Count == list.Capacity)
                {
                    int more = 1 + list.Capacity / 2;
                    if (!Reserve(32L * width * more))
                        return true;
                    list.States = (nint)
                        NativeMemory.Realloc((void*)list.States, (nuint)(32L * width * (list.Capacity += more)));
                }
                for (int i = 0; i < width; i++)
                    ((Vector256<T>*)list.States)[list.Count * width + i] = own[i];
                list.Count++;
                return true;
            }
        }

        public override void Dispose()
        {
            foreach (var list in stripes.SelectMany(stripe => stripe.Values))
                NativeMemory.Free((void*)list.States);
            Array.ForEach(stripes, stripe => stripe.Clear());
        }

        private bool Reserve(long more)
        {
            if (Interlocked.Add(ref bytes, more) <= most)
                return true;
            Interlocked.Add(ref bytes, -more);
            return false;
        }
    }

    private struct StateList
    {
        public nint States;
        public int Count,
            Capacity;
    }
}
