namespace NotebookKit;

/// <summary>
/// NSGA-II: the best of parents and children survive, by front and then crowding distance (Deb and others, 2002).
/// </summary>
public sealed record Nsga2 : Evolutionary
{
    private protected override Selection CreateSelection() => new Nsga2Selection(Population);
}
