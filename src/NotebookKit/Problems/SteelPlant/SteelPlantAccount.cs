namespace NotebookKit;

/// <summary>The parts of a steel-plant schedule's two objectives.</summary>
/// <param name="WeightedFlowTime">The paper's TWFT.</param>
/// <param name="Tardiness">The hours by which works are late, in total.</param>
/// <param name="Crews">Each field group's costs. Without the penalties, they sum to the paper's WfC.</param>
public sealed record SteelPlantAccount(double WeightedFlowTime, double Tardiness, IReadOnlyList<CrewCost> Crews);

/// <summary>What one field group costs in a schedule.</summary>
/// <param name="Released">When it finishes its last work.</param>
/// <param name="Regular">The fixed cost.</param>
/// <param name="Overtime">The overtime cost.</param>
/// <param name="Contract">The contractors' cost.</param>
/// <param name="Penalty">The penalty for time beyond all three.</param>
public sealed record CrewCost(double Released, double Regular, double Overtime, double Contract, double Penalty);
