using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// The encoding of <see cref="Mopso"/>: a list of operations, numbered from 0, as one real key for each. The list is
/// the operations in order of rising key.
/// </summary>
public sealed class RandomKeys
{
    internal const double Top = 4;

    private readonly int length;
    private readonly int[] buckets;

    internal RandomKeys(int length)
    {
        this.length = length;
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

    /// <summary>Gives the k-th smallest of the draws, which it sorts, to the k-th operation of the list.</summary>
    internal static void Assign(ReadOnlySpan<int> list, Span<double> draws, Span<double> keys)
    {
        draws.Sort();
        for (int k = 0; k < list.Length; k++)
            keys[list[k]] = draws[k];
    }

    /// <summary>A bucket sort, which keeps ties in order and takes linear time on keys that are spread out or equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Sort(ReadOnlySpan<double> keys, Span<int> list)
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
