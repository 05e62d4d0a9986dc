using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// The encoding of <see cref="Mopso"/>: a list of operations, numbered from 0, as one real key for each. The list is
/// the operations in order of rising key.
/// </summary>
public sealed class RandomKeys
{
    /// <summary>The paper's keys run from 0 to this.</summary>
    internal const double Largest = 4;

    private readonly double bucketsPerUnit;
    private readonly int[] buckets;

    /// <summary>Makes the scratch memory for sorting this many keys.</summary>
    internal RandomKeys(int length)
    {
        bucketsPerUnit = length / Largest;
        buckets = new int[length + 2];
    }

    /// <summary>
    /// The keys of a list: its k-th operation gets the k-th smallest of the draws, as in the paper's Figure 7.
    /// </summary>
    /// <param name="list">Every operation once, numbered from 0.</param>
    /// <param name="draws">One random number for each operation, in any order. The paper draws from 0 to 4.</param>
    public static double[] Encode(IReadOnlyList<int> list, IReadOnlyList<double> draws)
    {
        int count = list.Count;
        if (!list.Order().SequenceEqual(Enumerable.Range(0, count)))
            throw new BadInputException($"The list must name each operation once; there are {count}, counted from 0.");
        if (draws.Count != count)
            throw new BadInputException($"There are {draws.Count} draws, but the list needs {count}.");

        double[] keys = new double[count];
        Assign(list.ToArray(), draws.ToArray(), keys);
        return keys;
    }

    /// <summary>The list that the keys stand for. Of two operations with equal keys, the lower comes first.</summary>
    public static int[] Decode(IReadOnlyList<double> keys) =>
        [.. Enumerable.Range(0, keys.Count).OrderBy(op => keys[op])];

    /// <summary>As <see cref="Encode"/>, without allocating. It sorts the draws in place.</summary>
    internal static void Assign(ReadOnlySpan<int> list, Span<double> draws, Span<double> keys)
    {
        draws.Sort();
        for (int k = 0; k < list.Length; k++)
            keys[list[k]] = draws[k];
    }

    /// <summary>
    /// As <see cref="Decode"/>, without allocating, for keys from 0 to <see cref="Largest"/>. A stable bucket sort
    /// leaves each operation among those with nearly the same key, and an insertion sort finishes the order. That takes
    /// linear time on keys that are spread out or equal.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Sort(ReadOnlySpan<double> keys, Span<int> list)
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
