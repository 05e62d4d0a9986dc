namespace NotebookKit;

/// <summary>One kind of a field group's labour.</summary>
/// <param name="Size">The number of people.</param>
/// <param name="Hours">The hours of each person over the whole horizon.</param>
/// <param name="Cost">The cost of an hour.</param>
public readonly record struct Tier(int Size, double Hours, double Cost);

/// <summary>
/// A specialist crew, which does one work at a time. Once its regular hours are used, overtime and then contract costs
/// are added.
/// </summary>
/// <param name="Regular">Its regular labour, whose cost runs from time 0 until the group is released.</param>
/// <param name="Overtime">Its overtime.</param>
/// <param name="Contract">Its contractors. Time beyond theirs is penalised.</param>
/// <param name="Name">A label for charts.</param>
public sealed record FieldGroup(Tier Regular, Tier Overtime, Tier Contract, string? Name = null)
{
    internal Tier[] Tiers => [Regular, Overtime, Contract];
}
