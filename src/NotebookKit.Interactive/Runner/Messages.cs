using System.Text.Json.Nodes;
using NotebookKit.Studies;

namespace NotebookKit.Interactive;

/// <summary>What the runner asks of the process that executes one notebook. It is the first line of that process's input.</summary>
internal sealed record Assignment(
    string Name,
    string Folder,
    string Output,
    string? Store,
    Width Width,
    Assignment.Code[] Cells,
    Dictionary<string, string> Parameters
)
{
    public sealed record Code(int Index, string Source, string[] Declared, bool InReport);
}

/// <summary>One line of that process's output. Each is sent at once, so a crash loses nothing that came before.</summary>
internal sealed record Report(Report.Kinds Kind, string Text = "", int Number = 0, JsonObject? Output = null)
{
    /// <summary>Tells reports from whatever native code prints.</summary>
    public const string Prefix = "\u0001nbkit ";

    public enum Kinds
    {
        Started,
        Injected,
        Output,
        Progress,
        Claims,
        Figure,
        Reused,
        Failed,
        BadParameter,
        Finished,
    }
}
