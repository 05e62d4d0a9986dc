namespace NotebookKit.Tests;

internal static class Shops
{
    public static readonly JobShop Tiny = new([
        new([1, 3, 2], [9, 7, 7]),
        new([1, 2, 3], [9, 4, 5]),
        new([2, 3, 1], [6, 3, 7]),
    ]);

    /// <summary>Short times for many ties, with operations of length 0, uneven routes and repeated machines.</summary>
    public static Gen<JobShop> Random(int jobs, int operations) =>
        from machines in Gen.Int[1, 6]
        from routes in Gen.Select(Gen.Int[1, machines], Gen.Int[0, 5]).Array[1, operations].Array[1, jobs]
        from reading in Gen.Enum<FlowTime>()
        select new JobShop(
            routes.Select(route => new Route([.. route.Select(o => o.Item1)], [.. route.Select(o => o.Item2)]))
        )
        {
            FlowTime = reading,
        };

    /// <summary>Every distinct order of some genes.</summary>
    public static IEnumerable<int[]> Orders(int[] genes) =>
        genes.Length == 0
            ?
            [
                [],
            ]
            : genes
                .Distinct()
                .SelectMany(first =>
                    Orders([.. genes.Where((_, i) => i != Array.IndexOf(genes, first))])
                        .Select(rest => (int[])[first, .. rest])
                );

    /// <summary>The front over every solution of a space whose genes may come in any order.</summary>
    public static IReadOnlyList<Point> EnumeratedFront(Problem problem)
    {
        var space = problem.CreateSpace();
        return
        [
            .. Dominance
                .NonDominated(
                    Orders(space.Sample(new(1)))
                        .Select(genes => problem.Minimised(problem.ToValues(space.Evaluate(genes))))
                )
                .Select(problem.Minimised)
                .OrderBy(p => p.First),
        ];
    }
}
