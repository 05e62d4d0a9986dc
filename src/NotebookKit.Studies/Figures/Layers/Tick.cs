namespace NotebookKit.Studies;

/// <summary>A label at a place on an axis.</summary>
internal readonly record struct Tick(double Position, string Label)
{
    public string[] Lines => Label.Split('\n');
}
