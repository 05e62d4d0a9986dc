namespace NotebookKit;

/// <summary>
/// The encoding of <see cref="Mopso"/>: a list of operations, numbered from 0, as one real key for each. The list is
/// the operations in order of rising key.
/// </summary>
public static class RandomKeys
{
    /// <summary>The paper's keys run from 0 to this.</summary>
    internal const double Largest = 4;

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
}
