namespace NotebookKit.Studies;

/// <summary>One part of a figure, described without reference to the library that draws it.</summary>
internal abstract record Layer
{
    /// <summary>Its entry in the legend, or an empty text if it has none.</summary>
    public virtual string Legend => "";

    public bool HasLegend => Legend != "";

    /// <summary>The points that the axes must take in.</summary>
    public virtual IEnumerable<Point> Extent => [];
}
