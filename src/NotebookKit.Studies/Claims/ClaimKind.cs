namespace NotebookKit.Studies;

/// <summary>What a claim is about, which decides where a reader meets it.</summary>
public enum ClaimKind
{
    /// <summary>A published number, recomputed or rerun.</summary>
    Result,

    /// <summary>Evidence on one of the authors' conclusions. <see cref="Claim.On"/> makes such a claim.</summary>
    Conclusion,

    /// <summary>Published numbers that cannot all be as described, in a way that bears on a conclusion.</summary>
    Anomaly,

    /// <summary>A slip that changes no conclusion.</summary>
    Misprint,

    /// <summary>A question of ours, which the authors did not ask. It counts toward nothing.</summary>
    Extension,
}
