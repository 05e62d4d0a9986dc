namespace NotebookKit.Studies;

/// <summary>How the evidence stands toward a conclusion under one reading.</summary>
public enum Stance
{
    /// <summary>Every claim on it agrees with the authors.</summary>
    Supported,

    /// <summary>Every claim agrees, but only with inputs that were chosen to fit the authors' numbers.</summary>
    Fitted,

    /// <summary>Some claim is inconclusive or cannot be checked, and none points the other way.</summary>
    Open,

    /// <summary>A stand-in or a fitted input points the other way, which refutes nothing.</summary>
    Doubted,

    /// <summary>The paper's own numbers, instances or generator contradict it, or a counterexample does.</summary>
    Contradicted,

    /// <summary>None of its claims can be checked.</summary>
    Untestable,

    /// <summary>The reading is declared, but no claim is under it.</summary>
    NotRun,
}
