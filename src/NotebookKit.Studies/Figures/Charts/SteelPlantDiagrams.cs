namespace NotebookKit.Studies;

/// <summary>The order that a steel plant's operations must keep, as discs and arrows.</summary>
internal static class SteelPlantDiagrams
{
    /// <summary>The groups that a work needs, each in a column to the right of all that it waits for.</summary>
    public static Figure Precedence(SteelPlant plant, int work)
    {
        Require.Range(work, 1, plant.Works.Count, nameof(work));
        var hours = plant.Works[work - 1].ManHours;
        var arcs = plant.Works[work - 1].Precedence;
        List<int> groups = [.. Enumerable.Range(1, hours.Count).Where(group => hours[group - 1] > 0)];
        int[] depths = Depths(hours.Count, arcs);
        int columns = depths.Max() + 1;

        Diagram.Node NodeOf(int group)
        {
            var column = groups.FindAll(other => depths[other] == depths[group]);
            Point at = (Spread(depths[group], columns), 1 - Spread(column.IndexOf(group), column.Count));
            string label = Invariant($"{plant.ResourceName(group, 1)}\n{hours[group - 1]} h");
            return new(at, label, Palette.Tint(group - 1));
        }

        var arrows = arcs.Select(arc => new Diagram.Arrow(
            groups.IndexOf(arc.Before),
            groups.IndexOf(arc.After),
            Palette.Ink
        ));
        var diagram = new Diagram([.. groups.Select(NodeOf)], [.. arrows]);
        return diagram.ToFigure($"{plant.JobName(work)}: who must finish before whom");
    }

    /// <summary>The operations of a cycle, clockwise round a circle from its left.</summary>
    public static Figure Cycle(SteelPlant plant, IEnumerable<IEnumerable<int>> lists)
    {
        var cycle = plant.FindCycle(lists);
        if (cycle.Count == 0)
            throw new BadInputException("These lists form no cycle. Draw their schedule with Figure.Gantt.");

        var nodes = new List<Diagram.Node>();
        var arrows = new List<Diagram.Arrow>();
        foreach (var (index, (work, group)) in cycle.Index())
        {
            double halfTurns = 2.0 * index / cycle.Count;
            Point at = (0.5 - 0.5 * double.CosPi(halfTurns), 0.5 + 0.5 * double.SinPi(halfTurns));
            nodes.Add(new(at, $"{plant.JobName(work)}\n{plant.ResourceName(group, 1)}", Palette.Tint(work - 1)));

            int next = (index + 1) % cycle.Count;
            bool isWithinList = cycle[next].Group == group;
            arrows.Add(new(index, next, isWithinList ? Palette.Red : Palette.Ink));
        }
        const string title = "A cycle: each waits for the one before (red: a group's list; black: a work's own arc)";
        return new Diagram(nodes, arrows).ToFigure(title);
    }

    /// <summary>
    /// The number of arcs on the longest path to each group, by the group's number. No path has more arcs than there
    /// are groups, so that many passes settle them all.
    /// </summary>
    private static int[] Depths(int groups, IReadOnlyList<(int Before, int After)> arcs)
    {
        int[] depths = new int[groups + 1];
        for (int pass = 0; pass < groups; pass++)
        {
            foreach (var (before, after) in arcs)
                depths[after] = Math.Max(depths[after], depths[before] + 1);
        }
        return depths;
    }

    /// <summary>One of some places that are evenly spaced from 0 to 1. A single one is in the middle.</summary>
    private static double Spread(int index, int count) => count == 1 ? 0.5 : index / (count - 1.0);
}
