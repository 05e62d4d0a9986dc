using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace NotebookKit;

/// <summary>JOX (Ono, Yamamura and Kobayashi, 1996): a random half of the jobs keep their places, and the others come in the other parent's order.</summary>
internal sealed class JobOrderCrossover(int jobs, int length)
{
    // For each mask of eight lanes: the shuffle that packs the marked lanes to the left, and the one that spreads them out again.
    private static readonly Vector256<int>[] Packs = Shuffles((marked, lane) => lane < marked.Count ? marked[lane] : 0);
    private static readonly Vector256<int>[] Spreads = Shuffles((marked, lane) => marked.IndexOf(lane));

    private readonly ulong[] moving = new ulong[(jobs + 63) / 64];
    private readonly int[] fromMother = new int[length + 8],
        fromFather = new int[length + 8];
    private readonly byte[] motherMasks = new byte[length / 8],
        fatherMasks = new byte[length / 8];

    /// <summary>Off, the same children are made one gene at a time.</summary>
    public bool Vectorised { get; init; } = Avx2.IsSupported && jobs <= 64;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cross(
        ReadOnlySpan<int> mother,
        ReadOnlySpan<int> father,
        Span<int> daughter,
        Span<int> son,
        RandomStream random
    )
    {
        for (int word = 0; word < moving.Length; word++)
            moving[word] = random.NextBits();
        Take(mother, fromMother, motherMasks);
        Take(father, fromFather, fatherMasks);
        Put(mother, fromFather, motherMasks, daughter);
        Put(father, fromMother, fatherMasks, son);
    }

    private static Vector256<int>[] Shuffles(Func<List<int>, int, int> source) =>
        [
            .. from mask in Enumerable.Range(0, 256)
            let marked = Enumerable.Range(0, 8).Where(lane => (mask >> lane & 1) != 0).ToList()
            select Vector256.Create([.. Enumerable.Range(0, 8).Select(lane => source(marked, lane))]),
        ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(ReadOnlySpan<int> parent, Span<int> taken, Span<byte> masks)
    {
        int i = 0,
            count = 0;
        ReadOnlySpan<ulong> moving = this.moving;
        if (Vectorised)
        {
            var packs = Packs;
            Vector256<uint> low = Vector256.Create((uint)moving[0]),
                high = Vector256.Create((uint)(moving[0] >> 32));
            for (int block = 0; block < masks.Length; block++, i += 8)
            {
                // Shifting by 32 or more gives 0, so each job reads its bit from one half only.
                var genes = Vector256.Create(parent.Slice(i, 8));
                var bits =
                    Avx2.ShiftRightLogicalVariable(low, genes.AsUInt32())
                    | Avx2.ShiftRightLogicalVariable(high, (genes - Vector256.Create(32)).AsUInt32());
                byte mask = masks[block] = (byte)(bits << 31).ExtractMostSignificantBits();
                Avx2.PermuteVar8x32(genes, packs[mask]).CopyTo(taken.Slice(count, 8));
                count += BitOperations.PopCount(mask);
            }
        }
        foreach (int job in parent[i..])
        {
            taken[count] = job;
            count += (int)(moving[job >> 6] >> job) & 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Put(ReadOnlySpan<int> parent, ReadOnlySpan<int> taken, ReadOnlySpan<byte> masks, Span<int> child)
    {
        int i = 0,
            count = 0;
        ReadOnlySpan<ulong> moving = this.moving;
        if (Vectorised)
        {
            var spreads = Spreads;
            foreach (byte mask in masks)
            {
                var spread = spreads[mask];
                var moved = Avx2.PermuteVar8x32(Vector256.Create(taken.Slice(count, 8)), spread);
                Vector256
                    .ConditionalSelect(spread >> 31, Vector256.Create(parent.Slice(i, 8)), moved)
                    .CopyTo(child.Slice(i, 8));
                (i, count) = (i + 8, count + BitOperations.PopCount(mask));
            }
        }
        for (; i < parent.Length; i++)
        {
            int job = parent[i],
                moves = (int)(moving[job >> 6] >> job) & 1;
            child[i] = job ^ ((job ^ taken[count]) & -moves);
            count += moves;
        }
    }
}
