namespace NotebookKit;

/// <summary>A rectangle whose points one set of runs reaches more often than another.</summary>
/// <param name="Box">The rectangle.</param>
/// <param name="Level">The size of the lead: positive if the first set leads, and negative if the second does.</param>
public readonly record struct AttainmentCell(Bounds Box, int Level);
