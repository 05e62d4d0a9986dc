namespace NotebookKit.Exact;

/// <summary>How to build an instance's MILP, with about how many constraints it would have.</summary>
internal sealed record MilpRecipe(long Size, Func<Formulation> Build);
