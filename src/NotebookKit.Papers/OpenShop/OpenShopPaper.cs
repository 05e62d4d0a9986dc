using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// The data and protocol of S. Noori-Darvish, R. Tavakkoli-Moghaddam and N. Javadian (2011), "A Multi-Objective
/// Particle Swarm Optimization Algorithm for a Possibilistic Open Shop Problem to Minimize Weighted Mean Tardiness and
/// Weighted Mean Completion Times", and its tables beside ours.
/// </summary>
public static partial class OpenShopPaper
{
    /// <summary>The label of the swarm that the paper proposes.</summary>
    internal const string Pmopso = "PMOPSO";

    /// <summary>The label of the common swarm that it is compared with.</summary>
    internal const string Cmopso = "CMOPSO";

    internal static readonly PublishedMetric[] Metrics =
    [
        new("quality", ValuesTable: 8, AnovaTable: 11, HigherIsBetter: true),
        new("diversity", ValuesTable: 9, AnovaTable: 12, HigherIsBetter: true),
        new("spacing", ValuesTable: 10, AnovaTable: 13, HigherIsBetter: false),
    ];

    private static readonly double[] Thetas = [0.5, 0.7];

    /// <summary>
    /// Three jobs on two machines, of our own, on which the modified decoder misses a point of the front.
    /// </summary>
    public static OpenShop Tiny { get; } =
        new([
            new(Setup: [1, 2], Times: [4, 1], Removal: [2, 2], Due: 10, TardinessWeight: 1, CompletionWeight: 3),
            new(Setup: [1, 2], Times: [8, 7], Removal: [2, 2], Due: 7, TardinessWeight: 3, CompletionWeight: 2),
            new(Setup: [1, 3], Times: [1, 1], Removal: [1, 1], Due: 12, TardinessWeight: 2, CompletionWeight: 1),
        ])
        {
            Name = "tiny",
        };

    /// <summary>The paper's 22 settings of the TH method.</summary>
    public static IReadOnlyList<ThMethod> Methods { get; } =
    [.. from theta in Thetas from tenths in Enumerable.Range(0, 11) select new ThMethod(tenths / 10.0, theta)];

    /// <summary>The size of the comparison: the paper's, or our own small one.</summary>
    public static (int Particles, int Iterations, int Runs) Size(Scale scale) =>
        scale == Scale.Paper ? (Particles: 100, Iterations: 50, Runs: 10) : (Particles: 10, Iterations: 50, Runs: 3);

    /// <summary>
    /// Twelve instances drawn as Tables 3 and 4 say, named like <c>4x4-d</c>. The paper's own are unpublished.
    /// </summary>
    public static IReadOnlyList<OpenShop> Small(bool asymmetric = false) => SmallDraws(each: 1, asymmetric);

    /// <summary>
    /// Several draws with each of the twelve settings. The first are <see cref="Small"/>, and the others are named
    /// like <c>4x4-d-2</c>.
    /// </summary>
    public static IReadOnlyList<OpenShop> SmallDraws(int each, bool asymmetric = false)
    {
        const int MostDraws = 10_000;
        Require.Range(each, 1, MostDraws, nameof(each));
        var shops =
            from draw in Enumerable.Range(1, each)
            from size in Published(3).Rows()
            from variant in Published(4).Rows()
            let suffix = draw == 1 ? "" : $"-{draw}"
            select Draw(size, variant, variant.Text("variant") + suffix, asymmetric);
        return [.. shops];
    }

    /// <summary>Five instances drawn as Table 5 says, named like <c>30x9-d</c>.</summary>
    public static IReadOnlyList<OpenShop> Large(bool asymmetric = false) =>
        [.. Published(5).Rows().Select(test => Draw(size: test, variant: test, letter: "d", asymmetric))];

    /// <summary>The paper's two swarms, each with the other settings of <paramref name="template"/>.</summary>
    public static IReadOnlyList<Mopso> Algorithms(Mopso template)
    {
        var mixtures = Switches(template);
        return [mixtures[0] with { Label = Pmopso }, mixtures[^1] with { Label = Cmopso }];
    }

    /// <summary>
    /// All 16 mixtures of the four differences, from PMOPSO, as <paramref name="template"/> has it, to CMOPSO.
    /// </summary>
    public static IReadOnlyList<Mopso> Switches(Mopso template)
    {
        bool[] onAndOff = [true, false];
        OpenShopDecoder[] decoders = [template.Decoder, OpenShopDecoder.Common];
        var mixtures =
            from swapSearch in onAndOff
            from decoder in decoders
            from globalGuide in Enum.GetValues<GlobalGuide>()
            from personalGuide in Enum.GetValues<PersonalGuide>()
            select template with
            {
                SwapSearch = swapSearch,
                Decoder = decoder,
                GlobalGuide = globalGuide,
                PersonalGuide = personalGuide,
            };
        return [.. mixtures];
    }

    /// <summary>The evaluations that a swarm makes in this many iterations.</summary>
    public static long Evaluations(Mopso swarm, OpenShop shop, int iterations)
    {
        long operations = shop.Jobs.Count * shop.Machines;
        long swaps = swarm.SwapSearch ? operations * (operations - 1) / 2 : 0;
        return swarm.Particles * (1 + iterations + swaps);
    }

    /// <summary>
    /// Each variant is a draw of its own, since Table 6 gives the variants of one size different ideals for Z2.
    /// </summary>
    private static OpenShop Draw(Shipped.Row size, Shipped.Row variant, string letter, bool asymmetric)
    {
        long seed = RandomStream.Derive(root: 1, size.Text("size") + letter, replicate: 1);
        var shop = OpenShop.Generate(
            size.Whole("jobs"),
            size.Whole("machines"),
            variant.Number("R"),
            variant.Number("T"),
            seed,
            asymmetric
        );
        return shop with { Name = $"{size["size"]}-{letter}", Beta = variant.Number("beta") };
    }

    /// <summary>One of the paper's metrics, with the places of its values and its analysis.</summary>
    internal sealed record PublishedMetric(string Name, int ValuesTable, int AnovaTable, bool HigherIsBetter);
}
