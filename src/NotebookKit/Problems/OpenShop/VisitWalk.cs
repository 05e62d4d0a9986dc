using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Changes the order of two operations that share a job or a machine, since no other change of the list has an effect.</summary>
internal sealed class VisitWalk(VisitOrders space, CrispTimes times) : PlainWalk(space)
{
    // Filling gaps smooths a small shop's rugged landscape. In a larger one it costs more time than it saves.
    private const int MostToFill = 40;

    private readonly CrispTimes.Step[] steps = times.Steps;
    private readonly int jobs = times.Jobs.Length,
        machines = times.Machines;
    private readonly long[] starts = new long[times.Steps.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(Span<int> genes, RandomStream random)
    {
        for (int moves = random.Chance(genes.Length <= MostToFill ? 0.5 : 0.2) ? 2 : 1; moves > 0; moves--)
        {
            int from = random.Next(genes.Length),
                job = steps[genes[from]].Job,
                machine = steps[genes[from]].Machine;
            var (otherJob, otherMachine) = random.Chance(0.5)
                ? (job, (machine + 1 + random.Next(machines - 1)) % machines)
                : ((job + 1 + random.Next(jobs - 1)) % jobs, machine);
            int to = genes.IndexOf(otherJob * machines + otherMachine);
            if (random.Chance(0.25))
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
        if (genes.Length <= MostToFill)
            FillGaps(genes);
    }

    private void ExchangeJobs(Span<int> genes, int job, int other)
    {
        foreach (ref int op in genes)
        {
            op +=
                steps[op].Job == job ? (other - job) * machines
                : steps[op].Job == other ? (job - other) * machines
                : 0;
        }
    }

    /// <summary>For each job that has both visits still to make.</summary>
    private void ExchangeMachines(Span<int> rest, int machine, int other)
    {
        for (int job = 0; job < jobs; job++)
        {
            if (
                (rest.IndexOf(job * machines + machine), rest.IndexOf(job * machines + other)) is
                (>= 0 and var a, >= 0 and var b)
            )
            {
                (rest[a], rest[b]) = (rest[b], rest[a]);
            }
        }
    }

    /// <summary>Gives each operation the first gap that fits it, and puts the list in the order of the starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillGaps(Span<int> genes)
    {
        starts.AsSpan().Fill(long.MaxValue / 2);
        for (int i = 0; i < genes.Length; i++)
        {
            var (moved, own, place) = (genes[i], steps[genes[i]], i);
            long start = own.Setup;
            for (long before = -1; before != start; )
            {
                before = start;
                for (int op = own.Job * machines, end = op + machines; op < end; op++)
                {
                    start = Branchless.Max(
                        start,
                        (starts[op] + steps[op].Stay) & (starts[op] - start - own.Stay) >> 63
                    );
                }

                for (int op = own.Machine; op < steps.Length; op += machines)
                {
                    start = Branchless.Max(
                        start,
                        (starts[op] + steps[op].Stay + own.Setup)
                            & (starts[op] - steps[op].Setup - start - own.Stay) >> 63
                    );
                }
            }
            for (starts[moved] = start; place > 0 && starts[genes[place - 1]] > start; place--)
                genes[place] = genes[place - 1];
            genes[place] = moved;
        }
    }
}
