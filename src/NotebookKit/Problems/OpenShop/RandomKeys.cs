using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>A list of operations as a key from 0 to 4 for each: the list is the operations by rising key, the lower first on a tie.</summary>
internal sealed class RandomKeys(int length)
{
    public const double Top = 4;

    private readonly int[] buckets = new int[length + 2];

    /// <summary>Gives the k-th smallest of the draws, which it sorts, to the k-th operation of the list.</summary>
    public static void Assign(ReadOnlySpan<int> list, Span<double> draws, Span<double> keys)
    {
        draws.Sort();
        for (int k = 0; k < list.Length; k++)
            keys[list[k]] = draws[k];
    }

    /// <summary>A bucket sort, which keeps ties in order and takes linear time on keys that are spread out or equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sort(ReadOnlySpan<double> keys, Span<int> list)
    {
        // Keys clamped to 0 and to the top get buckets of their own.
        int Bucket(double key) => double.ConvertToIntegerNative<int>(key * (length / Top)) + (key > 0 ? 1 : 0);
        var starts = buckets.AsSpan();
        starts.Clear();
        foreach (double key in keys)
            starts[Bucket(key)]++;
        for (int bucket = 0, sum = 0; bucket < starts.Length; bucket++)
            (starts[bucket], sum) = (sum, sum + starts[bucket]);
        for (int op = 0; op < keys.Length; op++)
            list[starts[Bucket(keys[op])]++] = op;
        for (int i = 1; i < list.Length; i++)
        {
            int op = list[i],
                at = i;
            for (; at > 0 && keys[list[at - 1]] > keys[op]; at--)
                list[at] = list[at - 1];
            list[at] = op;
        }
    }
}
