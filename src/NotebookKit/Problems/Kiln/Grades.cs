using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// The satisfaction of the paper's equation 1 as whole numbers, from 0 to <see cref="Full"/>, so that equal grades tie
/// exactly. Time is counted in ticks, which are short enough to make every completion and due date whole.
/// </summary>
internal sealed class Grades
{
    /// <summary>A deadline satisfies fully for this many days before it, which reaches back past time 0.</summary>
    private const int EndlessPlateau = 1_000_000;

    /// <summary>The sum of all grades never passes this, so that it is exact as a double.</summary>
    private const long LargestSum = 1L << 51;

    private readonly Window[] windowOfJob;
    private readonly long[] completionAtPosition;

    public Grades(Kiln kiln)
    {
        int jobs = kiln.Jobs.Count;
        var slots = FiringSlots.Of(kiln);
        var dueDates = kiln.Jobs.SelectMany(job => new[] { job.DueLower, job.DueUpper });
        long ticksPerDay = (long)Decimals.Lcm([slots.PerDay, (long)Decimals.Scale(dueDates)]);
        long ticksPerSlot = ticksPerDay / slots.PerDay;
        completionAtPosition = [.. Enumerable.Range(0, jobs).Select(at => (slots.At(at) + 1) * ticksPerSlot)];

        // If the widths have no small common multiple, grades are rounded at about 1e-10 or finer.
        long plateau = PlateauDays(kiln) * ticksPerDay;
        Window[] windows = [.. kiln.Jobs.Select(job => WindowOf(job, plateau, ticksPerDay))];
        Full = (long)Math.Min(Decimals.Lcm(windows.Select(window => window.Width)), LargestSum / jobs);
        windowOfJob = [.. windows.Select(window => window with { Slope = (double)Full / window.Width })];

        Objectives =
        [
            new("lowest satisfaction", Sense.Maximise, Full),
            new("mean satisfaction", Sense.Maximise, Full * jobs),
        ];
    }

    /// <summary>The grade of full satisfaction.</summary>
    public long Full { get; }

    public IReadOnlyList<Objective> Objectives { get; }

    /// <summary>The grade of a job at a position of the order. Both count from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Of(int job, int position)
    {
        ref var window = ref windowOfJob[job];
        long completion = completionAtPosition[position];
        long lateness = completion - window.To;
        long earliness = window.From - completion;
        long miss = Branchless.Max(Branchless.Max(lateness, earliness), 0);
        long ticksLeft = Branchless.Max(window.Width - miss, 0);

        // This rounds to the nearest grade, without a cast's checks for overflow.
        return double.ConvertToIntegerNative<long>(ticksLeft * window.Slope + 0.5);
    }

    private static int PlateauDays(Kiln kiln) =>
        kiln.DueShape switch
        {
            DueShape.Deadline => EndlessPlateau,
            DueShape.Triangular => 0,
            _ => kiln.Plateau,
        };

    /// <summary>A job's window, still without its slope. A crisp due date is one tick wide.</summary>
    private static Window WindowOf(KilnJob job, long plateau, long ticksPerDay)
    {
        long lower = Decimals.Whole(job.DueLower, ticksPerDay);
        long upper = Decimals.Whole(job.DueUpper, ticksPerDay);
        return new(From: lower - plateau, To: lower, Width: Math.Max(1, upper - lower), Slope: 0);
    }

    /// <summary>
    /// Satisfaction is full from <c>From</c> to <c>To</c>. On each side it falls by <c>Slope</c> a tick, and reaches 0
    /// after <c>Width</c> ticks.
    /// </summary>
    private readonly record struct Window(long From, long To, long Width, double Slope);
}
