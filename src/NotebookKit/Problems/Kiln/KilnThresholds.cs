namespace NotebookKit;

/// <summary>
/// Proves the kiln's front by the ε-constraint method. A grade depends only on the job and its position, so the best
/// mean is an assignment problem. Forbidding every grade up to the lowest one used, and solving again, gives each
/// further point.
/// </summary>
/// <remarks>
/// Every point of the front whose lowest grade is at most the threshold has been found. The front is therefore
/// complete once no assignment keeps all grades above the threshold.
/// </remarks>
internal static class KilnThresholds
{
    public static void Explore(Search search)
    {
        // Even a run that is stopped within its first assignment must hold a schedule.
        int[] order = new int[search.Space.Length];
        search.Space.Sample(order, search.Random);
        search.Evaluate(order);

        var grades = ((Kiln)search.Problem).Grades;
        long threshold = -1; // No grade is forbidden at first.
        long? CostUnlessForbidden(int job, int position)
        {
            long grade = grades.Of(job, position);
            return grade > threshold ? -grade : null;
        }

        while (search.Running)
        {
            int[]? best = LinearAssignment.Solve(order.Length, CostUnlessForbidden, () => search.Running);
            if (best is null)
            {
                // An assignment that was cut short proves nothing.
                if (search.Running)
                    search.Prove();
                return;
            }

            var cost = search.Evaluate(best);
            threshold = -cost.First;
            search.EndIteration();
        }
    }
}
