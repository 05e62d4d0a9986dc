using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// Lower bounds for a partial schedule of a job shop, by relaxing it to one machine at a time. First each job runs as
/// if it were alone, which gives every open operation a head (its earliest start) and a tail (its job's work after it).
/// Then each machine serves its queue as if it could interrupt an operation.
/// <para>
/// Invariant: each queue is in the order of its heads, and follows a sentinel whose head is 0.
/// </para>
/// </summary>
internal sealed unsafe class JobShopBound
{
    /// <summary>Later than any time, and safe to add to or to subtract.</summary>
    public const long Infinity = long.MaxValue / 2;

    private readonly Step[] steps;
    private readonly bool hasRevisits;
    private readonly Queued[] queues;
    private readonly int[] queueStarts;
    private readonly int[] queueEnds;
    private readonly int[] machineOrder;
    private readonly long[] completionsAlone;
    private readonly long[] remainingTimes;

    public JobShopBound(Routing routing)
    {
        steps = new Step[routing.Steps.Length];
        long tail = 0;
        for (int step = steps.Length - 1; step >= 0; step--)
        {
            var (machine, time) = routing.Steps[step];
            if (time == 0)
                tail = 0;
            steps[step] = new Step(machine, time, tail);
            tail += time;
        }

        var routes = Enumerable.Range(0, routing.Jobs).Select(routing.StepsOf);
        hasRevisits = routes.Any(route => route.DistinctBy(step => step.Machine).Count() < route.Count);
        queues = new Queued[routing.Operations + routing.Machines];
        queueStarts = routing.MachineOffsets();
        queueEnds = new int[routing.Machines];
        machineOrder = [.. Enumerable.Range(0, routing.Machines)];
        completionsAlone = new long[routing.Jobs];
        remainingTimes = new long[routing.Operations + 1];
        State = new long[StateLength(routing)];
    }

    /// <summary>
    /// All of the past that bears on the future, after a bound that the front does not cover. It holds each job's next
    /// possible start, then each machine's, then the bound on the makespan. The place of the first finished job holds
    /// the flow time of all the finished jobs. In every place, less is better.
    /// </summary>
    public long[] State { get; }

    public static int StateLength(Routing routing) => routing.Jobs + routing.Machines + 1;

    /// <summary>Whether a front, in the order of its makespans, has a point that is as good as the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Covers(Cost[] front, Cost bound)
    {
        // A binary search without branches counts the points whose makespan is no longer than the bound's.
        int count = 0;
        for (int left = front.Length; left > 0; left >>= 1)
        {
            int half = (left + 1) >> 1;
            int noLongerMask = -(front[count + half - 1].First <= bound.First ? 1 : 0);
            count += half & noLongerMask;
        }
        return count > 0 && front[count - 1].Second <= bound.Second;
    }

    /// <summary>
    /// A cost that no completion of the partial schedule can beat, which is exact at a leaf. It stops raising the bound
    /// once the front covers it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cost Compute(int[] nextStep, long[] jobReady, long[] machineReady, Cost[] front)
    {
        var (makespan, flowAlone) = RunJobsAlone(nextStep, jobReady, machineReady);
        long flow = flowAlone;
        fixed (Queued* queues = this.queues)
        fixed (long* completionsAlone = this.completionsAlone)
        fixed (long* remainingTimes = this.remainingTimes)
        {
            for (int turn = 0; turn < machineOrder.Length; turn++)
            {
                int machine = machineOrder[turn];
                Queued* first = queues + queueStarts[machine];
                Queued* end = queues + queueEnds[machine];
                State[nextStep.Length + machine] = first < end ? first->Head : 0;

                long work = 0;
                long shortestTail = Infinity;
                long sumOfEndsAlone = 0;
                for (Queued* operation = end - 1; operation >= first; operation--)
                {
                    // This operation and those after it start no sooner than its head, and one of them ends last.
                    work += operation->Time;
                    shortestTail = Branchless.Min(shortestTail, operation->Tail);
                    makespan = Branchless.Max(makespan, operation->Head + work + shortestTail);
                    sumOfEndsAlone += completionsAlone[operation->Job] - operation->Tail;
                }

                // The delay of a job that returns to a machine would be counted twice.
                if (!hasRevisits && first < end)
                {
                    long delay = SumOfEndsBySrpt(first, end, remainingTimes) - sumOfEndsAlone;
                    flow = Branchless.Max(flow, flowAlone + delay);
                }

                if (Covers(front, new Cost(makespan, flow)))
                {
                    // The machine that cut this branch is likely to cut the next, so it is tried sooner.
                    if (turn > 0)
                        (machineOrder[turn - 1], machineOrder[turn]) = (machineOrder[turn], machineOrder[turn - 1]);
                    break;
                }
            }
        }
        State[^1] = makespan;
        return new Cost(makespan, flow);
    }

    /// <summary>
    /// The least sum of a queue's ends when operations may be interrupted. The machine always serves the shortest
    /// remaining processing time (SRPT; Schrage, 1968).
    /// </summary>
    /// <param name="first">The queue's first operation.</param>
    /// <param name="end">The place after its last.</param>
    /// <param name="stack">Holds a sentinel and then the remaining times, with the shortest on top.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long SumOfEndsBySrpt(Queued* first, Queued* end, long* stack)
    {
        long now = 0;
        long sum = 0;
        long* shortest = stack;
        *stack = Infinity;
        for (Queued* arrival = first; arrival < end; arrival++)
        {
            while (now + *shortest <= arrival->Head)
            {
                now += *shortest;
                sum += now;
                shortest--;
            }
            if (shortest > stack)
                *shortest -= arrival->Head - now;
            now = arrival->Head;

            shortest++;
            long* place = shortest;
            while (place[-1] < arrival->Time)
            {
                *place = place[-1];
                place--;
            }
            *place = arrival->Time;
        }

        while (shortest > stack)
        {
            now += *shortest;
            sum += now;
            shortest--;
        }
        return sum;
    }

    /// <summary>Inserts an operation by its head into a queue whose first free place is given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Enqueue(Queued* place, Step* step, long head, int job)
    {
        while (place[-1].Head > head)
        {
            *place = place[-1];
            place--;
        }
        *place = new Queued(head, step->Tail, step->Time, job);
    }

    /// <summary>
    /// Runs each job as if it were alone, and returns the cost. It fills the queues and the jobs' part of the state.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cost RunJobsAlone(int[] nextStep, long[] jobReady, long[] machineReady)
    {
        long makespan = 0;
        long flow = 0;
        long finishedFlow = 0;
        int firstFinished = -1;
        queueStarts.AsSpan().CopyTo(queueEnds);
        fixed (Step* steps = this.steps)
        fixed (Queued* queues = this.queues)
        fixed (int* queueEnds = this.queueEnds)
        fixed (long* machineFree = machineReady)
        {
            for (int job = 0; job < nextStep.Length; job++)
            {
                Step* step = steps + nextStep[job];
                long time = jobReady[job];
                if (step->Time > 0)
                {
                    State[job] = Branchless.Max(time, machineFree[step->Machine]);
                }
                else
                {
                    State[job] = 0;
                    finishedFlow += time;
                    if (firstFinished < 0)
                        firstFinished = job;
                }

                for (; step->Time > 0; step++)
                {
                    int machine = step->Machine;
                    long head = Branchless.Max(time, machineFree[machine]);
                    Queued* free = queues + queueEnds[machine];
                    queueEnds[machine]++;
                    Enqueue(free, step, head, job);
                    time = head + step->Time;
                }
                completionsAlone[job] = time;
                makespan = Branchless.Max(makespan, time);
                flow += time;
            }
        }
        if (firstFinished >= 0)
            State[firstFinished] = finishedFlow;
        return new Cost(makespan, flow);
    }

    private readonly record struct Step(int Machine, int Time, long Tail);

    private readonly record struct Queued(long Head, long Tail, int Time, int Job);
}
