namespace NotebookKit.Studies;

/// <summary>A run that threw instead of finishing.</summary>
/// <param name="Instance">The instance's label.</param>
/// <param name="Solver">The solver's label.</param>
/// <param name="Replicate">The replicate, from 1.</param>
/// <param name="Seed">The seed that repeats it.</param>
/// <param name="Error">What it threw.</param>
public sealed record RunFailure(string Instance, string Solver, int Replicate, long Seed, Exception Error)
{
    /// <summary>The run and the reason, on one line.</summary>
    public override string ToString()
    {
        string reason = Error.Message.ReplaceLineEndings(" ");
        return Invariant($"Run {Replicate} of {Solver} on {Instance} (seed {Seed}) failed: {reason}");
    }
}
