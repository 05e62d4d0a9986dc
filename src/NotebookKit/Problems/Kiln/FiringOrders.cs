using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>The order in which the jobs are fired. Every order is feasible.</summary>
internal sealed class FiringOrders(Kiln kiln) : PermutationSpace(kiln.Jobs.Count)
{
    private readonly Grades grades = kiln.Grades;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Evaluate(ReadOnlySpan<int> genes)
    {
        long lowest = grades.Full,
            sum = 0;
        for (int position = 0; position < genes.Length; position++)
        {
            long grade = grades.Of(genes[position], position);
            (lowest, sum) = (Branchless.Min(lowest, grade), sum + grade);
        }
        return new(-lowest, -sum);
    }

    /// <summary>The jobs by the day on which they fall to each of a few grades. With deadlines, such an order keeps all above that grade if any does.</summary>
    public override IEnumerable<int[]> Starts() =>
        Enumerable
            .Range(0, 11)
            .Select(tenths => By(job => tenths * kiln.Jobs[job].DueLower + (10 - tenths) * kiln.Jobs[job].DueUpper));

    public override Schedule Decode(ReadOnlySpan<int> genes) =>
        new(
            kiln,
            genes
                .ToArray()
                .Select(
                    (job, position) =>
                    {
                        var (slot, perDay) = kiln.Completion switch
                        {
                            Completion.WholeDay => (position / kiln.CarsPerFiring, 1.0),
                            Completion.Fractional => (position, kiln.CarsPerFiring),
                            _ => (position, 2.0),
                        };
                        return new Operation(
                            job + 1,
                            1,
                            position % kiln.CarsPerFiring + 1,
                            slot / perDay,
                            (slot + 1) / perDay
                        );
                    }
                )
        );
}
