using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Inside loops the JIT compiles <see cref="Math.Max(long, long)"/> to a branch, which a decoder mispredicts half the time. The difference must not overflow.</summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Max(long a, long b) => a - ((a - b) & ((a - b) >> 63));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int a, int b) => a - ((a - b) & ((a - b) >> 31));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Min(long a, long b) => b + ((a - b) & ((a - b) >> 63));
}
