namespace NotebookKit;

/// <summary>A maintenance request. Times are in hours.</summary>
/// <param name="ManHours">The hours needed of each field group; 0 means that the group is not needed.</param>
/// <param name="Submitted">The earliest start.</param>
/// <param name="Due">The due date.</param>
/// <param name="Weight">The weight of its flow time.</param>
/// <param name="Precedence">Pairs of groups, from 1, of which the first must finish before the second starts. Unconnected operations may overlap.</param>
public sealed record Work(
    IReadOnlyList<double> ManHours,
    double Submitted,
    double Due,
    double Weight,
    IReadOnlyList<(int Before, int After)> Precedence
)
{
    /// <summary>A label for charts.</summary>
    public string? Name { get; init; }

    /// <summary>The unscheduled shutdown that it causes, needed only for <see cref="WorkWeights.Shutdown"/>.</summary>
    public double? Shutdown { get; init; }
}

/// <summary>One kind of a field group's labour.</summary>
/// <param name="Size">The number of people.</param>
/// <param name="Hours">The hours of each person over the whole horizon.</param>
/// <param name="Cost">The cost of an hour.</param>
public readonly record struct Tier(int Size, double Hours, double Cost);

/// <summary>A specialist crew, which does one work at a time. Once its regular hours are used, overtime and then contract costs are added.</summary>
/// <param name="Regular">Its regular labour, whose cost runs from time 0 until the group is released.</param>
/// <param name="Overtime">Its overtime.</param>
/// <param name="Contract">Its contractors. Time beyond theirs is penalised.</param>
/// <param name="Name">A label for charts.</param>
public sealed record FieldGroup(Tier Regular, Tier Overtime, Tier Contract, string? Name = null)
{
    internal Tier[] Tiers => [Regular, Overtime, Contract];
}

/// <summary>What one field group costs in a schedule.</summary>
/// <param name="Released">When it finishes its last work.</param>
/// <param name="Regular">The fixed cost.</param>
/// <param name="Overtime">The overtime cost.</param>
/// <param name="Contract">The contractors' cost.</param>
/// <param name="Penalty">The penalty for time beyond all three.</param>
public sealed record CrewCost(double Released, double Regular, double Overtime, double Contract, double Penalty);

/// <summary>The parts of a steel-plant schedule's two objectives.</summary>
/// <param name="WeightedFlowTime">The paper's TWFT.</param>
/// <param name="Tardiness">The hours by which works are late, in total.</param>
/// <param name="Crews">Each field group's costs. Without the penalties, they sum to the paper's WfC.</param>
public sealed record SteelPlantAccount(double WeightedFlowTime, double Tardiness, IReadOnlyList<CrewCost> Crews);
