namespace NotebookKit;

/// <summary>
/// The cheapest assignment of jobs to positions, by shortest augmenting paths in O(n³) (Jonker and Volgenant, 1987).
/// </summary>
/// <remarks>
/// A reduced cost is a cost less the prices of its job and its position. For the jobs assigned so far, it is never
/// negative, and it is 0 at each job's own position. Their assignment is therefore the cheapest, and Dijkstra's
/// algorithm finds the cheapest way to make room for one more.
/// </remarks>
internal sealed class LinearAssignment
{
    private const int None = -1;
    private const long Unreachable = long.MaxValue;

    private readonly Func<int, int, long?> costOf;
    private readonly Func<bool> running;
    private readonly int[] jobAt;
    private readonly long[] jobPrice;
    private readonly long[] positionPrice;

    // For each position, the length of the shortest path from the new job, and the position before it on that path.
    private readonly long[] distance;
    private readonly int[] previous;

    // The positions whose distances may still fall come first, and then the settled ones, latest first.
    private readonly int[] positions;
    private int unsettled;

    private LinearAssignment(int size, Func<int, int, long?> costOf, Func<bool> running)
    {
        this.costOf = costOf;
        this.running = running;
        jobAt = [.. Enumerable.Repeat(None, size)];
        jobPrice = new long[size];
        positionPrice = new long[size];
        distance = new long[size];
        previous = new int[size];
        positions = new int[size];
    }

    /// <summary>The job at each position, or null if no assignment is complete or the run ended first.</summary>
    /// <param name="size">The number of jobs, and of positions.</param>
    /// <param name="costOf">The cost of a job at a position, or null where that is forbidden.</param>
    /// <param name="running">Whether to go on.</param>
    public static int[]? Solve(int size, Func<int, int, long?> costOf, Func<bool> running)
    {
        var assignment = new LinearAssignment(size, costOf, running);
        for (int job = 0; job < size; job++)
        {
            int vacancy = assignment.FindNearestVacancy(job);
            if (vacancy == None)
                return null;
            assignment.UpdatePrices(job, vacancy);
            assignment.Augment(job, vacancy);
        }
        return assignment.jobAt;
    }

    /// <summary>Dijkstra's algorithm, in which a path that reaches a taken position goes on from its job.</summary>
    private int FindNearestVacancy(int newJob)
    {
        Array.Fill(distance, Unreachable);
        for (int position = 0; position < positions.Length; position++)
            positions[position] = position;
        unsettled = positions.Length;

        int job = newJob;
        int reached = None;
        while (running())
        {
            int nearest = Relax(job, reached);
            reached = positions[nearest];
            if (distance[reached] == Unreachable)
                return None;

            unsettled--;
            (positions[nearest], positions[unsettled]) = (positions[unsettled], positions[nearest]);
            if (jobAt[reached] == None)
                return reached;
            job = jobAt[reached];
        }
        return None;
    }

    /// <summary>
    /// Shortens the paths that gain by moving this job from its position, if it has one. The result is the index of the
    /// nearest unsettled position.
    /// </summary>
    private int Relax(int job, int from)
    {
        long lengthToJob = (from == None ? 0 : distance[from]) - jobPrice[job];
        int nearest = 0;
        long least = Unreachable;
        for (int index = 0; index < unsettled; index++)
        {
            int position = positions[index];
            if (costOf(job, position) is { } cost)
            {
                long length = lengthToJob + cost - positionPrice[position];
                if (length < distance[position])
                {
                    distance[position] = length;
                    previous[position] = from;
                }
            }

            // Among the many ties, a vacant position ends the path at once.
            if (distance[position] < least || (distance[position] == least && jobAt[position] == None))
            {
                nearest = index;
                least = distance[position];
            }
        }
        return nearest;
    }

    /// <summary>Makes the reduced costs along the path 0, and none of the others negative.</summary>
    private void UpdatePrices(int newJob, int vacancy)
    {
        jobPrice[newJob] += distance[vacancy];
        var settledBeforeVacancy = positions.AsSpan(unsettled + 1);
        foreach (int position in settledBeforeVacancy)
        {
            long slack = distance[vacancy] - distance[position];
            jobPrice[jobAt[position]] += slack;
            positionPrice[position] -= slack;
        }
    }

    /// <summary>Moves each job on the path one step towards the vacancy, and puts the new job at its start.</summary>
    private void Augment(int newJob, int vacancy)
    {
        int position = vacancy;
        while (previous[position] != None)
        {
            jobAt[position] = jobAt[previous[position]];
            position = previous[position];
        }
        jobAt[position] = newJob;
    }
}
