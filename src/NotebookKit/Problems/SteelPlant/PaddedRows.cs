using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Lists of operations, padded to one width, because a loop of a fixed length is not mispredicted.</summary>
internal readonly struct PaddedRows
{
    private readonly int[] items;
    private readonly int[] lengths;
    private readonly int width;

    public PaddedRows(IEnumerable<IEnumerable<int>> rows, int padding)
    {
        int[][] all = [.. rows.Select(row => row.ToArray())];
        lengths = [.. all.Select(row => row.Length)];
        width = lengths.Max();
        items = new int[all.Length * width];
        Array.Fill(items, padding);
        for (int row = 0; row < all.Length; row++)
            all[row].CopyTo(items, row * width);
    }

    /// <summary>A row with its padding.</summary>
    public ReadOnlySpan<int> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(items, row * width, width);
    }

    public ReadOnlySpan<int> Unpadded(int row) => new(items, row * width, lengths[row]);
}
