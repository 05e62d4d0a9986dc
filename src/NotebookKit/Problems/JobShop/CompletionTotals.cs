using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace NotebookKit;

/// <summary>Gathers the makespan and total flow time from vectors of completion times, none of them negative.</summary>
/// <typeparam name="T">The type of a lane, <see cref="short"/> or <see cref="int"/>.</typeparam>
internal struct CompletionTotals<T>
{
    private Vector256<int> latest;
    private Vector256<int> sum;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector256<T> completions)
    {
        var lanes = completions.AsInt32();
        if (typeof(T) == typeof(int))
        {
            latest = Vector256.Max(latest, lanes);
            sum += lanes;
        }
        else
        {
            // A sum could overflow a short, so the two halves of each int are added as ints.
            var low = lanes & Vector256.Create(0xFFFF);
            var high = lanes >>> 16;
            latest = Vector256.Max(latest, Vector256.Max(low, high));
            sum += low + high;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Cost ToCost()
    {
        var ofFour = Vector128.Max(latest.GetLower(), latest.GetUpper());
        var ofTwo = Vector128.Max(ofFour, Vector128.Shuffle(ofFour, Vector128.Create(2, 3, 0, 1)));
        var makespan = Vector128.Max(ofTwo, Vector128.Shuffle(ofTwo, Vector128.Create(1, 0, 3, 2)));
        return new Cost(makespan.ToScalar(), Vector256.Sum(sum));
    }
}
