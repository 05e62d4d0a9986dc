using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// Does what <see cref="RandomKeys.Decode"/> does, without allocating, for keys from 0 to
/// <see cref="RandomKeys.Largest"/>. A stable bucket sort leaves each operation among those with nearly the same key,
/// and an insertion sort finishes the order. That takes linear time on keys that are spread out or equal.
/// </summary>
/// <param name="length">The number of keys.</param>
internal sealed class KeySorter(int length)
{
    private readonly double bucketsPerUnit = length / RandomKeys.Largest;
    private readonly int[] buckets = new int[length + 2];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sort(ReadOnlySpan<double> keys, Span<int> list)
    {
        var nextPlace = buckets.AsSpan();
        nextPlace.Clear();
        foreach (double key in keys)
            nextPlace[Bucket(key)]++;

        int taken = 0;
        foreach (ref int place in nextPlace)
        {
            int size = place;
            place = taken;
            taken += size;
        }

        for (int op = 0; op < keys.Length; op++)
        {
            ref int place = ref nextPlace[Bucket(keys[op])];
            list[place++] = op;
        }

        for (int sorted = 1; sorted < list.Length; sorted++)
        {
            int op = list[sorted];
            int place = sorted;
            for (; place > 0 && keys[list[place - 1]] > keys[op]; place--)
                list[place] = list[place - 1];
            list[place] = op;
        }
    }

    /// <summary>Many keys are clamped to 0 or to the largest, so each of those two has a bucket of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Bucket(double key) => double.ConvertToIntegerNative<int>(key * bucketsPerUnit) + (key > 0 ? 1 : 0);
}
