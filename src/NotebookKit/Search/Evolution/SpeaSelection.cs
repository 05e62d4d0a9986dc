namespace NotebookKit;

/// <summary>SPEA mates from its archive, which is kept first, and its population.</summary>
internal sealed class SpeaSelection(int population, int? archiveSize, bool elitist)
    : Selection(population + (archiveSize ?? Math.Max(1, population / 4)))
{
    private readonly FrontSorter sorter = new(2 * population + (archiveSize ?? population));
    private readonly Candidate[] candidates = new Candidate[2 * population];
    private readonly List<int> archive = [];
    private readonly Clustering clustering = new();

    public override void Select(ReadOnlySpan<Cost> costs)
    {
        int archived = archive.Count,
            first = elitist ? archived : Count;
        archive.Clear();
        foreach (int index in sorter.Order(costs))
        {
            if (index >= archived && index < first)
                continue;
            if (archive.Count == 0 || costs[index].Second < costs[archive[^1]].Second)
                archive.Add(index);
        }
        clustering.Reduce(costs, archive, Capacity - population);

        var members = costs[first..];
        Count = 0;
        // All who are covered by the same elites tie in fitness, so choosing the best of them needs their ranks too.
        if (elitist)
            sorter.Sort(members);
        for (int i = 0; i < members.Length; i++)
            candidates[i] = new(first + i, 1, elitist ? sorter.Rank[i] : 0);
        foreach (int elite in archive)
        {
            int covered = 0;
            foreach (var member in members)
                covered += costs[elite].WeaklyDominates(member) ? 1 : 0;
            double strength = covered / (members.Length + 1.0);
            Keep(elite, strength);
            for (int i = 0; i < members.Length; i++)
            {
                if (costs[elite].WeaklyDominates(members[i]))
                    candidates[i] = candidates[i] with { Fitness = candidates[i].Fitness + strength };
            }
        }
        KeepFittest(candidates.AsSpan(0, members.Length), population);
    }
}
