namespace NotebookKit.Studies;

/// <summary>An objective as a store's line describes it.</summary>
internal sealed record StoredObjective(string Name, string Sense, long Scale)
{
    public static StoredObjective Of(Objective objective) =>
        new(objective.Name, objective.Sense == NotebookKit.Sense.Minimise ? "min" : "max", objective.Scale);

    public Objective ToObjective() =>
        new(Name, Sense == "max" ? NotebookKit.Sense.Maximise : NotebookKit.Sense.Minimise, Scale);
}
