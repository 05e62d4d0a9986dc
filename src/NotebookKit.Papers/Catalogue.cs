using NotebookKit.Exact;

namespace NotebookKit.Papers;

/// <summary>Problems, solvers and settings by the names that the command line uses.</summary>
public static class Catalogue
{
    private static readonly Family[] Families =
    [
        new("kiln", "stand-in, jobs60, jobs120", ["stand-in", "jobs60", "jobs120"], name => Size(name) is { } jobs ? Kiln.Generate(jobs) : Kiln.StandIn, Kiln.Load, KilnPaper.Preferred, [new Mogls()]),
        new("steel-plant", "paper, works10, works20, … works100", ["paper", .. Enumerable.Range(1, 10).Select(n => $"works{10 * n}")],
            name => Size(name) is { } works ? SteelPlant.Generate(works) : SteelPlant.Example, SteelPlant.Load, new Mosa(), [new Mosa()]),
        new("job-shop", "la01 to la40, ft06, ft10, ft20", JobShop.BuiltIn, JobShop.Named, JobShop.Load, JobShopPaper.Preferred,
            [.. Enum.GetValues<Selector>().Select(selector => new Memetic(selector) { Decoder = JobShopDecoder.Nondelay })]),
    ];

    private static readonly Solver[] General = [new Auto(), new ExactSolver(), new Nsga(), new Nsga2(), new Spea(), new Spea2(), new RandomSearch()];

    /// <summary>An instance of a kind of problem, such as <c>job-shop</c>: the file of that name if there is one, or else a built-in instance.</summary>
    public static Problem Problem(string kind, string instance)
    {
        var family = Names.Find("problem", kind, Families, family => family.Kind);
        if (File.Exists(instance)) return family.Load(instance);
        if (family.BuiltIn.Any(name => Names.Same(name, instance))) return family.Named(instance);
        return Directory.Exists(instance) ? family.Load(instance)
            : throw new BadInputException($"{instance} is neither a file nor a built-in {family.Kind} instance. Name a file, or one of: {family.Summary}.");
    }

    /// <summary>A solver for this problem. <c>paper</c> is the paper's preferred method; a paper's methods have the readings of our replication.</summary>
    public static Solver Solver(string name, Problem problem)
    {
        var family = Families.FirstOrDefault(family => family.Kind == problem.Kind);
        Solver[] own = family is null ? [] : [family.Preferred with { Label = "paper" }, .. family.Solvers];
        return Names.Find($"{problem.Kind} solver", name, General.Concat(own).Where(solver => solver.Supports(problem)), solver => solver.ShortLabel);
    }

    /// <summary>Changes one of the problem's readings or the solver's parameters, such as <c>population</c> to <c>50</c>.</summary>
    public static (Problem Problem, Solver Solver) Set(Problem problem, Solver solver, string name, string value)
    {
        var settings = Settings.Values(problem).Select(s => (s.Name, OfProblem: true)).Concat(Settings.Values(solver).Select(s => (s.Name, OfProblem: false)));
        return Names.Find($"setting of {solver.ShortLabel} on {problem.Kind}:", name, settings, setting => setting.Name).OfProblem
            ? (Settings.With(problem, name, value), solver) : (problem, Settings.With(solver, name, value));
    }

    private static int? Size(string name) => int.TryParse(string.Concat(name.Where(char.IsAsciiDigit)), out int size) ? size : null;

    private sealed record Family(string Kind, string Summary, IEnumerable<string> BuiltIn, Func<string, Problem> Named, Func<string, Problem> Load, Solver Preferred, Solver[] Solvers);
}
