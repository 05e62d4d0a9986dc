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
    /// <summary>A double holds every count up to this one exactly.</summary>
    private const long LargestCount = 1_000_000_000_000_000;

    private Budget(BudgetUnit unit, double amount)
    {
        Unit = unit;
        Amount = amount;
    }

    /// <summary>The budget of a run that was made elsewhere.</summary>
    public static Budget Unknown { get; } = new(BudgetUnit.Evaluations, 0);

    /// <summary>What is counted.</summary>
    public BudgetUnit Unit { get; }

    /// <summary>How many are allowed.</summary>
    public double Amount { get; }

    /// <summary>False for <see cref="Unknown"/>.</summary>
    public bool IsKnown => Amount > 0;

    /// <summary>At most this many evaluations, even if that ends a generation halfway.</summary>
    public static Budget Evaluations(long count) => new(BudgetUnit.Evaluations, Require.Range(count, 1, LargestCount));

    /// <summary>This many of the solver's own steps. A first population is not one.</summary>
    public static Budget Iterations(long count) => new(BudgetUnit.Iterations, Require.Range(count, 1, LargestCount));

    /// <summary>This much wall time.</summary>
    public static Budget Seconds(double seconds) => new(BudgetUnit.Seconds, Require.Positive(seconds));

    /// <summary>This amount of any unit. A count loses its fraction.</summary>
    public static Budget Of(BudgetUnit unit, double amount) =>
        Require.Defined(unit, nameof(unit)) switch
        {
            BudgetUnit.Seconds => Seconds(amount),
            BudgetUnit.Iterations => Iterations((long)amount),
            _ => Evaluations((long)amount),
        };

    /// <summary>The amount and the unit.</summary>
    public override string ToString() =>
        IsKnown ? Invariant($"{Amount:#,0.######} {Names.Kebab(Unit)}") : "an unknown budget";
}
