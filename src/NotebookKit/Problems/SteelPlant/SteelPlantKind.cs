namespace NotebookKit;

/// <summary>The steel plant's entry in the registry.</summary>
internal static class SteelPlantKind
{
    public const string Name = "steel-plant";

    private const int MostWorksToProveQuickly = 10;

    private static readonly int[] GeneratedSizes = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100];

    public static ProblemKind<SteelPlant> Entry { get; } =
        new(Name)
        {
            Json = SteelPlantJson.Form,
            Table = SteelPlantTable.Form,
            BuiltIn = new("paper, works10, works20, … works100", FindBuiltIn),
            Solvers = [new Mosa()],
            Preferred = new Mosa(),
            Exact = ExactMethodOf,
        };

    private static ExactMethod ExactMethodOf(SteelPlant plant) =>
        new((search, _) => new SteelPlantTree(plant.Network, activeOnly: true).Prove(search))
        {
            IsBeyondReach = plant.Network.Count > ExactMethod.MostOperationsInTree,
            IsQuick = plant.Works.Count <= MostWorksToProveQuickly,
        };

    private static SteelPlant? FindBuiltIn(string name)
    {
        if (Names.Same(name, "paper"))
            return SteelPlant.Example;
        foreach (int works in GeneratedSizes)
        {
            if (Names.Same(name, $"works{works}"))
                return SteelPlant.Generate(works);
        }
        return null;
    }
}
