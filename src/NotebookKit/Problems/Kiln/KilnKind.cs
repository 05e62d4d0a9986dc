namespace NotebookKit;

/// <summary>The kiln's entry in the registry.</summary>
internal static class KilnKind
{
    public const string Name = "kiln";

    private const int MostJobsToProveQuickly = 500;

    private static readonly int[] GeneratedSizes = [48, 60];

    public static ProblemKind<Kiln> Entry { get; } =
        new(Name)
        {
            Json = KilnJson.Form,
            Table = KilnTable.Form,
            BuiltIn = new("stand-in, jobs48, jobs60", FindBuiltIn),
            Solvers = [new Mogls()],
            Preferred = new Mogls { Crossover = 1, Mutation = 0.2 },
            Exact = ExactMethodOf,
        };

    private static ExactMethod ExactMethodOf(Kiln kiln) =>
        new((search, _) => KilnThresholds.Explore(search))
        {
            SkipsOpening = true,
            IsQuick = kiln.Jobs.Count <= MostJobsToProveQuickly,
        };

    private static Kiln? FindBuiltIn(string name)
    {
        if (Names.Same(name, "stand-in"))
            return Kiln.StandIn;
        foreach (int jobs in GeneratedSizes)
        {
            if (Names.Same(name, $"jobs{jobs}"))
                return Kiln.Generate(jobs);
        }
        return null;
    }
}
