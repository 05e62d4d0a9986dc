namespace NotebookKit;

/// <summary>Finds a cycle in a directed graph, to show the user.</summary>
internal static class Cycles
{
    /// <summary>The nodes of one cycle in their order, or none, given each node's predecessors.</summary>
    public static List<int> Find(int nodes, Func<int, IEnumerable<int>> before)
    {
        // Each node that is left has a predecessor that is left, so walking backwards must close a cycle.
        int[] waiting = PeelOffSources(nodes, before);
        int node = Array.FindIndex(waiting, count => count > 0);
        if (node < 0)
            return [];

        var walk = new List<int>();
        bool[] seen = new bool[nodes];
        while (!seen[node])
        {
            seen[node] = true;
            walk.Add(node);
            node = before(node).First(earlier => waiting[earlier] > 0);
        }
        var backwards = walk.Skip(walk.IndexOf(node) + 1);
        return [node, .. backwards.Reverse()];
    }

    /// <summary>Each node's number of predecessors that lie on or after a cycle (Kahn, 1962).</summary>
    private static int[] PeelOffSources(int nodes, Func<int, IEnumerable<int>> before)
    {
        var all = Enumerable.Range(0, nodes);
        var arcs = all.SelectMany(before, (node, earlier) => (From: earlier, To: node));
        var after = arcs.ToLookup(arc => arc.From, arc => arc.To);
        int[] waiting = [.. all.Select(node => before(node).Count())];
        var sources = new Stack<int>(all.Where(node => waiting[node] == 0));
        while (sources.TryPop(out int source))
        {
            foreach (int later in after[source])
            {
                waiting[later]--;
                if (waiting[later] == 0)
                    sources.Push(later);
            }
        }
        return waiting;
    }
}
