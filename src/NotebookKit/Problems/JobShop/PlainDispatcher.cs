namespace NotebookKit;

/// <summary>The preference-list decoders as they are defined, one job at a time. It is the fallback and the twin of <see cref="VectorDispatcher"/>.</summary>
internal sealed class PlainDispatcher(Routing routing)
{
    private readonly long[] starts = new long[routing.Steps.Length],
        jobReady = new long[routing.Jobs],
        machineReady = new long[routing.Machines];
    private readonly int[] next = new int[routing.Jobs];
    private readonly Routing.Step[] steps = routing.Steps;

    /// <summary>The start of each step, or null after a deadlock.</summary>
    public long[]? Starts(ReadOnlySpan<int> ranks, JobShopDecoder decoder)
    {
        routing.First.CopyTo(next, 0);
        Array.Clear(jobReady);
        Array.Clear(machineReady);
        for (int left = routing.Operations; left > 0; left--)
        {
            int job =
                decoder == JobShopDecoder.Strict ? Obeying(ranks) : Preferred(ranks, decoder == JobShopDecoder.Active);
            if (job < 0)
                return null;
            var (machine, time) = steps[next[job]];
            long start = starts[next[job]] = Earliest(job);
            jobReady[job] = machineReady[machine] = start + time;
            next[job]++;
        }
        return starts;
    }

    private long Earliest(int job) => Math.Max(jobReady[job], machineReady[steps[next[job]].Machine]);

    private int Preferred(ReadOnlySpan<int> ranks, bool active)
    {
        // An active schedule looks at what can start before the first possible end, a nondelay one at what can start first.
        long limit = long.MaxValue;
        int machine = -1,
            best = -1;
        for (int job = 0; job < next.Length; job++)
        {
            var step = steps[next[job]];
            if (step.Time > 0 && Earliest(job) + (active ? step.Time : 1) is var time && time < limit)
                (limit, machine) = (time, step.Machine);
        }
        var list = ranks.Slice(machine * next.Length, next.Length);
        for (int job = 0; job < next.Length; job++)
        {
            if (steps[next[job]].Machine == machine && Earliest(job) < limit && (best < 0 || list[job] < list[best]))
                best = job;
        }
        return best;
    }

    /// <summary>A job whose next machine owes nothing to a job ahead of it on the list, or −1.</summary>
    private int Obeying(ReadOnlySpan<int> ranks)
    {
        for (int job = 0; job < next.Length; job++)
        {
            var (machine, time) = steps[next[job]];
            bool free = time > 0;
            for (int other = 0; other < next.Length && free; other++)
            {
                if (ranks[machine * next.Length + other] >= ranks[machine * next.Length + job])
                    continue;
                for (int step = next[other]; steps[step].Time > 0; step++)
                    free &= steps[step].Machine != machine;
            }
            if (free)
                return job;
        }
        return -1;
    }
}
