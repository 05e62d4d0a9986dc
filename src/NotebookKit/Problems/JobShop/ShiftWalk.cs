using System.Numerics;
using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// Shifts part or all of a job along the operation list, or exchanges two jobs, and then puts each operation in the first gap of its machine that fits it.
/// That crosses in one move what would take swaps a long climb.
/// </summary>
internal sealed unsafe class ShiftWalk : Walk
{
    private readonly Routing routing;
    private readonly int[] current,
        next,
        places,
        steps,
        slotStarts,
        slotEnds;
    private readonly long[] starts,
        ready;
    private readonly (long Start, long End)[] slots;
    private Cost cost;

    public ShiftWalk(Routing routing)
    {
        this.routing = routing;
        int count = routing.Operations;
        (current, next, places, starts) = (new int[count], new int[count], new int[count + 1], new long[count]);
        (steps, ready, slotStarts, slotEnds) = (
            new int[routing.Jobs],
            new long[routing.Jobs],
            new int[routing.Machines],
            new int[routing.Machines]
        );
        // Each machine's busy times, in order, follow an empty one at time 0.
        var loads = routing.Steps.CountBy(step => step.Machine).ToDictionary();
        for (int machine = 0, at = 1; machine < routing.Machines; at += loads.GetValueOrDefault(machine++) + 1)
            slotStarts[machine] = at;
        slots = new (long, long)[count + routing.Machines];
    }

    /// <summary>In the order of their starts, the plain decoder gives the same schedule.</summary>
    public override ReadOnlySpan<int> Genes
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            for (int i = 0; i < next.Length; i++)
            {
                var (job, start, place) = (next[i], starts[i], i);
                for (; place > 0 && starts[place - 1] > start; place--)
                    (next[place], starts[place]) = (next[place - 1], starts[place - 1]);
                (next[place], starts[place]) = (job, start);
            }
            return next;
        }
    }

    public override double Unit(ReadOnlySpan<double> rises, int genes) => 2.5 * base.Unit(rises, genes);

    public override Cost Start(ReadOnlySpan<int> genes)
    {
        genes.CopyTo(next);
        Fill();
        Accept();
        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Propose(RandomStream random, double weight)
    {
        int length = next.Length,
            at = random.Next(length),
            job = current[at],
            count = 0;
        int reach =
            1
            + random.Next(
                Math.Min(length, 2 * routing.Machines << random.Next(1 + BitOperations.Log2((uint)routing.Jobs / 2)))
            );
        int shift = random.Chance(0.5) ? reach : -reach,
            other = current[Math.Clamp(at + shift, 0, length - 1)];
        current.AsSpan().CopyTo(next);
        if (
            random.Chance(0.125)
            && other != job
            && routing.Last(job) - routing.First[job] == routing.Last(other) - routing.First[other]
        )
        {
            foreach (ref int gene in next.AsSpan())
            {
                gene =
                    gene == job ? other
                    : gene == other ? job
                    : gene;
            }

            return Fill();
        }
        var (from, to) = (random.Chance(0.5) ? 0 : at, random.Chance(0.5) ? length - 1 : at);
        for (int i = from; i <= to; i++)
            (places[count], count) = (i, count + (current[i] == job ? 1 : 0));
        for (int i = 0; i < count; i++)
        {
            int place = places[shift > 0 ? count - 1 - i : i];
            PermutationSpace.Insert(
                next,
                place,
                Math.Clamp(place + shift, shift > 0 ? 0 : i, shift > 0 ? length - 1 - i : length - 1)
            );
        }
        return Fill();
    }

    public override Cost Evaluate() => cost;

    public override void Accept() => Genes.CopyTo(current);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cost Fill()
    {
        routing.First.AsSpan().CopyTo(this.steps);
        slotStarts.AsSpan().CopyTo(slotEnds);
        this.ready.AsSpan().Clear();
        fixed (Routing.Step* route = routing.Steps)
        fixed ((long Start, long End)* slots = this.slots)
        fixed (
            int* steps = this.steps,
                ends = slotEnds,
                genes = next
        )
        fixed (
            long* ready = this.ready,
                starts = this.starts
        )
        {
            for (int i = 0; i < next.Length; i++)
            {
                int job = genes[i];
                var (machine, time) = route[steps[job]++];
                (long Start, long End)* end = slots + ends[machine]++,
                    gap = end;
                long earliest = ready[job];
                // The list is nearly in order, so only the last few gaps can lie late enough.
                for (var slot = end - 1; slot->Start >= earliest + time; slot--)
                    gap = slot->Start - slot[-1].End >= time ? slot : gap;
                for (; end > gap; end--)
                    *end = end[-1];
                *gap = (starts[i] = Branchless.Max(earliest, gap[-1].End), ready[job] = starts[i] + time);
            }
        }
        long makespan = 0,
            flow = 0;
        foreach (long end in ready)
            (makespan, flow) = (Branchless.Max(makespan, end), flow + end);
        return cost = new(makespan, flow);
    }
}
