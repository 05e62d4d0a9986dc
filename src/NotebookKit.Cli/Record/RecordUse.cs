namespace NotebookKit.Cli;

/// <summary>What an execution does with its notebook's record of paper-scale runs.</summary>
internal enum RecordUse
{
    None,
    Replay,
    Write,
}
