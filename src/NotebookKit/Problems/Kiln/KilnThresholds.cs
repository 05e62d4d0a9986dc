namespace NotebookKit;

/// <summary>
/// The kiln's front. A grade depends only on the job and its position, so the best mean is an assignment problem.
/// Forbidding every grade up to the lowest one used, and solving again, gives each further point.
/// </summary>
internal static class KilnThresholds
{
    public static void Explore(Search search)
    {
        var grades = ((Kiln)search.Problem).Grades;
        // Even a run that is stopped within its first assignment must hold a schedule.
        int[] order = new int[search.Space.Length];
        search.Space.Sample(order, search.Random);
        search.Evaluate(order);
        for (long floor = -1; search.Running; search.EndIteration())
        {
            if (
                !Assign(
                    search,
                    (job, position) => grades.Of(job, position) is var grade && grade > floor ? -grade : null,
                    order
                )
            )
            {
                if (search.Running)
                    search.Prove();
                return;
            }
            floor = -search.Evaluate(order).First;
        }
    }

    /// <summary>The cheapest job for each position, by shortest augmenting paths in O(n³) (Jonker and Volgenant, 1987). False if there is none, or the run ended.</summary>
    private static bool Assign(Search search, Func<int, int, long?> cost, int[] jobAt)
    {
        int count = jobAt.Length;
        long[] jobPrice = new long[count],
            positionPrice = new long[count],
            distance = new long[count];
        int[] via = new int[count],
            open = new int[count];
        Array.Fill(jobAt, -1);
        for (int newcomer = 0; newcomer < count; newcomer++)
        {
            for (int position = 0; position < count; position++)
                (open[position], distance[position]) = (position, long.MaxValue);
            var (left, reached, far) = (count, -1, 0L);
            for (int job = newcomer; job >= 0; job = jobAt[reached])
            {
                if (!search.Running)
                    return false;
                int nearest = 0;
                for (int i = 0; i < left; i++)
                {
                    int position = open[i];
                    if (
                        far + cost(job, position) - jobPrice[job] - positionPrice[position] is { } length
                        && length < distance[position]
                    )
                    {
                        (distance[position], via[position]) = (length, reached);
                    }
                    // Among the many ties, a free position ends the path at once.
                    if (
                        distance[position] < distance[open[nearest]]
                        || (distance[position] == distance[open[nearest]] && jobAt[position] < 0)
                    )
                    {
                        nearest = i;
                    }
                }
                (reached, far) = (open[nearest], distance[open[nearest]]);
                if (far == long.MaxValue)
                    return false;
                (open[nearest], open[left - 1]) = (open[left - 1], reached);
                left--;
            }
            jobPrice[newcomer] += far;
            foreach (int position in open.AsSpan(left + 1))
            {
                jobPrice[jobAt[position]] += far - distance[position];
                positionPrice[position] -= far - distance[position];
            }
            for (; reached >= 0; reached = via[reached])
                jobAt[reached] = via[reached] < 0 ? newcomer : jobAt[via[reached]];
        }
        return true;
    }
}
