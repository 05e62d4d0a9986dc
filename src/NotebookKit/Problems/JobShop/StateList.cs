using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace NotebookKit;

/// <summary>
/// The states that a <see cref="StateMemory"/> holds for one set of operations. They are in native memory, so that
/// their size is known and no garbage is left when a list grows. There are millions of lists, so the caller keeps their
/// common width, which is the number of vectors in a state.
/// <para>Invariant: no state in a list dominates another.</para>
/// </summary>
/// <typeparam name="T">The type of a lane.</typeparam>
internal unsafe struct StateList<T>
    where T : unmanaged
{
    private Vector256<T>* states;
    private int count;
    private int capacity;

    public readonly bool IsFull => count == capacity;

    private readonly int Growth => 1 + capacity / 2;

    /// <summary>
    /// Removes the states that this one dominates, or returns false if one of them is as good. By the invariant, both
    /// cannot happen, so one pass does. It begins with the latest states, which are the likeliest to be as good.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MakeWayFor(Vector256<T>* state, int width)
    {
        Vector256<T>* first = states;
        Vector256<T>* end = first + count * width;
        Vector256<T>* other = end;
        while (other > first)
        {
            other -= width;

            // A value differs from the lesser of two just where it is the worse.
            var least = Vector256.Min(state[0], other[0]);
            var whereOtherIsWorse = least ^ other[0];
            var whereStateIsWorse = least ^ state[0];
            for (int i = 1; i < width; i++)
            {
                least = Vector256.Min(state[i], other[i]);
                whereOtherIsWorse |= least ^ other[i];
                whereStateIsWorse |= least ^ state[i];
            }

            if (whereOtherIsWorse == Vector256<T>.Zero)
                return false;
            if (whereStateIsWorse == Vector256<T>.Zero)
            {
                count--;
                end -= width;
                Copy(end, other, width);
            }
        }
        return true;
    }

    /// <summary>Appends a state to a list that is not full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector256<T>* state, int width)
    {
        Copy(state, states + count * width, width);
        count++;
    }

    public readonly long BytesToGrow(int width) => Bytes(Growth, width);

    public void Grow(int width)
    {
        capacity += Growth;
        states = (Vector256<T>*)NativeMemory.Realloc(states, (nuint)Bytes(capacity, width));
    }

    public readonly void Free() => NativeMemory.Free(states);

    private static long Bytes(int states, int width) => (long)states * width * sizeof(Vector256<T>);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(Vector256<T>* from, Vector256<T>* to, int width)
    {
        for (int i = 0; i < width; i++)
            to[i] = from[i];
    }
}
