using Google.OrTools.LinearSolver;

namespace NotebookKit.Exact;

/// <summary>The value that a solution gives to a binary variable, which is known by its name.</summary>
internal readonly record struct Choice(string Variable, bool IsOne)
{
    public static Choice Of(Variable binary) => new(binary.Name(), IsSet(binary));

    public static bool IsSet(Variable binary) => binary.SolutionValue() > 0.5;
}
