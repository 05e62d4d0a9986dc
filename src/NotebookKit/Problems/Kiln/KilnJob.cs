namespace NotebookKit;

/// <summary>A kiln car with a fuzzy due date, in days.</summary>
/// <param name="DueLower">The last completion time that satisfies fully.</param>
/// <param name="DueUpper">The completion time at which satisfaction reaches 0.</param>
/// <param name="Name">A label for charts.</param>
public sealed record KilnJob(double DueLower, double DueUpper, string? Name = null);
