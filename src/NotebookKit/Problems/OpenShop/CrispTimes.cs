using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>An open shop at its β, as the decoders read it: every time and weight a whole number. Job i on machine j is operation i·m + j.</summary>
internal sealed class CrispTimes
{
    private readonly OpenShop shop;

    public CrispTimes(OpenShop shop)
    {
        this.shop = shop;
        var jobs = shop.Jobs;
        Triangle[] fuzzy = [.. jobs.SelectMany(job => job.Times.Append(job.Due))];
        double digits = Decimals.Scale([
                .. fuzzy.SelectMany(OpenShop.Corners),
                .. jobs.SelectMany(job => job.Setup.Concat(job.Removal)),
            ]),
            weights = Decimals.Scale(jobs.SelectMany(job => new[] { job.TardinessWeight, job.CompletionWeight }));
        static decimal Skew(Triangle value) => (decimal)value.Low + (decimal)value.High - 2 * (decimal)value.Likely;
        Unit = digits * (fuzzy.All(value => Skew(value) == 0) ? 1 : 6 * Decimals.Scale([shop.Beta]));
        double horizon =
            1
            + jobs.Sum(job => job.Setup.Sum() + job.Times.Sum(time => time.High) + job.Removal.Sum())
            + jobs.Max(job => job.Due.High);
        if (!(horizon * Unit * weights * jobs.Sum(job => job.TardinessWeight + job.CompletionWeight) < 1L << 60))
        {
            throw new BadInputException(
                "The times, weights and beta have too many digits between them to be compared exactly. Round them to fewer decimals."
            );
        }
        long Crisp(Triangle value) =>
            Decimals.Whole(value.Likely, Unit)
            + (long)Math.Round((1 - (decimal)shop.Beta) * Skew(value) * (decimal)Unit / 6);
        Steps =
        [
            .. jobs.SelectMany(
                (job, i) =>
                    job.Times.Select(
                        (time, j) =>
                            new Step(i, j, Crisp(job.Setup[j]), Crisp(time) + Crisp(job.Removal[j]), Crisp(time))
                    )
            ),
        ];
        Jobs =
        [
            .. jobs.Select(job =>
                (
                    Crisp(job.Due),
                    Decimals.Whole(job.TardinessWeight, weights),
                    Decimals.Whole(job.CompletionWeight, weights)
                )
            ),
        ];
        Objectives =
        [
            new("weighted mean tardiness (Z1)", Scale: (long)Unit * Jobs.Sum(job => job.Late)),
            new("weighted mean completion (Z2)", Scale: (long)Unit * Jobs.Sum(job => job.Done)),
        ];
    }

    /// <summary>The ticks in one unit of time.</summary>
    public double Unit { get; }

    public int Machines => shop.Machines;

    public Step[] Steps { get; }

    /// <summary>Each job's due date, and its weights for tardiness and completion.</summary>
    public (long Due, long Late, long Done)[] Jobs { get; }

    public IReadOnlyList<Objective> Objectives { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cost Cost(ReadOnlySpan<long> completions)
    {
        long tardiness = 0,
            completion = 0;
        for (int i = 0; i < completions.Length; i++)
        {
            ref var job = ref Jobs[i];
            (tardiness, completion) = (
                tardiness + job.Late * Branchless.Max(completions[i] - job.Due, 0),
                completion + job.Done * completions[i]
            );
        }
        return new(tardiness, completion);
    }

    /// <summary>The schedule given by the start of each operation's processing.</summary>
    public Schedule Schedule(long[] starts) =>
        new(
            shop,
            Steps
                .Select(
                    (step, op) =>
                        new Operation(
                            step.Job + 1,
                            step.Machine + 1,
                            1,
                            starts[op] / Unit,
                            (starts[op] + step.Processing) / Unit
                        )
                )
                .OrderBy(o => o.Job)
                .ThenBy(o => o.Start)
        );

    /// <summary><c>Stay</c> is processing and removal: the time for which the job is held.</summary>
    public readonly record struct Step(int Job, int Machine, long Setup, long Stay, long Processing);
}
