using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// The walk that <see cref="Auto"/> takes through an open shop's lists. It changes the order of two operations that
/// share a job or a machine, since no other change of the list has an effect.
/// </summary>
internal sealed class VisitWalk(VisitOrders space, CrispTimes times) : PlainWalk(space)
{
    // Filling gaps smooths a small shop's rugged landscape. In a larger one it costs more time than it saves.
    private const int MostOperationsToFill = 40;

    private const double SecondChangeChanceIfSmall = 0.5;
    private const double SecondChangeChanceIfLarge = 0.2;

    // The chance that a change exchanges the pair's whole jobs or machines, rather than the pair alone.
    private const double WholeExchangeChance = 0.25;

    // The start of an operation that is not yet timed. It is too late to block any, and safe to add to.
    private const long Untimed = long.MaxValue / 2;

    private readonly CrispTimes.Step[] steps = times.Steps;
    private readonly int jobs = times.Jobs.Length;
    private readonly int machines = times.Machines;
    private readonly long[] starts = new long[times.Steps.Length];

    /// <summary>Scratch: where each job first visits one of two machines.</summary>
    private readonly int[] firstVisit = new int[times.Jobs.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(Span<int> genes, RandomStream random)
    {
        bool isSmall = genes.Length <= MostOperationsToFill;
        bool changesTwice = random.Chance(isSmall ? SecondChangeChanceIfSmall : SecondChangeChanceIfLarge);
        Change(genes, random);
        if (changesTwice)
            Change(genes, random);
        if (isSmall)
            FillGaps(genes);
    }

    /// <summary>A random number below the count other than this one, if there is another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Another(int number, int count, RandomStream random) =>
        (number + 1 + random.Next(count - 1)) % count;

    /// <summary>All bits if one time is before another, and none otherwise. Masking with it spares a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long MaskIfBefore(long time, long other) => (time - other) >> 63;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Change(Span<int> genes, RandomStream random)
    {
        int from = random.Next(genes.Length);
        int job = steps[genes[from]].Job;
        int machine = steps[genes[from]].Machine;
        int otherJob = job;
        int otherMachine = machine;
        if (random.Chance(0.5))
            otherMachine = Another(machine, machines, random);
        else
            otherJob = Another(job, jobs, random);
        int to = genes.IndexOf(otherJob * machines + otherMachine);

        if (random.Chance(WholeExchangeChance))
        {
            if (otherJob != job)
                ExchangeJobs(genes, job, otherJob);
            else
                ExchangeMachines(genes[Math.Min(from, to)..], machine, otherMachine);
        }
        else if (random.Chance(0.5))
        {
            (genes[from], genes[to]) = (genes[to], genes[from]);
        }
        else
        {
            PermutationSpace.Insert(genes, from, to);
        }
    }

    /// <summary>Gives each of two jobs the other's place on every machine.</summary>
    private void ExchangeJobs(Span<int> genes, int job, int other)
    {
        int offset = (other - job) * machines;
        foreach (ref int op in genes)
        {
            if (steps[op].Job == job)
                op += offset;
            else if (steps[op].Job == other)
                op -= offset;
        }
    }

    /// <summary>Exchanges the visits to two machines of each job that has both in the rest of the list.</summary>
    private void ExchangeMachines(Span<int> rest, int machine, int other)
    {
        firstVisit.AsSpan().Fill(-1);
        for (int place = 0; place < rest.Length; place++)
        {
            ref var step = ref steps[rest[place]];
            if (step.Machine != machine && step.Machine != other)
                continue;
            int first = firstVisit[step.Job];
            if (first < 0)
                firstVisit[step.Job] = place;
            else
                (rest[first], rest[place]) = (rest[place], rest[first]);
        }
    }

    /// <summary>
    /// Gives each operation in turn the first gap that fits it. The genes before the current one are always timed, free
    /// of overlaps, and sorted by their starts, so the list ends in the order of the schedule that was built.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillGaps(Span<int> genes)
    {
        starts.AsSpan().Fill(Untimed);
        for (int timed = 0; timed < genes.Length; timed++)
        {
            int op = genes[timed];
            long start = FirstGap(steps[op]);
            starts[op] = start;

            int place = timed;
            for (; place > 0 && starts[genes[place - 1]] > start; place--)
                genes[place] = genes[place - 1];
            genes[place] = op;
        }
    }

    /// <summary>
    /// The earliest start at which an operation overlaps no timed one of its job or its machine. The start is pushed
    /// past each operation that it cannot go before, until a whole pass leaves it where it is.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long FirstGap(CrispTimes.Step step)
    {
        int firstOfJob = step.Job * machines;
        int endOfJob = firstOfJob + machines;
        long start = step.Setup;
        long startBeforePass;
        do
        {
            startBeforePass = start;
            for (int other = firstOfJob; other < endOfJob; other++)
            {
                long jobFree = starts[other] + steps[other].Stay;
                long blocks = MaskIfBefore(starts[other], start + step.Stay);
                start = Branchless.Max(start, jobFree & blocks);
            }
            for (int other = step.Machine; other < steps.Length; other += machines)
            {
                long machineSetUp = starts[other] + steps[other].Stay + step.Setup;
                long blocks = MaskIfBefore(starts[other] - steps[other].Setup, start + step.Stay);
                start = Branchless.Max(start, machineSetUp & blocks);
            }
        } while (start != startBeforePass);
        return start;
    }
}
