namespace NotebookKit.Studies;

/// <summary>How large a replication is.</summary>
public enum Scale
{
    /// <summary>Small enough to run in a minute. It shows the steps, but is too short to judge a paper.</summary>
    Quick,

    /// <summary>The paper's own budgets and numbers of runs.</summary>
    Paper,
}
