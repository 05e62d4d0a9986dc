namespace NotebookKit;

/// <summary>
/// A steel plant's amounts under its readings, as whole numbers, so that costs compare exactly. Times, weights and
/// money each get a scale that makes all of their values whole. The scaled unit of time is called a tick.
/// </summary>
internal sealed class ScaledPlant
{
    // The paper prints times and weights in hundredths, so no scale is coarser than that.
    private const double Hundredths = 100;

    // A person's regular, overtime and contract hours in one day (Table 2).
    private static readonly double[] DailyHours = [8, 4, 4];

    private readonly SteelPlant plant;

    // No semi-active schedule reaches this hour, and no due date does.
    private readonly double horizon;
    private readonly double moneyScale;

    /// <summary>Refuses a plant whose scaled costs could reach <paramref name="costLimit"/>.</summary>
    public ScaledPlant(SteelPlant plant, long costLimit)
    {
        this.plant = plant;
        var works = plant.Works;
        double lastDate = works.Max(work => Math.Max(work.Submitted, work.Due));
        horizon = 1 + lastDate + works.Sum(work => work.ManHours.Sum());
        TicksPerHour = TimeScale();
        moneyScale = Decimals.Scale([plant.Penalty, .. plant.Groups.SelectMany(HourlyCosts)]);

        // Shutdowns become weights on division by the longest. That is left to the objective's scale, which is exact.
        bool given = plant.Weights == WorkWeights.Given;
        double[] weights = [.. works.Select(work => given ? work.Weight : work.Shutdown!.Value)];
        double weightScale = Decimals.Scale(weights, Hundredths) * Decimals.Scale([plant.Penalty]);
        double unitWeight = given ? weightScale : Math.Round(weightScale * weights.Max());

        // Each objective grows by at most this much in a tick.
        double flowRate = weightScale * (1 + weights.Sum()) + unitWeight * plant.Penalty * works.Count;
        double crewRate = moneyScale * plant.Groups.Sum(group => 1 + plant.Penalty + HourlyCosts(group).Sum());
        bool costsFit = horizon * TicksPerHour * Math.Max(flowRate, crewRate) < costLimit;
        if (!costsFit)
        {
            throw new BadInputException(
                "The hours, weights and costs have too many digits between them to be compared exactly. "
                    + "Round them to fewer decimals, or use larger units."
            );
        }

        Objectives =
        [
            new("weighted flow time (Z1)", Scale: (long)TicksPerHour * (long)unitWeight),
            new("workforce cost (Z2)", Scale: (long)TicksPerHour * (long)moneyScale),
        ];
        TardinessPenalty = Decimals.Whole(plant.Penalty, unitWeight);
        OverrunPenalty = Money(plant.Penalty);
        Works = [.. works.Zip(weights, (work, weight) => Scaled(work, Decimals.Whole(weight, weightScale)))];
        Groups = [.. plant.Groups.Select(Scaled)];
    }

    public double TicksPerHour { get; }

    public IReadOnlyList<Objective> Objectives { get; }

    /// <summary>The paper's λ in the first objective's units.</summary>
    public long TardinessPenalty { get; }

    /// <summary>The paper's λ in the second objective's units.</summary>
    public long OverrunPenalty { get; }

    public ScaledWork[] Works { get; }

    public ScaledGroup[] Groups { get; }

    /// <summary>The ticks that a group spends on a work: the paper's pt.</summary>
    public long Duration(int work, int group)
    {
        long ticks = Ticks(plant.Works[work].ManHours[group]);
        return plant.Duration == WorkDuration.Divided ? ticks / plant.Groups[group].Regular.Size : ticks;
    }

    private static IEnumerable<double> HourlyCosts(FieldGroup group) => group.Tiers.Select(tier => tier.Cost);

    private double[] HoursPerPerson(FieldGroup group) =>
        plant.Hours == CrewHours.PerDay ? DailyHours : [.. group.Tiers.Select(tier => tier.Hours)];

    private double TimeScale()
    {
        var ofWorks = plant.Works.SelectMany(work => work.ManHours.Append(work.Submitted).Append(work.Due));
        var ofGroups = plant.Groups.SelectMany(HoursPerPerson);
        double scale = Decimals.Scale(ofWorks.Concat(ofGroups), Hundredths);
        if (plant.Duration == WorkDuration.Undivided)
            return scale;

        // A duration must stay whole when it is divided by any group's size.
        return scale * Decimals.Lcm(plant.Groups.Select(group => (long)group.Regular.Size));
    }

    private long Ticks(double hours) => Decimals.Whole(hours, TicksPerHour);

    private long Money(double amount) => Decimals.Whole(amount, moneyScale);

    private ScaledWork Scaled(Work work, long weight) => new(Ticks(work.Submitted), Ticks(work.Due), weight);

    private ScaledGroup Scaled(FieldGroup group)
    {
        double[] hours = HoursPerPerson(group);
        double regularEnd = group.Regular.Size * hours[0];
        double overtimeEnd = regularEnd + group.Overtime.Size * hours[1];
        double contractEnd = overtimeEnd + group.Contract.Size * hours[2];

        // Capacity beyond the horizon is never used, and its ticks might overflow.
        return new(
            RegularEnd: Ticks(Math.Min(horizon, regularEnd)),
            OvertimeEnd: Ticks(Math.Min(horizon, overtimeEnd)),
            ContractEnd: Ticks(Math.Min(horizon, contractEnd)),
            RegularCost: Money(group.Regular.Cost),
            OvertimeCost: Money(group.Overtime.Cost),
            ContractCost: Money(group.Contract.Cost)
        );
    }
}

/// <summary>A work's r, d and w, scaled.</summary>
internal readonly record struct ScaledWork(long Submitted, long Due, long Weight);

/// <summary>The times A, B and C at which a group's tiers are used up, and their costs c, c′ and c″, scaled.</summary>
internal readonly record struct ScaledGroup(
    long RegularEnd,
    long OvertimeEnd,
    long ContractEnd,
    long RegularCost,
    long OvertimeCost,
    long ContractCost
);
