namespace NotebookKit;

/// <summary>The open shop's entry in the registry.</summary>
internal static class OpenShopKind
{
    public const string Name = "open-shop";

    private const int MostOperationsToProveQuickly = 16;

    /// <summary>The paper's Table 4.</summary>
    private static readonly Variant[] Variants =
    [
        new("a", Range: 0.2, Tightness: 0.8, Beta: 0.4),
        new("b", Range: 0.6, Tightness: 0.6, Beta: 0.4),
        new("c", Range: 1, Tightness: 0.4, Beta: 0.8),
        new("d", Range: 0.2, Tightness: 0.4, Beta: 0.8),
    ];

    /// <summary>The paper's Table 3, whose sizes have every variant.</summary>
    private static readonly (int Jobs, int Machines)[] SmallSizes = [(6, 2), (5, 3), (4, 4)];

    /// <summary>The paper's Table 5, whose sizes have only the last variant.</summary>
    private static readonly (int Jobs, int Machines)[] LargeSizes = [(10, 5), (12, 6), (14, 7), (20, 8), (30, 9)];

    public static ProblemKind<OpenShop> Entry { get; } =
        new(Name)
        {
            Json = OpenShopJson.Form,
            Table = OpenShopTable.Form,
            Layout = ReadLayout,
            BuiltIn = new(
                "6x2-a to 4x4-d (sizes 6x2, 5x3, 4x4; variants a to d), 10x5-d, 12x6-d, 14x7-d, 20x8-d, 30x9-d",
                FindBuiltIn
            ),
            Solvers = [new Mopso { Label = "pmopso" }, Mopso.Classic with { Label = "cmopso" }],
            Preferred = new Mopso(),
            Exact = ExactMethodOf,
        };

    private static ExactMethod ExactMethodOf(OpenShop shop) =>
        new((search, _) => new OpenShopTree(shop.Times).Prove(search))
        {
            IsBeyondReach = shop.Jobs.Count * shop.Machines > ExactMethod.MostOperationsInTree,
            IsQuick = shop.Jobs.Count * shop.Machines <= MostOperationsToProveQuickly,
        };

    private static OpenShop ReadLayout(string text, string name, string? pick)
    {
        var layout = LayoutFile.Read(text, name, pick);
        double[] none = new double[layout.Machines];
        OpenJob ToJob(int[] times) => new(none, [.. times], none, DefaultDueDates.Of(times));
        var jobs = layout.OpenShopTimes().Select(ToJob);
        return new(jobs) { Name = layout.Name, Notes = [DefaultDueDates.Note, OpenShopTable.DefaultsNote] };
    }

    /// <summary>
    /// Each variant is a draw of its own, since Table 6 gives the variants of one size different ideals.
    /// </summary>
    private static OpenShop? FindBuiltIn(string name)
    {
        var small = SmallSizes.SelectMany(_ => Variants, (size, variant) => (size, variant));
        var large = LargeSizes.Select(size => (size, Variants[^1]));
        foreach (var ((jobs, machines), variant) in small.Concat(large))
        {
            string known = $"{jobs}x{machines}-{variant.Letter}";
            if (!Names.Same(known, name))
                continue;
            long seed = RandomStream.Derive(1, $"{jobs}x{machines}{variant.Letter}", 1);
            var shop = OpenShop.Generate(jobs, machines, variant.Range, variant.Tightness, seed);
            return shop with { Name = known, Beta = variant.Beta };
        }
        return null;
    }

    private sealed record Variant(string Letter, double Range, double Tightness, double Beta);
}
