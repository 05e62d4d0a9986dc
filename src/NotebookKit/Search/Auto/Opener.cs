namespace NotebookKit;

/// <summary>A walk with larger and slower moves, which may open an episode before the main walk polishes it.</summary>
/// <param name="Walk">The walk.</param>
/// <param name="Chance">The chance that it runs in an episode.</param>
/// <param name="Share">The share of the openers' moves that it then gets.</param>
internal sealed record Opener(Walk Walk, double Chance, double Share);
