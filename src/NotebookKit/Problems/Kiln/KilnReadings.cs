namespace NotebookKit;

/// <summary>When the job in position j is complete, with b cars to a firing. The paper does not say.</summary>
public enum Completion
{
    /// <summary>On day ⌈j/b⌉: cars that are fired together finish together.</summary>
    WholeDay,

    /// <summary>At j/b days: a true single machine.</summary>
    Fractional,

    /// <summary>At j/2 days: twelve hours a job, as the paper's equation 2 has it.</summary>
    Serial,
}

/// <summary>
/// How satisfaction depends on finishing early. Only the first is the paper's; the others are our forms of its future
/// work.
/// </summary>
public enum DueShape
{
    /// <summary>Any completion up to the lower bound satisfies fully.</summary>
    Deadline,

    /// <summary>Only the lower bound satisfies fully. Satisfaction falls before it as fast as after it.</summary>
    Triangular,

    /// <summary>
    /// As triangular, but full satisfaction starts <see cref="Kiln.Plateau"/> days before the lower bound.
    /// </summary>
    Trapezoidal,
}
