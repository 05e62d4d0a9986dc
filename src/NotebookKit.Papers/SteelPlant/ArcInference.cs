using NotebookKit.Studies;
using static NotebookKit.Papers.SteelPlantPaper;
using Arc = (int Before, int After);

namespace NotebookKit.Papers;

/// <summary>
/// Recovers the unreadable half of Table 3 by trying every graph. It does not look at the arcs that the example ships
/// with for those works.
/// </summary>
internal static class ArcInference
{
    private const int ReadableWorks = 5;

    /// <summary>A row for each requirement, with the number of combinations of graphs that meet all so far.</summary>
    public static Table Run()
    {
        var printed = Published(7).Rows().First();
        string flowTimeBound = Cut(PrintedBounds.First);
        string costBound = Cut(PrintedBounds.Second);
        (string Text, Func<SteelPlant, bool> IsMetBy)[] requirements =
        [
            ($"the bound on TWFT is {printed.Text("twft lb")}", plant => Cut(plant.LowerBounds.First) == flowTimeBound),
            ($"the bound on WfC is {printed.Text("wfc lb")}", plant => Cut(plant.LowerBounds.Second) == costBound),
            ("Figure 11 has no cycle", plant => plant.Decode(Figure11) is not null),
            ("some schedule gives each point of Table 5", ReachesTable5),
        ];

        var left = Candidates();
        List<object?[]> rows = [];
        rows.Add(["every acyclic graph of works 6–10, without redundant arcs", left.Length, ""]);
        foreach (var requirement in requirements)
        {
            left = [.. left.AsParallel().AsOrdered().Where(requirement.IsMetBy)];
            rows.Add([requirement.Text, left.Length, left.Length == 1 ? Describe(left[0]) : ""]);
        }
        return new Table(["requirement", "combinations left", "arcs"], rows)
        {
            Title = "Inferring the arcs of works 6–10",
        };
    }

    /// <summary>The arcs of each unreadable work that has any.</summary>
    public static string Describe(SteelPlant plant)
    {
        var works =
            from work in plant.Works.Index().Skip(ReadableWorks)
            where work.Item.Precedence.Count > 0
            let arcs = work.Item.Precedence.Order().Select(arc => $"{arc.Before}→{arc.After}")
            select $"{work.Index + 1}: {string.Join(", ", arcs)}";
        return string.Join("; ", works);
    }

    /// <summary>The example, with each combination of graphs for its unreadable works.</summary>
    private static SteelPlant[] Candidates()
    {
        var example = SteelPlant.Example;
        Work[] readable = [.. example.Works.Take(ReadableWorks)];
        List<Work[]> combinations = [readable];
        foreach (var work in example.Works.Skip(ReadableWorks))
        {
            Work[] variants = [.. Graphs(work).Select(arcs => work with { Precedence = arcs })];
            var extended = from works in combinations from variant in variants select works.Append(variant).ToArray();
            combinations = [.. extended];
        }
        return [.. combinations.Select(works => new SteelPlant(example.Groups, works))];
    }

    /// <summary>
    /// The acyclic graphs on a work's groups, without redundant arcs. It has at most three groups, so a graph has a
    /// cycle or a redundant arc exactly if it is a triangle.
    /// </summary>
    private static IEnumerable<Arc[]> Graphs(Work work)
    {
        const int ArcsOfTriangle = 3;
        int[] groups = [.. Enumerable.Range(1, work.ManHours.Count).Where(group => work.ManHours[group - 1] > 0)];
        var pairs = from a in groups from b in groups where a < b select (a, b);

        Arc[] noArcs = [];
        List<Arc[]> graphs = [noArcs];
        foreach (var (a, b) in pairs)
        {
            // A pair of groups is joined by no arc, or by one in either direction.
            graphs = [.. graphs.SelectMany(arcs => new[] { arcs, [.. arcs, (a, b)], [.. arcs, (b, a)] })];
        }
        return graphs.Where(arcs => arcs.Length < ArcsOfTriangle);
    }

    /// <summary>
    /// Whether some lists give each point of Table 5, found by visiting every schedule that is not already beyond the
    /// points still missing. The printed Z1 is cut off, so the true one may be up to a hundredth larger.
    /// </summary>
    private static bool ReachesTable5(SteelPlant plant)
    {
        var flowTime = plant.Objectives[0];
        var workforceCost = plant.Objectives[1];
        Cost ToCost(Point point) => new(flowTime.ToCost(point.First), workforceCost.ToCost(point.Second));

        List<Cost> missing = [.. Points(5).Select(ToCost)];
        long hundredth = flowTime.Scale / 100;
        bool CanReachMissingPoint(Cost bound)
        {
            foreach (var point in missing)
            {
                if (bound.First < point.First + hundredth && bound.Second <= point.Second)
                    return true;
            }
            return false;
        }

        void StrikeOff(Cost cost)
        {
            long cutOff = cost.First / hundredth * hundredth;
            missing.Remove(cost with { First = cutOff });
        }

        var interrupt = HostContext.Current.Interrupt;
        SteelPlantSchedules.Visit(plant, wanted: CanReachMissingPoint, found: StrikeOff, running: () =>
            missing.Count > 0 && !interrupt.IsCancellationRequested
        );
        interrupt.ThrowIfCancellationRequested();
        return missing.Count == 0;
    }
}
