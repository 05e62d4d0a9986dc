using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Evaluates an exchange of two jobs from their four grades, in constant time on average.</summary>
/// <remarks>
/// The lowest grade and the sum of grades are always the current order's. The number of jobs at the lowest grade is
/// either right or marked as not counted. The other jobs are therefore looked at only for that count, and when the
/// last job at the lowest grade is lifted. A random exchange does that with a chance of at most 2 in the number of
/// jobs.
/// </remarks>
internal sealed class Exchanges(Grades grades)
{
    private const int NotCounted = 0;

    private long lowest;
    private long sum;
    private int atLowest;
    private (long Lowest, long Sum, int AtLowest) beforeExchange;

    /// <summary>Starts from an order whose cost is known. Its lowest grades are counted when first needed.</summary>
    public void Start(Cost cost)
    {
        lowest = -cost.First;
        sum = -cost.Second;
        atLowest = NotCounted;
    }

    /// <summary>Exchanges the jobs in two positions, and returns the new cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cost Exchange(Span<int> order, int i, int j)
    {
        long oldAtI = grades.Of(order[i], i);
        long oldAtJ = grades.Of(order[j], j);
        long newAtI = grades.Of(order[j], i);
        long newAtJ = grades.Of(order[i], j);
        long newLow = Branchless.Min(newAtI, newAtJ);
        int leavingLowest = CountEqual(lowest, oldAtI, oldAtJ);
        int reachingNewLow = CountEqual(newLow, newAtI, newAtJ);

        // Counting before the exchange lets the count outlive an undo.
        if (atLowest == NotCounted && leavingLowest > 0 && newLow > lowest)
            Recount(order);
        beforeExchange = (lowest, sum, atLowest);

        (order[i], order[j]) = (order[j], order[i]);
        sum += newAtI + newAtJ - oldAtI - oldAtJ;
        if (newLow < lowest)
        {
            lowest = newLow;
            atLowest = reachingNewLow;
        }
        else if (newLow == lowest)
        {
            if (atLowest != NotCounted)
                atLowest += reachingNewLow - leavingLowest;
        }
        else if (leavingLowest > 0)
        {
            atLowest -= leavingLowest;
            if (atLowest == 0)
                Recount(order);
        }
        return new(-lowest, -sum);
    }

    /// <summary>Takes back the last exchange, which was of these positions.</summary>
    public void Undo(Span<int> order, int i, int j)
    {
        (order[i], order[j]) = (order[j], order[i]);
        (lowest, sum, atLowest) = beforeExchange;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountEqual(long grade, long first, long second) =>
        (first == grade ? 1 : 0) + (second == grade ? 1 : 0);

    /// <summary>Finds the lowest grade, and the number of jobs that have it, by looking at every job.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Recount(ReadOnlySpan<int> order)
    {
        lowest = grades.Full;
        atLowest = 0;
        for (int position = 0; position < order.Length; position++)
        {
            long grade = grades.Of(order[position], position);
            if (grade <= lowest)
            {
                atLowest = grade == lowest ? atLowest + 1 : 1;
                lowest = grade;
            }
        }
    }
}
