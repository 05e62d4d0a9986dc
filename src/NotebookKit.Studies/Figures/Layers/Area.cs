namespace NotebookKit.Studies;

/// <summary>Filled polygons of one colour.</summary>
internal sealed record Area(string Name, string Colour, IReadOnlyList<Point[]> Shapes, double Opacity = 1) : Layer
{
    public override string Legend => Name;

    public override IEnumerable<Point> Extent => Shapes.SelectMany(shape => shape);

    /// <summary>A pale band between two lines that run the same way.</summary>
    public static Area Band(int style, Point[] edge, Point[] otherEdge)
    {
        Point[] outline = [.. edge, .. otherEdge.Reverse()];
        return new("", Palette.Colour(style), [outline], Opacity: 0.2);
    }

    public static Point[] Rectangle(Point corner, Point opposite) =>
        [corner, (opposite.First, corner.Second), opposite, (corner.First, opposite.Second)];
}
