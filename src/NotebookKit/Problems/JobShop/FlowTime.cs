namespace NotebookKit;

/// <summary>When a job's flow time starts.</summary>
public enum FlowTime
{
    /// <summary>
    /// At time 0, so it is the job's completion time. This fits the prose of Frutos and Tohmé (2013).
    /// </summary>
    FromZero,

    /// <summary>
    /// When the job's first operation starts. This fits their equation 2. Delay can then help, and no decoder delays.
    /// </summary>
    FromFirstStart,
}
