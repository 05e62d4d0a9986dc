using NotebookKit.Exact;
using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>Problems, solvers and settings by the names that the command line uses.</summary>
public static class Catalogue
{
    private static readonly Family[] Families =
    [
        new(
            "kiln",
            "stand-in, jobs48, jobs60",
            Among(["stand-in", "jobs48", "jobs60"]),
            name => Size(name) is { } jobs ? Kiln.Generate(jobs) : Kiln.StandIn,
            KilnPaper.Preferred,
            [new Mogls()]
        ),
        new(
            "steel-plant",
            "paper, works10, works20, … works100",
            Among(["paper", .. Enumerable.Range(1, 10).Select(n => $"works{10 * n}")]),
            name => Size(name) is { } works ? SteelPlant.Generate(works) : SteelPlant.Example,
            new Mosa(),
            [new Mosa()]
        ),
        new(
            "flow-shop",
            "ta001 to ta120, or JOBSxSTAGES-NUMBER such as 200x5-1, each optionally with -variable or -one",
            FlowShopGenerator.IsName,
            FlowShop.Named,
            new FlowAnnealer(AcceptanceRule.Parameterised),
            [
                .. Enum.GetValues<AcceptanceRule>().Select(rule => new FlowAnnealer(rule)),
                new ImmuneStandIn(),
                new AllPermutations(),
            ]
        ),
        new(
            "open-shop",
            "6x2-a to 4x4-d (sizes 6x2, 5x3, 4x4; variants a to d), 10x5-d, 12x6-d, 14x7-d, 20x8-d, 30x9-d",
            name => OpenShops(name).Any(),
            name => OpenShops(name).First(),
            new Mopso(),
            [new Mopso { Label = "pmopso" }, Mopso.Classic with { Label = "cmopso" }]
        ),
        new(
            "job-shop",
            "la01 to la40, ft06, ft10, ft20",
            Among(JobShop.BuiltIn),
            JobShop.Named,
            JobShopPaper.Preferred,
            [
                .. Enum.GetValues<Selector>()
                    .Select(selector => new Memetic(selector) { Decoder = JobShopDecoder.Nondelay }),
            ]
        ),
    ];

    private static readonly Solver[] General =
    [
        new Auto(),
        new ExactSolver(),
        new MilpSolver(),
        new Nsga(),
        new Nsga2(),
        new Spea(),
        new Spea2(),
        new RandomSearch(),
    ];

    /// <summary>An instance of a kind of problem, such as <c>job-shop</c>: the file of that name if there is one, or else a built-in instance.</summary>
    public static Problem Problem(string kind, string instance)
    {
        var family = FamilyOf(kind);
        if (File.Exists(InstanceFile.Split(instance).File))
            return Instance.Load(family.Kind, instance);
        if (family.IsBuiltIn(instance))
            return family.Named(instance);
        return Directory.Exists(instance)
            ? Instance.Load(family.Kind, instance)
            : throw new BadInputException(
                $"{instance} is neither a file nor a built-in {family.Kind} instance. Name a file, or one of: {family.Summary}."
            );
    }

    /// <summary>A solver for this problem. <c>paper</c> is the paper's preferred method; a paper's methods have the readings of our replication.</summary>
    public static Solver Solver(string name, Problem problem)
    {
        var family = Families.FirstOrDefault(family => family.Kind == problem.Kind);
        Solver[] own = family is null ? [] : [family.Preferred with { Label = "paper" }, .. family.Solvers];
        return Names.Find(
            $"{problem.Kind} solver",
            name,
            General.Concat(own).Where(solver => solver.Supports(problem)),
            solver => solver.ShortLabel
        );
    }

    /// <summary>Changes one of the problem's readings or the solver's parameters, such as <c>population</c> to <c>50</c>.</summary>
    public static (Problem Problem, Solver Solver) Set(Problem problem, Solver solver, string name, string value)
    {
        var settings = Settings
            .Of(problem)
            .Select(s => (s.Name, OfProblem: true))
            .Concat(Settings.Of(solver).Select(s => (s.Name, OfProblem: false)));
        return Names
            .Find($"setting of {solver.ShortLabel} on {problem.Kind}:", name, settings, setting => setting.Name)
            .OfProblem
            ? (Settings.With(problem, name, value), solver)
            : (problem, Settings.With(solver, name, value));
    }

    /// <summary>The experiment in a JSON file, as <c>nbkit experiment</c> reads it. Fronts made elsewhere are not part of it: add them with <see cref="Results.With"/>.</summary>
    public static Experiment Experiment(string path) =>
        ExperimentFile.Load(path).Experiment with
        {
            Store = HostContext.Current.Store,
        };

    internal static Problem BuiltIn(string kind, string name) => FamilyOf(kind).Named(name);

    internal static string RequireKind(string kind) => FamilyOf(kind).Kind;

    private static Family FamilyOf(string kind) => Names.Find("problem", kind, Families, family => family.Kind);

    private static Func<string, bool> Among(IEnumerable<string> names) =>
        name => names.Any(known => Names.Same(known, name));

    private static IEnumerable<OpenShop> OpenShops(string name) =>
        OpenShopPaper.Small().Concat(OpenShopPaper.Large()).Where(shop => Names.Same(shop.Name, name));

    private static int? Size(string name) =>
        int.TryParse(string.Concat(name.Where(char.IsAsciiDigit)), out int size) ? size : null;

    private sealed record Family(
        string Kind,
        string Summary,
        Func<string, bool> IsBuiltIn,
        Func<string, Problem> Named,
        Solver Preferred,
        Solver[] Solvers
    );
}
