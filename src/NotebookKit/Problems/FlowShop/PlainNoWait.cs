namespace NotebookKit;

/// <summary>The no-wait decoder as it is defined, one machine at a time. It is the fallback and the twin of <see cref="VectorNoWait"/>.</summary>
internal sealed class PlainNoWait(StationOffsets offsets, MachineChoice choice)
{
    private readonly long[][] free = [.. offsets.Machines.Select(count => new long[count])];
    private readonly long[] starts = new long[offsets.Holds.Length];
    private readonly int[] chosen = new int[offsets.Holds.Length * offsets.Machines.Length];

    /// <summary>The order may hold only some of the jobs.</summary>
    public Cost Evaluate(ReadOnlySpan<int> order)
    {
        foreach (long[] station in free)
            station.AsSpan().Clear();
        long makespan = 0,
            tardiness = 0;
        foreach (int job in order)
        {
            var holds = offsets.Holds[job];
            long start = 0;
            for (int station = 0; station < holds.Length; station++)
            {
                if (holds[station].To > holds[station].From)
                    start = Math.Max(start, free[station][Earliest(free[station])] - holds[station].From);
            }
            for (int station = 0; station < holds.Length; station++)
            {
                if (holds[station].To == holds[station].From)
                    continue;
                int machine =
                    choice == MachineChoice.EarliestFree
                        ? Earliest(free[station])
                        : Latest(free[station], start + holds[station].From);
                free[station][chosen[job * holds.Length + station] = machine] = start + holds[station].To;
            }
            long end = (starts[job] = start) + offsets.Totals[job].Length;
            (makespan, tardiness) = (Math.Max(makespan, end), tardiness + Math.Max(0, end - offsets.Totals[job].Due));
        }
        return new(makespan, tardiness);
    }

    public Schedule Decode(ReadOnlySpan<int> order)
    {
        Evaluate(order);
        return offsets.Schedule(starts, (job, stage) => chosen[job * free.Length + stage]);
    }

    private static int Earliest(long[] free)
    {
        int best = 0;
        for (int machine = 1; machine < free.Length; machine++)
            best = free[machine] < free[best] ? machine : best;
        return best;
    }

    private static int Latest(long[] free, long arrival)
    {
        int best = -1;
        for (int machine = 0; machine < free.Length; machine++)
            best = free[machine] <= arrival && (best < 0 || free[machine] > free[best]) ? machine : best;
        return best;
    }
}
