namespace NotebookKit;

/// <summary>
/// The preference-list decoders as they are defined, one job at a time. It is the slow twin of
/// <see cref="VectorDispatcher"/>, and serves where that does not fit.
/// </summary>
internal sealed class PlainDispatcher(Routing routing)
{
    private const int None = -1;

    private readonly Routing.Step[] steps = routing.Steps;
    private readonly int[] nextStep = new int[routing.Jobs];
    private readonly long[] jobReady = new long[routing.Jobs];
    private readonly long[] machineReady = new long[routing.Machines];
    private readonly long[] starts = new long[routing.Steps.Length];

    private int Jobs => nextStep.Length;

    /// <summary>The start of each step, or null after a deadlock. The next call overwrites it.</summary>
    /// <param name="ranks">For each machine in turn, every job's place on its list.</param>
    /// <param name="decoder">The rule that chooses the next job.</param>
    public long[]? Starts(ReadOnlySpan<int> ranks, JobShopDecoder decoder)
    {
        routing.First.CopyTo(nextStep, 0);
        Array.Clear(jobReady);
        Array.Clear(machineReady);
        bool active = decoder == JobShopDecoder.Active;
        for (int left = routing.Operations; left > 0; left--)
        {
            int job = decoder == JobShopDecoder.Strict ? FirstInTurn(ranks) : PreferredInConflictSet(ranks, active);
            if (job == None)
                return null;
            Place(job);
        }
        return starts;
    }

    private void Place(int job)
    {
        int step = nextStep[job];
        var (machine, time) = steps[step];
        long start = EarliestStart(job);
        starts[step] = start;
        jobReady[job] = start + time;
        machineReady[machine] = start + time;
        nextStep[job]++;
    }

    private long EarliestStart(int job) => Math.Max(jobReady[job], machineReady[steps[nextStep[job]].Machine]);

    /// <summary>
    /// The conflict set is the jobs that can start on one machine before a cutoff. For an active schedule the cutoff is
    /// the earliest possible end, and for a nondelay schedule it is just after the earliest possible start.
    /// </summary>
    private int PreferredInConflictSet(ReadOnlySpan<int> ranks, bool active)
    {
        long cutoff = long.MaxValue;
        int machine = None;
        for (int job = 0; job < Jobs; job++)
        {
            var step = steps[nextStep[job]];
            if (step.Time == 0)
                continue;
            long time = EarliestStart(job) + (active ? step.Time : 1);
            if (time < cutoff)
            {
                cutoff = time;
                machine = step.Machine;
            }
        }

        var rankOf = ranks.Slice(machine * Jobs, Jobs);
        int preferred = None;
        for (int job = 0; job < Jobs; job++)
        {
            if (steps[nextStep[job]].Machine != machine || EarliestStart(job) >= cutoff)
                continue;
            if (preferred == None || rankOf[job] < rankOf[preferred])
                preferred = job;
        }
        return preferred;
    }

    /// <summary>The first job whose next machine owes no work to a job ahead of it on that machine's list.</summary>
    private int FirstInTurn(ReadOnlySpan<int> ranks)
    {
        for (int job = 0; job < Jobs; job++)
        {
            var (machine, time) = steps[nextStep[job]];
            if (time > 0 && IsInTurn(job, machine, ranks.Slice(machine * Jobs, Jobs)))
                return job;
        }
        return None;
    }

    private bool IsInTurn(int job, int machine, ReadOnlySpan<int> rankOf)
    {
        for (int other = 0; other < Jobs; other++)
        {
            if (rankOf[other] < rankOf[job] && StillNeeds(other, machine))
                return false;
        }
        return true;
    }

    private bool StillNeeds(int job, int machine)
    {
        for (int step = nextStep[job]; steps[step].Time > 0; step++)
        {
            if (steps[step].Machine == machine)
                return true;
        }
        return false;
    }
}
