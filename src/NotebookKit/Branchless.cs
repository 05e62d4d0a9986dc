using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// Choices made by arithmetic. Inside loops the JIT compiles a conditional, and even <c>Math.Max</c>, to a branch,
/// which the processor mispredicts half the time when the data are random.
/// </summary>
internal static class Branchless
{
    /// <summary>The greater of two numbers, whose difference must not overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Max(long a, long b) => a - NegativePart(a - b);

    /// <inheritdoc cref="Max(long, long)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int a, int b) => a - NegativePart(a - b);

    /// <summary>The lesser of two numbers, whose difference must not overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Min(long a, long b) => b + NegativePart(a - b);

    /// <summary>The value if the condition holds, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OnlyIf(bool condition, int value) => value & -(condition ? 1 : 0);

    /// <inheritdoc cref="OnlyIf(bool, int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long OnlyIf(bool condition, long value) => value & -(condition ? 1 : 0);

    /// <summary>The same as <c>condition ? ifTrue : ifFalse</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Choose(bool condition, int ifTrue, int ifFalse) => ifFalse ^ OnlyIf(condition, ifTrue ^ ifFalse);

    /// <summary>
    /// How many of the sorted values are at most the limit, by binary search. The answer always lies from
    /// <c>count</c> to <c>count + left</c>, and the number of steps depends only on the length.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountAtMost(ReadOnlySpan<long> sorted, long limit)
    {
        int count = 0;
        for (int left = sorted.Length; left > 0; left >>= 1)
        {
            int half = (left + 1) >> 1;
            count += OnlyIf(sorted[count + half - 1] <= limit, half);
        }
        return count;
    }

    /// <summary>min(value, 0), since the shift fills the mask with the sign bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long NegativePart(long value) => value & (value >> 63);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NegativePart(int value) => value & (value >> 31);
}
