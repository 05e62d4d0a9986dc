using NotebookKit.Studies;
using static NotebookKit.Papers.SteelPlantPaper;

namespace NotebookKit.Papers;

/// <summary>Recovers the unreadable half of Table 3 by trying every graph. It does not look at the arcs that the example ships with for those works.</summary>
internal static class ArcInference
{
    private const int Readable = 5;

    public static Table Run()
    {
        var example = SteelPlant.Example;
        var printed = Published(7).Rows().First();
        var choices = example
            .Works.Skip(Readable)
            .Aggregate(
                (IEnumerable<Work[]>)
                    [
                        [],
                    ],
                (heads, work) =>
                    [
                        .. from head in heads
                        from arcs in Graphs(work)
                        select (Work[])[.. head, work with { Precedence = arcs }],
                    ]
            );
        SteelPlant[] left =
        [
            .. choices.Select(works => new SteelPlant(example.Groups, example.Works.Take(Readable).Concat(works))),
        ];
        List<object?[]> rows =
        [
            ["every acyclic graph of works 6–10, without redundant arcs", left.Length, ""],
        ];
        void Keep(string reason, Func<SteelPlant, bool> test)
        {
            left = [.. left.AsParallel().AsOrdered().Where(test)];
            rows.Add([reason, left.Length, left is [var only] ? Describe(only) : ""]);
        }
        Keep($"the bound on TWFT is {printed.Text("twft lb")}", plant =>
            Cut(plant.LowerBounds.First) == Cut(printed.Number("twft lb"))
        );
        Keep($"the bound on WfC is {printed.Text("wfc lb")}", plant =>
            Cut(plant.LowerBounds.Second) == Cut(printed.Number("wfc lb"))
        );
        Keep("Figure 11 has no cycle", plant => plant.Decode(Figure11) is not null);
        Keep("some schedule gives each point of Table 5", plant => Reached(plant) == Points(5).Count);
        return new(["requirement", "combinations left", "arcs"], rows) { Title = "Inferring the arcs of works 6–10" };
    }

    public static string Describe(SteelPlant plant) =>
        string.Join(
            "; ",
            plant
                .Works.Index()
                .Skip(Readable)
                .Where(work => work.Item.Precedence.Count > 0)
                .Select(work =>
                    $"{work.Index + 1}: {string.Join(", ", work.Item.Precedence.Order().Select(arc => $"{arc.Before}→{arc.After}"))}"
                )
        );

    /// <summary>How many points of Table 5 some lists give, found by walking every schedule that is not already beyond those still missing.</summary>
    private static int Reached(SteelPlant plant)
    {
        List<Cost> missing =
        [
            .. Points(5)
                .Select(point => new Cost(
                    plant.Objectives[0].ToCost(point.First),
                    plant.Objectives[1].ToCost(point.Second)
                )),
        ];
        long hundredth = plant.Objectives[0].Scale / 100;
        bool Wanted(Cost bound)
        {
            foreach (var point in missing)
            {
                if (bound.First < point.First + hundredth && bound.Second <= point.Second)
                    return true;
            }
            return false;
        }
        new SteelPlantTree(plant.Network, activeOnly: false).Explore(
            Wanted,
            cost => missing.Remove(cost with { First = cost.First / hundredth * hundredth }),
            () => missing.Count > 0 && !HostContext.Current.Interrupt.IsCancellationRequested
        );
        HostContext.Current.Interrupt.ThrowIfCancellationRequested();
        return Points(5).Count - missing.Count;
    }

    /// <summary>The acyclic graphs on a work's groups. It has at most three, so a redundant arc or a cycle is a triangle with a path of two arcs.</summary>
    private static IEnumerable<(int, int)[]> Graphs(Work work)
    {
        int[] groups = [.. Enumerable.Range(1, work.ManHours.Count).Where(group => work.ManHours[group - 1] > 0)];
        var pairs = from a in groups from b in groups where a < b select (a, b);
        return pairs
            .Aggregate(
                (IEnumerable<(int, int)[]>)
                    [
                        [],
                    ],
                (graphs, pair) =>
                    graphs.SelectMany(arcs => new[] { arcs, [.. arcs, pair], [.. arcs, (pair.b, pair.a)] })
            )
            .Where(arcs => arcs.Length < 3);
    }
}
