using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// Evaluates an exchange of two jobs from their four grades. It knows how many jobs have the lowest grade, so it looks at
/// the others only when the last of those is lifted. A random exchange does that with a chance of at most 2 in the number of jobs.
/// </summary>
internal sealed class Exchanges(Grades grades)
{
    private long lowest,
        sum;
    private int atLowest;
    private (long Lowest, long Sum, int AtLowest) before;

    /// <summary>Starts from an order whose cost is known. Its count of lowest grades is taken when first needed.</summary>
    public void Start(Cost cost) => (lowest, sum, atLowest) = (-cost.First, -cost.Second, 0);

    /// <summary>Exchanges the jobs in two positions, and returns the new cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cost Exchange(Span<int> order, int i, int j)
    {
        long oldI = grades.Of(order[i], i),
            oldJ = grades.Of(order[j], j),
            newI = grades.Of(order[j], i),
            newJ = grades.Of(order[i], j),
            low = Branchless.Min(newI, newJ);
        int lifted = (oldI == lowest ? 1 : 0) + (oldJ == lowest ? 1 : 0),
            lowered = (newI == low ? 1 : 0) + (newJ == low ? 1 : 0);
        if (atLowest == 0 && lifted > 0 && low > lowest)
            Count(order);
        before = (lowest, sum, atLowest);
        (order[i], order[j]) = (order[j], order[i]);
        sum += newI + newJ - oldI - oldJ;
        if (low < lowest)
            (lowest, atLowest) = (low, lowered);
        else if (low == lowest)
            atLowest += atLowest == 0 ? 0 : lowered - lifted;
        else if (lifted > 0 && (atLowest -= lifted) == 0)
            Count(order);
        return new(-lowest, -sum);
    }

    /// <summary>Takes back the last exchange, which was of these positions.</summary>
    public void Undo(Span<int> order, int i, int j) =>
        (order[i], order[j], (lowest, sum, atLowest)) = (order[j], order[i], before);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(ReadOnlySpan<int> order)
    {
        (lowest, atLowest) = (grades.Full, 0);
        for (int position = 0; position < order.Length; position++)
        {
            long grade = grades.Of(order[position], position);
            if (grade <= lowest)
                (lowest, atLowest) = (grade, grade == lowest ? atLowest + 1 : 1);
        }
    }
}
