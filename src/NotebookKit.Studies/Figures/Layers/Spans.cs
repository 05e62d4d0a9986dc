namespace NotebookKit.Studies;

/// <summary>Horizontal bars on numbered lanes. With a name, they have a legend entry.</summary>
internal sealed record Spans(IReadOnlyList<Spans.Bar> Bars, string Name = "") : Layer
{
    /// <summary>The share of its lane that a bar fills.</summary>
    public const double Thickness = 0.8;

    public override string Legend => Bars.Count > 0 ? Name : "";

    public override IEnumerable<Point> Extent =>
        Bars.SelectMany(bar => new Point[] { (bar.From, bar.Lane), (bar.To, bar.Lane) });

    /// <summary>One bar, with the text that stands in it and the text that pointing at it shows.</summary>
    public sealed record Bar(int Lane, double From, double To, string Colour, string Text, string Hover)
    {
        public Point Corner => (From, Lane - Thickness / 2);

        public Point OppositeCorner => (To, Lane + Thickness / 2);
    }
}
