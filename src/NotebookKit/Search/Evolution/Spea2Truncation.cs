namespace NotebookKit;

/// <summary>
/// SPEA2's archive truncation. One at a time, it removes the member whose sorted distances to the others are
/// lexicographically smallest. Distances grow along a front, so they come sorted from walking outwards.
/// </summary>
internal static class Spea2Truncation
{
    /// <summary>
    /// Removes this many members from a front, given by rising first cost, and returns the points that remain.
    /// </summary>
    public static Span<CloneGroup> Remove(int count, Span<CloneGroup> front, Metric metric)
    {
        for (int removed = 0; removed < count; removed++)
        {
            int victim = MostCrowded(front, metric);
            front[victim].Copies--;
            if (front[victim].Copies == 0)
            {
                front[(victim + 1)..].CopyTo(front[victim..]);
                front = front[..^1];
            }
        }
        return front;
    }

    private static int MostCrowded(ReadOnlySpan<CloneGroup> front, Metric metric)
    {
        int most = 0;
        for (int i = 1; i < front.Length; i++)
        {
            // Clones are at distance 0, so the numbers of copies decide first.
            int extraCopies = front[i].Copies - front[most].Copies;
            if (extraCopies > 0 || (extraCopies == 0 && HasNearerNeighbours(front, i, most, metric)))
                most = i;
        }
        return most;
    }

    private static bool HasNearerNeighbours(ReadOnlySpan<CloneGroup> front, int point, int other, Metric metric)
    {
        var neighbours = new Neighbours(front, point, metric);
        var othersNeighbours = new Neighbours(front, other, metric);
        while (true)
        {
            double distance = neighbours.Next();
            double othersDistance = othersNeighbours.Next();
            if (distance != othersDistance || double.IsInfinity(distance))
                return distance < othersDistance;
        }
    }

    /// <summary>The members at the other points, nearest first: a merge of the walks to the left and right.</summary>
    private ref struct Neighbours(ReadOnlySpan<CloneGroup> front, int from, Metric metric)
    {
        private readonly ReadOnlySpan<CloneGroup> front = front;
        private int left = from - 1;
        private int right = from + 1;
        private double distance;
        private int copiesLeft;

        /// <summary>The squared distance to the next member, or infinity after the last.</summary>
        public double Next()
        {
            if (copiesLeft == 0)
                StepToNearerSide();
            copiesLeft--;
            return distance;
        }

        private void StepToNearerSide()
        {
            double toLeft = DistanceTo(left);
            double toRight = DistanceTo(right);
            distance = Math.Min(toLeft, toRight);
            if (double.IsInfinity(distance))
                return;
            if (toLeft <= toRight)
            {
                copiesLeft = front[left].Copies;
                left--;
            }
            else
            {
                copiesLeft = front[right].Copies;
                right++;
            }
        }

        private readonly double DistanceTo(int point)
        {
            bool isPastEnd = point < 0 || point >= front.Length;
            return isPastEnd ? double.PositiveInfinity : metric.Squared(front[from].Cost, front[point].Cost);
        }
    }
}
