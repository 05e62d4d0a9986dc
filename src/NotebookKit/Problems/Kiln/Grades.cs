using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Satisfaction as whole numbers, from 0 to <see cref="Full"/>, so that equal grades tie exactly.</summary>
internal sealed class Grades
{
    private readonly Window[] windows;
    private readonly long[] completions;

    public Grades(Kiln kiln)
    {
        int count = kiln.Jobs.Count,
            slotsPerDay = kiln.Completion switch
            {
                Completion.WholeDay => 1,
                Completion.Fractional => kiln.CarsPerFiring,
                _ => 2,
            };
        long day = (long)
            Decimals.Lcm([
                slotsPerDay,
                (long)Decimals.Scale(kiln.Jobs.SelectMany(job => new[] { job.DueLower, job.DueUpper })),
            ]);
        long early =
            day
            * kiln.DueShape switch
            {
                DueShape.Deadline => 1_000_000,
                DueShape.Triangular => 0,
                _ => kiln.Plateau,
            };
        completions =
        [
            .. Enumerable
                .Range(0, count)
                .Select(position =>
                    ((kiln.Completion == Completion.WholeDay ? position / kiln.CarsPerFiring : position) + 1)
                    * (day / slotsPerDay)
                ),
        ];

        // A crisp due date is a window of one tick. If the widths have no small common multiple, grades are rounded at about 1e-10 or finer.
        var bounds = kiln
            .Jobs.Select(job => (Lower: Decimals.Whole(job.DueLower, day), Upper: Decimals.Whole(job.DueUpper, day)))
            .Select(job => (job.Lower, Width: Math.Max(1, job.Upper - job.Lower)))
            .ToArray();
        Full = (long)Math.Min(Decimals.Lcm(bounds.Select(job => job.Width)), (1L << 51) / count);
        windows =
        [
            .. bounds.Select(job => new Window(job.Lower - early, job.Lower, job.Width, (double)Full / job.Width)),
        ];
        Objectives =
        [
            new("lowest satisfaction", Sense.Maximise, Full),
            new("mean satisfaction", Sense.Maximise, Full * count),
        ];
    }

    public long Full { get; }

    public IReadOnlyList<Objective> Objectives { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Of(int job, int position)
    {
        ref var window = ref windows[job];
        long completion = completions[position],
            miss = Branchless.Max(Branchless.Max(completion - window.To, window.From - completion), 0);
        return double.ConvertToIntegerNative<long>(Branchless.Max(window.Width - miss, 0) * window.Slope + 0.5);
    }

    /// <summary>Full satisfaction runs from <c>From</c> to <c>To</c>, and falls to 0 over <c>Width</c> on each side.</summary>
    private readonly record struct Window(long From, long To, long Width, double Slope);
}
