using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Shifts operations until some group's order has changed, since no other change has an effect.</summary>
internal sealed class CrewWalk(OperationOrders space, Network network) : PlainWalk(space)
{
    // Filling gaps smooths a small plant's rugged landscape. In a larger one it costs more time than it saves.
    private const int MostToFill = 40;

    private readonly long[] ends = new long[network.Count + 1];

    public override double Unit(ReadOnlySpan<double> rises, int genes) =>
        rises[rises.Length / (genes <= MostToFill ? 5 : 8)];

    public override void Move(Span<int> genes, RandomStream random)
    {
        for (
            int moves = random.Chance(genes.Length <= MostToFill ? 0.4 : 0.3) ? 2 : 1, tries = 0;
            moves > 0 && tries < 16;
            tries++
        )
        {
            moves -= space.Shift(genes, random) ? 1 : 0;
        }

        if (genes.Length <= MostToFill)
            FillGaps(genes);
    }

    /// <summary>Gives each operation its group's first gap that fits it, and puts the order in that of the starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillGaps(Span<int> genes)
    {
        var steps = network.Steps;
        for (int i = 0; i < genes.Length; i++)
        {
            int op = genes[i],
                place = i;
            long start = network.Ready(op, ends),
                time = steps[op].Time;
            foreach (int other in genes[..i])
            {
                start = Branchless.Max(
                    start,
                    ends[other]
                        & -(
                            steps[other].Group == steps[op].Group & ends[other] - steps[other].Time < start + time
                                ? 1
                                : 0
                        )
                );
            }

            for (
                ends[op] = start + time;
                place > 0 && ends[genes[place - 1]] - steps[genes[place - 1]].Time > start;
                place--
            )
            {
                genes[place] = genes[place - 1];
            }

            genes[place] = op;
        }
    }
}
