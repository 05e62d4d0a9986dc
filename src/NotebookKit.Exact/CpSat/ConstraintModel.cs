using Google.OrTools.Sat;

namespace NotebookKit.Exact;

/// <summary>A problem as a CP-SAT model, whose solutions include a schedule for every point of the front.</summary>
internal abstract class ConstraintModel
{
    public CpModel Model { get; } = new();

    /// <summary>The number by which the model has divided all times, and so its <see cref="Costs"/>.</summary>
    public virtual long Unit => 1;

    /// <summary>The costs, or upper bounds on them that an optimal solution can make tight.</summary>
    public abstract (LinearExpr First, LinearExpr Second) Costs { get; }

    /// <summary>The schedule of a solution, with its true cost.</summary>
    public abstract (Schedule Schedule, Cost Cost) Read(Func<LinearExpr, long> valueOf);
}
