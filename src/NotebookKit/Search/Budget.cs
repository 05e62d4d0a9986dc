namespace NotebookKit;

/// <summary>What a budget counts.</summary>
public enum BudgetUnit
{
    /// <summary>Evaluated solutions.</summary>
    Evaluations,

    /// <summary>The solver's own steps, such as generations or temperatures.</summary>
    Iterations,

    /// <summary>Wall time.</summary>
    Seconds,
}

/// <summary>How long a solver may search. A seed repeats its run exactly, unless the budget is in seconds.</summary>
public sealed record Budget
{
    private Budget(BudgetUnit unit, double amount) => (Unit, Amount) = (unit, amount);

    /// <summary>What is counted.</summary>
    public BudgetUnit Unit { get; }

    /// <summary>How many are allowed.</summary>
    public double Amount { get; }

    internal bool IsKnown => Amount > 0;

    /// <summary>The budget of a run made elsewhere.</summary>
    internal static Budget Unknown { get; } = new(BudgetUnit.Evaluations, 0);

    /// <summary>At most this many evaluations, even if that ends a generation halfway.</summary>
    public static Budget Evaluations(long count) =>
        new(BudgetUnit.Evaluations, Require.Range(count, 1, 1_000_000_000_000_000));

    /// <summary>This many of the solver's own steps. A first population is not one.</summary>
    public static Budget Iterations(long count) =>
        new(BudgetUnit.Iterations, Require.Range(count, 1, 1_000_000_000_000_000));

    /// <summary>This much wall time.</summary>
    public static Budget Seconds(double seconds) => new(BudgetUnit.Seconds, Require.Positive(seconds));

    /// <summary>The amount and the unit.</summary>
    public override string ToString() =>
        IsKnown ? Invariant($"{Amount:#,0.######} {Names.Kebab(Unit)}") : "an unknown budget";

    internal static Budget Of(BudgetUnit unit, double amount) =>
        unit == BudgetUnit.Seconds ? Seconds(amount)
        : unit == BudgetUnit.Iterations ? Iterations((long)amount)
        : Evaluations((long)amount);
}
