namespace NotebookKit;

/// <summary>What limits transport between stages.</summary>
public enum TransportModel
{
    /// <summary>Nothing: a trip only takes time, as in the paper's MILP.</summary>
    Delay,

    /// <summary>
    /// Each link has one transporter, which must return before the next job leaves, as in the paper's prose.
    /// </summary>
    SingleTransporter,
}

/// <summary>Which of a stage's free machines takes a job. The paper gives no decoder.</summary>
public enum MachineChoice
{
    /// <summary>The one that became free last, which leaves the most room for later jobs.</summary>
    LatestFree,

    /// <summary>The one that became free first.</summary>
    EarliestFree,
}
