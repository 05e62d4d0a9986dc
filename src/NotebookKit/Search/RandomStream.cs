using System.Numerics;
using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// The kit's one random generator: xoshiro256** (Blackman and Vigna, 2021), seeded through SplitMix64.
/// Unlike <see cref="Random"/>, it gives the same numbers on every runtime.
/// </summary>
public sealed class RandomStream
{
    private const ulong Golden = 0x9E3779B97F4A7C15;
    private ulong s0,
        s1,
        s2,
        s3;

    /// <summary>Starts the stream of a seed.</summary>
    public RandomStream(long seed)
    {
        ulong state = (ulong)seed;
        (s0, s1, s2, s3) = (Mix(state += Golden), Mix(state += Golden), Mix(state += Golden), Mix(state + Golden));
    }

    /// <summary>64 random bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong a = s0,
            b = s1,
            c = s2 ^ a,
            d = s3 ^ b;
        (s0, s1, s2, s3) = (a ^ d, b ^ c, c ^ (b << 17), BitOperations.RotateLeft(d, 45));
        return BitOperations.RotateLeft(b * 5, 7) * 9;
    }

    /// <summary>A whole number from 0 to <paramref name="count"/> − 1. Each has its fair chance to within 2⁻⁶⁴.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count)
    {
        ulong bits = NextBits();
        return (int)(((bits >> 32) * (uint)count + ((ulong)(uint)bits * (uint)count >> 32)) >> 32);
    }

    /// <summary>A number from 0 up to, but not including, 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>True with the given probability.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Chance(double probability) => NextDouble() < probability;

    /// <summary>Two different numbers below <paramref name="count"/>, or (0, 0) where there is only one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int First, int Second) Pair(int count)
    {
        if (count < 2)
            return (0, 0);
        int first = Next(count),
            second = Next(count - 1);
        return (first, second + (second >= first ? 1 : 0));
    }

    /// <summary>Puts the items in a uniformly random order (Fisher–Yates).</summary>
    public void Shuffle<T>(Span<T> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    internal void Permutation(Span<int> items)
    {
        for (int i = 0; i < items.Length; i++)
            items[i] = i;
        Shuffle(items);
    }

    internal void Flip(Span<bool> coins)
    {
        ulong bits = 0;
        for (int i = 0; i < coins.Length; i++, bits >>= 1)
        {
            if (i % 64 == 0)
                bits = NextBits();
            coins[i] = (bits & 1) != 0;
        }
    }

    /// <summary>The seed of a named part of a study. It stays below 2⁵³, so JSON readers and spreadsheets keep it whole.</summary>
    internal static long Derive(long root, string name, int replicate)
    {
        ulong state = Mix((ulong)root + Golden);
        foreach (char letter in name)
            state = Mix(state + Golden + letter);
        return (long)(Mix(state + Golden + (ulong)replicate) >> 15);
    }

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
