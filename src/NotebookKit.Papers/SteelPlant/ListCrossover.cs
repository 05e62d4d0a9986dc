namespace NotebookKit.Papers;

/// <summary>
/// A crossover of the groups' lists. The steel-plant paper names no operator, so we try two usual ones.
/// </summary>
/// <param name="Name">The operator, as a reading of the paper.</param>
/// <param name="Cross">Makes a child's lists from its mother's and its father's.</param>
internal sealed record ListCrossover(string Name, Func<int[][], int[][], RandomStream, int[][]> Cross)
{
    public static readonly ListCrossover[] Forms =
    [
        new("crossover of whole lists", OfWholeLists),
        new("crossover within each list", WithinEachList),
    ];

    /// <summary>How many children of random parents have a cycle.</summary>
    public Tally Cycles(SteelPlant plant, int children, long seed)
    {
        const int MostChildren = 1_000_000;
        Require.Range(children, 1, MostChildren, nameof(children));
        var space = plant.CreateAllSpaces().Single(each => each.EncodingName == "crew-lists");
        var random = new RandomStream(seed);
        int[] genes = new int[space.Length];

        int[][] RandomParent()
        {
            space.Sample(genes, random);
            var byStart = space.Decode(genes)!.OrderBy(operation => operation.Start);
            var worksOfGroup = byStart.ToLookup(operation => operation.Resource, operation => operation.Job);
            return [.. Enumerable.Range(1, plant.Groups.Count).Select(group => worksOfGroup[group].ToArray())];
        }

        var offspring = Enumerable.Range(0, children).Select(_ => Cross(RandomParent(), RandomParent(), random));
        return Tally.Of(offspring.Select(child => plant.Decode(child) is null));
    }

    /// <summary>The first few groups take the mother's lists, and the others the father's.</summary>
    private static int[][] OfWholeLists(int[][] mother, int[][] father, RandomStream random)
    {
        int cut = Cut(mother.Length, random);
        return [.. mother[..cut], .. father[cut..]];
    }

    /// <summary>Each list starts as the mother's does, and has its other works in the father's order.</summary>
    private static int[][] WithinEachList(int[][] mother, int[][] father, RandomStream random) =>
        [.. mother.Zip(father, (hers, his) => hers[..Cut(hers.Length, random)].Union(his).ToArray())];

    /// <summary>A place that leaves each parent a part, if there is one.</summary>
    private static int Cut(int length, RandomStream random) => length < 2 ? length : 1 + random.Next(length - 1);
}
