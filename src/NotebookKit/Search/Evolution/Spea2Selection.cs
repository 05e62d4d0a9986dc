namespace NotebookKit;

/// <summary>SPEA2, worked on distinct points with their numbers of copies, because a converged population is mostly clones.</summary>
internal sealed class Spea2Selection(int population, int archiveSize) : Selection(archiveSize)
{
    private readonly FrontSorter sorter = new(population + archiveSize);
    private readonly Candidate[] candidates = new Candidate[population + archiveSize];
    private readonly Group[] groups = new Group[population + archiveSize];
    private readonly double[] nearest = new double[(int)Math.Sqrt(population + archiveSize)];
    private Metric metric;
    private int count;

    public override void Select(ReadOnlySpan<Cost> costs)
    {
        var order = sorter.Order(costs);
        (metric, count, Count) = (Metric.Of(costs), 0, 0);
        for (int i = 0; i < order.Length; i++)
        {
            if (count == 0 || groups[count - 1].Cost != costs[order[i]])
                groups[count++] = new() { Cost = costs[order[i]] };
            groups[count - 1].Copies++;
            groups[count - 1].End = i + 1;
        }
        // In this order a point dominates exactly the later ones whose second cost is no lower.
        var all = groups.AsSpan(0, count);
        int nonDominated = 0;
        for (int g = 0; g < all.Length; g++)
        {
            long second = all[g].Cost.Second,
                strength = 0;
            foreach (ref var later in all[(g + 1)..])
                strength += later.Copies & -(second <= later.Cost.Second ? 1 : 0);
            strength *= all[g].Copies;
            foreach (ref var later in all[(g + 1)..])
                later.Raw += strength & -(second <= later.Cost.Second ? 1 : 0);
            all[g].Fitness = all[g].Raw + 1 / (KthDistance(g, Math.Min(nearest.Length, costs.Length - 1)) + 2);
            nonDominated += all[g].Raw == 0 ? all[g].Copies : 0;
        }
        if (nonDominated > Capacity)
            Truncate(nonDominated - Capacity);
        int listed = 0;
        foreach (var group in groups.AsSpan(0, count))
        {
            foreach (int member in order[(group.End - group.Copies)..group.End])
                candidates[listed++] = new(member, group.Fitness);
        }
        KeepFittest(candidates.AsSpan(0, listed), Capacity);
    }

    private double KthDistance(int g, int k)
    {
        if (groups[g].Copies > k)
            return 0;
        var least = nearest.AsSpan(0, k - (groups[g].Copies - 1));
        least.Fill(double.PositiveInfinity);
        for (int side = -1; side <= 1; side += 2)
        {
            for (int h = g + side; h >= 0 && h < count; h += side)
            {
                if (metric.FirstGap(groups[g].Cost, groups[h].Cost) is var gap && gap * gap >= least[^1])
                    break;
                double squared = metric.Squared(groups[g].Cost, groups[h].Cost);
                for (int copy = 0; copy < groups[h].Copies && squared < least[^1]; copy++)
                {
                    int place = least.Length - 1;
                    for (; place > 0 && least[place - 1] > squared; place--)
                        least[place] = least[place - 1];
                    least[place] = squared;
                }
            }
        }
        return Math.Sqrt(least[^1]);
    }

    /// <summary>Leaves only the front, less the members whose sorted distances to the others are lexicographically smallest.</summary>
    private void Truncate(int excess)
    {
        int front = 0;
        for (int g = 0; g < count; g++)
        {
            if (groups[g].Raw == 0)
                groups[front++] = groups[g];
        }
        for (count = front; excess > 0; excess--)
        {
            int victim = 0;
            for (int g = 1; g < count; g++)
            {
                if (
                    groups[g].Copies > groups[victim].Copies
                    || (groups[g].Copies == groups[victim].Copies && MoreCrowded(g, victim))
                )
                {
                    victim = g;
                }
            }
            if (--groups[victim].Copies == 0)
                Array.Copy(groups, victim + 1, groups, victim, --count - victim);
        }
    }

    private bool MoreCrowded(int g, int h)
    {
        Walk a = new(this, g),
            b = new(this, h);
        while (a.Next() is var mine && b.Next() is var theirs && double.IsFinite(mine))
        {
            if (mine != theirs)
                return mine < theirs;
        }
        return false;
    }

    private struct Group
    {
        public Cost Cost;
        public int Copies,
            End;
        public long Raw;
        public double Fitness;
    }

    /// <summary>A front member's distances to the other points, nearest first: a merge of the walks to its left and right.</summary>
    private struct Walk(Spea2Selection front, int from)
    {
        private int left = from - 1,
            right = from + 1,
            repeats;
        private double distance;

        public double Next()
        {
            if (repeats-- > 0)
                return distance;
            double before = To(left),
                after = To(right);
            distance = Math.Min(before, after);
            if (double.IsFinite(distance))
                repeats = front.groups[before <= after ? left-- : right++].Copies - 1;
            return distance;
        }

        private readonly double To(int g) =>
            g < 0 || g >= front.count
                ? double.PositiveInfinity
                : front.metric.Squared(front.groups[from].Cost, front.groups[g].Cost);
    }
}
