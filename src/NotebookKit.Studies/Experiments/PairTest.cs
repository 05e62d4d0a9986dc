namespace NotebookKit.Studies;

/// <summary>A one-sided test of whether one solver is better than another on an instance.</summary>
/// <param name="Row">The solver that may be better.</param>
/// <param name="Column">The solver that it is compared with.</param>
/// <param name="P">The p-value.</param>
/// <param name="Holm">The p-value, Holm-adjusted over the ordered pairs on the instance.</param>
/// <param name="Test">The name of the test.</param>
public sealed record PairTest(string Row, string Column, double P, double Holm, string Test);
