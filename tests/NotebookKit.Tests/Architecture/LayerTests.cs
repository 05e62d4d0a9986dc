using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace NotebookKit.Tests;

/// <summary>References between the core's folders go one way, as <c>docs/architecture.md</c> describes.</summary>
public class LayerTests
{
    private static readonly string Core = Path.Combine(Repository.Root, "src", "NotebookKit");
    private static readonly Lazy<(string From, string To)[]> References = new(FindReferences);

    /// <summary>Lowest first. A schedule knows its problem, which checks schedules, so they share a layer.</summary>
    private static readonly string[][] Layers =
    [
        ["", "Hosting"],
        ["Input"],
        ["Output"],
        ["Pareto"],
        ["Schedules", "Search"],
        ["Kinds"],
        ["Problems"],
    ];

    [Fact]
    public void No_folder_uses_a_higher_one()
    {
        static int LayerOf(string file) =>
            Layers.Index().Single(layer => layer.Item.Contains(Sources.TopFolder(Core, file))).Index;

        Assert.Contains(References.Value, reference => LayerOf(reference.From) > LayerOf(reference.To));
        Assert.DoesNotContain(References.Value, reference => LayerOf(reference.From) < LayerOf(reference.To));
    }

    [Fact]
    public void No_problem_uses_another()
    {
        static string ProblemOf(string file) => Sources.TopFolder(Path.Combine(Core, "Problems"), file);
        static bool IsProblem(string file) => ProblemOf(file) is not ("" or "..");

        var between = References.Value.Where(reference => IsProblem(reference.From) && IsProblem(reference.To));
        Assert.NotEmpty(between);
        Assert.DoesNotContain(between, reference => ProblemOf(reference.From) != ProblemOf(reference.To));
    }

    /// <summary>Each pair of files in which the first's code names something that the second declares.</summary>
    private static (string From, string To)[] FindReferences()
    {
        var compilation = Sources.Compile(Sources.In(Core), "", assembly => !assembly.Contains("NotebookKit"));
        var references =
            from tree in compilation.SyntaxTrees
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol)
            from declaration in symbol.Locations
            where declaration.IsInSource
            select (tree.FilePath, declaration.SourceTree!.FilePath);
        return [.. references.Distinct()];
    }
}
