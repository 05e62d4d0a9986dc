using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// An open shop at its β, as the decoders read it: every time and weight is a whole number. Job i on machine j, both
/// counted from 0, is operation i·m + j.
/// </summary>
internal sealed class CrispTimes
{
    private readonly OpenShop shop;
    private readonly double beta;

    public CrispTimes(OpenShop shop)
    {
        this.shop = shop;
        beta = shop.Beta;
        var scale = new CrispScale(shop);
        Unit = scale.TicksPerUnit;
        Jobs = new CrispJob[shop.Jobs.Count];
        Steps = new Step[Jobs.Length * Machines];
        foreach (var (i, job) in shop.Jobs.Index())
        {
            Jobs[i] = new(scale.Ticks(job.Due), scale.Weight(job.TardinessWeight), scale.Weight(job.CompletionWeight));
            for (int j = 0; j < Machines; j++)
            {
                long processing = scale.Ticks(job.Times[j]);
                long stay = processing + scale.Ticks(job.Removal[j]);
                Steps[i * Machines + j] = new(i, j, scale.Ticks(job.Setup[j]), stay, processing);
            }
        }

        // The objectives are weighted means. Costs are the weighted sums, and the scales do the division.
        Objectives =
        [
            new("weighted mean tardiness (Z1)", Scale: (long)Unit * Jobs.Sum(job => job.TardinessWeight)),
            new("weighted mean completion (Z2)", Scale: (long)Unit * Jobs.Sum(job => job.CompletionWeight)),
        ];
    }

    private CrispTimes(OpenShop shop, CrispTimes same)
    {
        this.shop = shop;
        beta = same.beta;
        Unit = same.Unit;
        Steps = same.Steps;
        Jobs = same.Jobs;
        Objectives = same.Objectives;
    }

    /// <summary>The ticks in one unit of time.</summary>
    public double Unit { get; }

    public int Machines => shop.Machines;

    public Step[] Steps { get; }

    public CrispJob[] Jobs { get; }

    public IReadOnlyList<Objective> Objectives { get; }

    /// <summary>The times of a copy of this shop, which are worked out again only if its β differs.</summary>
    public CrispTimes For(OpenShop copy) => copy.Beta == beta ? new(copy, this) : new(copy);

    /// <summary>The weighted sums of tardiness and of completion times, given each job's completion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cost Cost(ReadOnlySpan<long> completions)
    {
        long tardiness = 0;
        long completion = 0;
        for (int i = 0; i < completions.Length; i++)
        {
            ref var job = ref Jobs[i];
            tardiness += job.TardinessWeight * Branchless.Max(completions[i] - job.Due, 0);
            completion += job.CompletionWeight * completions[i];
        }
        return new(tardiness, completion);
    }

    /// <summary>The schedule given by the start of each operation's processing.</summary>
    public Schedule Schedule(long[] starts)
    {
        Operation Timed(Step step, long start) =>
            new(step.Job + 1, step.Machine + 1, 1, start / Unit, (start + step.Processing) / Unit);
        var operations = Steps.Zip(starts, Timed);
        return new(shop, operations.OrderBy(operation => operation.Job).ThenBy(operation => operation.Start));
    }

    /// <summary>A job's d, w and v, scaled.</summary>
    public readonly record struct CrispJob(long Due, long TardinessWeight, long CompletionWeight);

    /// <summary>An operation. Its <c>Stay</c> is processing and removal, the time for which it holds its job.</summary>
    public readonly record struct Step(int Job, int Machine, long Setup, long Stay, long Processing)
    {
        /// <summary>The time for which it holds its machine.</summary>
        public long MachineTime => Setup + Stay;
    }
}
