using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// A partial active schedule of a job shop, grown by Giffler and Thompson's rule. With flow time from zero, no cost falls when an operation
/// ends later, so the active schedules hold the whole front.
/// </summary>
internal sealed unsafe class JobShopTree
{
    private readonly Routing routing;
    private readonly Step[] steps;
    private readonly int[] next,
        queueStarts,
        queueEnds,
        machineOrder;
    private readonly (int Machine, long End)[] conflicts;
    private readonly long[] jobReady,
        machineReady,
        ownEnds,
        waiting;
    private readonly (long Job, long Machine)[] before;
    private readonly Queued[] queues;

    public JobShopTree(Routing routing)
    {
        this.routing = routing;
        steps = [.. routing.Steps.Select(step => new Step { Machine = step.Machine, Time = step.Time })];
        for (int i = steps.Length - 2; i >= 0; i--)
            steps[i].Tail = steps[i].Time == 0 ? 0 : steps[i + 1].Tail + steps[i + 1].Time;
        (next, jobReady, machineReady, ownEnds) = (
            [.. routing.First],
            new long[routing.Jobs],
            new long[routing.Machines + 1],
            new long[routing.Jobs]
        );
        (before, Path, State) = (
            new (long, long)[routing.Operations],
            new int[routing.Operations],
            new long[routing.Jobs + routing.Machines + 1]
        );

        // Each machine's queue has a marker at either end, so that no loop over it tests for them.
        var loads = steps.CountBy(step => step.Machine).ToDictionary();
        (queueStarts, queueEnds, waiting) = (
            new int[routing.Machines],
            new int[routing.Machines],
            new long[routing.Operations + 1]
        );
        (queues, machineOrder, conflicts) = (
            new Queued[routing.Operations + 2 * routing.Machines],
            [.. Enumerable.Range(0, routing.Machines)],
            new (int, long)[routing.Operations + 1]
        );
        for (int machine = 0, at = 1; machine < routing.Machines; at += loads.GetValueOrDefault(machine++) + 2)
            queueStarts[machine] = at;
        Revisits = Enumerable
            .Range(0, routing.Jobs)
            .Any(job =>
                steps[routing.First[job]..(routing.Last(job) + 1)]
                    .CountBy(step => step.Machine)
                    .Any(visits => visits.Value > 1)
            );
    }

    /// <summary>The jobs placed so far, as an operation list.</summary>
    public int[] Path { get; }

    public int Depth { get; private set; }

    /// <summary>Each job's next step, which names the set of operations that are placed.</summary>
    public ReadOnlySpan<int> Progress => next;

    /// <summary>
    /// After <see cref="Bound"/>: all of the past that bears on the future. It has each job's and machine's next possible start and the makespan's bound;
    /// the first finished job's place holds the flow time of all the finished.
    /// </summary>
    public long[] State { get; }

    private bool Revisits { get; }

    public void Place(int job)
    {
        ref var step = ref steps[next[job]++];
        (before[Depth], Path[Depth++]) = ((jobReady[job], machineReady[step.Machine]), job);
        jobReady[job] = machineReady[step.Machine] =
            Branchless.Max(jobReady[job], machineReady[step.Machine]) + step.Time;
    }

    /// <summary>Takes back the last operation, and returns its job.</summary>
    public int Remove()
    {
        int job = Path[--Depth];
        (jobReady[job], machineReady[steps[--next[job]].Machine]) = before[Depth];
        return job;
    }

    /// <summary>Of the jobs that compete for the machine with the first possible end, the one that comes after this one by (start, number), or −1. A node is first asked for what follows −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Child(int after)
    {
        if (after < 0)
            conflicts[Depth] = FirstEnd();
        var (machine, firstEnd) = conflicts[Depth];
        if (machine < 0)
            return -1;
        long free = machineReady[machine],
            afterStart = after < 0 ? -1 : Math.Max(jobReady[after], free);
        var (best, earliest) = (-1, firstEnd);
        for (int job = 0; job < next.Length; job++)
        {
            if (
                steps[next[job]].Machine == machine
                && Branchless.Max(jobReady[job], free) is var start
                && start < earliest
                && (start > afterStart || (start == afterStart && job > after))
            )
            {
                (best, earliest) = (job, start);
            }
        }
        return best;
    }

    /// <summary>
    /// Costs that no completion can beat; at a leaf they are exact. Each job runs as if alone, and then each machine serves its queue as if it could interrupt:
    /// shortest remaining time first bounds the flow time (Schrage, 1968). It stops early once the <paramref name="front"/> is as good.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cost Bound(Cost[] front)
    {
        fixed (Step* steps = this.steps)
        fixed (Queued* queues = this.queues)
        fixed (
            long* free = machineReady,
                state = State,
                waiting = this.waiting,
                ownEnds = this.ownEnds
        )
        fixed (int* queueEnds = this.queueEnds)
        {
            int jobs = next.Length,
                finished = -1;
            long makespan = 0,
                alone = 0,
                past = 0;
            queueStarts.AsSpan().CopyTo(this.queueEnds);
            for (int job = 0; job < jobs; job++)
            {
                var step = steps + next[job];
                long time = jobReady[job];
                state[job] = step->Time > 0 ? Branchless.Max(time, free[step->Machine]) : 0;
                if (step->Time == 0)
                    (past, finished) = (past + time, finished < 0 ? job : finished);
                for (; step->Time > 0; time += step++->Time)
                {
                    time = Branchless.Max(time, free[step->Machine]);
                    var slot = queues + queueEnds[step->Machine]++;
                    for (; slot[-1].Head > time; slot--)
                        *slot = slot[-1];
                    *slot = new()
                    {
                        Head = time,
                        Tail = step->Tail,
                        Time = step->Time,
                        Job = job,
                    };
                }
                (ownEnds[job], makespan, alone) = (time, Branchless.Max(makespan, time), alone + time);
            }
            if (finished >= 0)
                state[finished] = past;

            long flow = alone;
            for (int turn = 0; turn < machineOrder.Length; turn++)
            {
                int machine = machineOrder[turn];
                Queued* first = queues + queueStarts[machine],
                    end = queues + queueEnds[machine];
                long work = 0,
                    shortestTail = long.MaxValue / 2,
                    delay = 0;
                state[jobs + machine] = first < end ? first->Head : 0;
                for (var op = end - 1; op >= first; op--)
                {
                    (work, shortestTail, delay) = (
                        work + op->Time,
                        Branchless.Min(shortestTail, op->Tail),
                        delay + op->Tail - ownEnds[op->Job]
                    );
                    makespan = Branchless.Max(makespan, op->Head + work + shortestTail);
                }
                // A job that returns to a machine would be counted twice.
                if (!Revisits && first < end)
                    flow = Branchless.Max(flow, alone + delay + SumOfEnds(first, end, waiting));
                if (!Covers(front, new(makespan, flow)))
                    continue;
                // The machine that cut this branch is likely to cut the next.
                if (turn > 0)
                    (machineOrder[turn - 1], machineOrder[turn]) = (machine, machineOrder[turn - 1]);
                break;
            }
            return new(State[^1] = makespan, flow);
        }
    }

    /// <summary>The front is in the order of its makespans.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Covers(Cost[] front, Cost bound)
    {
        int after = 0;
        for (int left = front.Length; left > 0; left >>= 1)
            after += (left + 1 >> 1) & -(front[after + (left - 1 >> 1)].First <= bound.First ? 1 : 0);
        return after > 0 && front[after - 1].Second <= bound.Second;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Machine, long End) FirstEnd()
    {
        var (machine, firstEnd) = (-1L, long.MaxValue / 2);
        for (int job = 0; job < next.Length; job++)
        {
            ref var step = ref steps[next[job]];
            long lead = Branchless.Max(jobReady[job], machineReady[step.Machine]) + step.Time - firstEnd,
                sooner = (lead & -(long)step.Time) >> 63;
            (machine, firstEnd) = (machine + ((step.Machine - machine) & sooner), firstEnd + (lead & sooner));
        }
        return ((int)machine, firstEnd);
    }

    /// <summary><paramref name="left"/> holds the remaining times of those that have arrived, longest first, after a marker.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long SumOfEnds(Queued* op, Queued* end, long* left)
    {
        long now = 0,
            sum = 0;
        long* shortest = left;
        for (*left = long.MaxValue / 2; op < end; op++)
        {
            for (; now + *shortest <= op->Head; shortest--)
                sum += now += *shortest;
            if (shortest > left)
                *shortest -= op->Head - now;
            now = op->Head;
            long* slot = ++shortest;
            for (; slot[-1] < op->Time; slot--)
                *slot = slot[-1];
            *slot = op->Time;
        }
        for (; shortest > left; shortest--)
            sum += now += *shortest;
        return sum;
    }

    /// <summary><c>Tail</c> is the job's work after this step.</summary>
    private struct Step
    {
        public int Machine,
            Time;
        public long Tail;
    }

    private struct Queued
    {
        public long Head,
            Tail;
        public int Time,
            Job;
    }
}
