namespace NotebookKit;

/// <summary>Where the weights of works come from.</summary>
public enum WorkWeights
{
    /// <summary>Each work's own weight. The paper's Table 5 needs this.</summary>
    Given,

    /// <summary>Its shutdown over the largest shutdown, as the paper defines a weight.</summary>
    Shutdown,
}

/// <summary>The hours that each person offers.</summary>
public enum CrewHours
{
    /// <summary>Each tier's own hours, over the whole horizon.</summary>
    PerHorizon,

    /// <summary>One day's, as the paper's Table 2 prints them: 8 regular, 4 overtime and 4 contract.</summary>
    PerDay,
}

/// <summary>How long an operation lasts.</summary>
public enum WorkDuration
{
    /// <summary>As long as its man-hours. The paper's Table 5 needs this.</summary>
    Undivided,

    /// <summary>Its man-hours over the group's regular size.</summary>
    Divided,
}

/// <summary>What a due date means.</summary>
public enum DueDates
{
    /// <summary>Lateness is penalised in the first objective.</summary>
    Penalty,

    /// <summary>A late schedule is infeasible, and is never returned.</summary>
    Hard,
}
