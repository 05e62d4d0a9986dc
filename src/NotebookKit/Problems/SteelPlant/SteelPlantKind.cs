namespace NotebookKit;

/// <summary>The steel plant's entry in the registry.</summary>
internal static class SteelPlantKind
{
    public const string Name = "steel-plant";

    private const int MostWorksToProveQuickly = 10;

    public static ProblemKind<SteelPlant> Entry { get; } = new(Name)
    {
        Json = SteelPlantJson.Form,
        Table = SteelPlantTable.Form,
        BuiltIn = new("paper, works10, works20, … works100", FindBuiltIn),
        Solvers = [new Mosa()],
        Preferred = new Mosa(),
        Exact = plant => new((search, _) => new SteelPlantTree(plant.Network, activeOnly: true).Prove(search))
        {
            IsQuick = plant.Works.Count <= MostWorksToProveQuickly,
        },
    };

    private static SteelPlant? FindBuiltIn(string name)
    {
        if (Names.Same(name, "paper"))
            return SteelPlant.Example;
        var sizes = Enumerable.Range(1, 10).Select(tens => 10 * tens);
        var named = sizes.Where(works => Names.Same(name, $"works{works}"));
        return named.Select(works => SteelPlant.Generate(works)).FirstOrDefault();
    }
}
