namespace NotebookKit.Exact;

/// <summary>How to build an instance's MILP.</summary>
/// <param name="Size">About how many constraints it would have.</param>
/// <param name="Build">Builds it, in the paper's unit of time or else in one that suits SCIP.</param>
internal sealed record MilpRecipe(long Size, Func<bool, CancellationToken, Formulation> Build);
