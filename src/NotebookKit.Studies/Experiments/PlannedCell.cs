namespace NotebookKit.Studies;

/// <summary>One solver on one instance, with all that their runs share.</summary>
/// <param name="Instance">The instance's label.</param>
/// <param name="Problem">The instance.</param>
/// <param name="Label">The solver's label, which is slow to compute.</param>
/// <param name="Solver">The solver.</param>
/// <param name="Identity">Its <see cref="SolverIdentity"/>.</param>
/// <param name="Budget">Each run's budget.</param>
internal sealed record PlannedCell(
    string Instance,
    StoredProblem Problem,
    string Label,
    Solver Solver,
    string? Identity,
    Budget Budget
)
{
    /// <summary>False where the problem's or the solver's code may change unseen.</summary>
    public bool CanBeStored => Problem.Fingerprint is not null && Identity is not null;

    /// <summary>A record holds only runs that their seeds repeat, which a budget in seconds does not.</summary>
    public bool CanBeRecorded => CanBeStored && Budget.Unit != BudgetUnit.Seconds;
}
