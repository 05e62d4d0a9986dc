namespace NotebookKit;

/// <summary>Guards that turn a bad set of points into one message.</summary>
internal static class RequirePoints
{
    /// <summary>The points, all of whose values must be finite.</summary>
    public static Point[] Finite(IEnumerable<Point> points)
    {
        Point[] all = [.. points];
        int bad = Array.FindIndex(all, point => !double.IsFinite(point.First) || !double.IsFinite(point.Second));
        if (bad >= 0)
            throw new BadInputException($"Point {bad + 1} is {all[bad]}, but both values must be finite.");
        return all;
    }

    /// <summary>The points, which must be finite and at least one.</summary>
    public static Point[] NonEmpty(IEnumerable<Point> points)
    {
        var all = Finite(points);
        if (all.Length == 0)
            throw new BadInputException("A set of points is empty, but needs at least one point.");
        return all;
    }
}
