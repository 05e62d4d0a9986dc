namespace NotebookKit.Studies;

/// <summary>What a run had spent, in evaluations or seconds. It is never zero, since its axis is logarithmic.</summary>
internal static class Effort
{
    private const double LeastSeconds = 1e-6;

    public static Axis Axis(BudgetUnit unit) => new(Names.Kebab(unit), Logarithmic: true);

    public static double At(Improvement step, BudgetUnit unit) => In(unit, step.Evaluations, step.Seconds);

    public static double OfLongest(IEnumerable<Run> runs, BudgetUnit unit) =>
        runs.Max(run => In(unit, run.Evaluations, run.Seconds));

    private static double In(BudgetUnit unit, long evaluations, double seconds) =>
        unit switch
        {
            BudgetUnit.Evaluations => Math.Max(1, evaluations),
            BudgetUnit.Seconds => Math.Max(LeastSeconds, seconds),
            _ => throw new BadInputException(
                "A run's history counts evaluations and seconds, not iterations. Choose one of those."
            ),
        };
}
