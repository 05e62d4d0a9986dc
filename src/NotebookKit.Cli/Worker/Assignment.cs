using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>What the runner asks of a <see cref="Worker"/>. It is the first line of that process's input.</summary>
/// <param name="Name">The notebook's name.</param>
/// <param name="Folder">The notebook's folder, in which its cells run.</param>
/// <param name="Output">The folder that the figures and tables go below.</param>
/// <param name="Store">The store of each experiment that names none.</param>
/// <param name="Width">The printed width of the saved figures.</param>
/// <param name="Cells">The cells to run, in order.</param>
/// <param name="Parameters">The text of each value that the command line sets, by its variable's name.</param>
/// <param name="Record">What to do with the notebook's record of runs, if anything.</param>
internal sealed record Assignment(
    string Name,
    string Folder,
    string Output,
    string? Store,
    Width Width,
    Assignment.CodeCell[] Cells,
    Dictionary<string, string> Parameters,
    RecordUse Record
)
{
    /// <param name="Index">The cell's place in the notebook, from 0 and with prose included.</param>
    /// <param name="Source">Its code.</param>
    /// <param name="Parameters">The variables that it declares, if it is the cell of parameters.</param>
    /// <param name="InReport">Whether its figures go into the replication report.</param>
    public sealed record CodeCell(int Index, string Source, string[] Parameters, bool InReport);
}
