namespace NotebookKit.Studies;

/// <summary>A still plot's height, and the labels of its categories, wrapped or slanted to fit its width.</summary>
internal sealed class PlotLayout
{
    /// <summary>The part of a live figure's height that its title and margins take.</summary>
    private const int LiveMargins = 70;

    /// <summary>A plot in a single column is lower too, so that it keeps a pleasing shape.</summary>
    private const double NarrowHeightShare = 0.74;

    // Lanes are the categories down the side.
    private const int RoomAroundLanes = 62;
    private const int MostHeightForLanes = 800;
    private const double LaneLabelShareOfWidth = 0.42;
    private const int LaneLabelLineHeight = 14;

    // Columns are the categories along the foot.
    private const int MostNarrowColumns = 20;
    private const int GapBetweenColumnLabels = 4;
    private const int ColumnLabelLineHeight = 15;
    private const int LongestSlantedLabel = 220;

    private const int MostLabelLines = 4;

    private readonly Figure figure;
    private readonly int width;

    public PlotLayout(Figure figure, int width)
    {
        this.figure = figure;
        this.width = width;
        Lanes = [.. figure.Y.CategoryTicks().Select(WrappedLane)];
        Height = figure.Y.Categories is { } lanes ? HeightForLanes(lanes.Count) : HeightForNumbers();
        if (figure.X.Categories is null)
            return;

        var columns = figure.X.CategoryTicks(IsNarrow ? MostNarrowColumns : Axis.MostCategoryTicks);
        double room = (width - RoomBesideColumns()) / (double)columns.Length - GapBetweenColumnLabels;
        IsSlanted = !columns.All(tick => FitsUpright(tick.Label, room));
        Columns = [.. columns.Select(tick => IsSlanted ? Shortened(tick) : WrappedColumn(tick, room))];
        FootHeight = (int)Columns.Max(ColumnLabelHeight);
        // The height already allows for one line of labels.
        Height += FootHeight - ColumnLabelLineHeight;
    }

    public int Height { get; }

    /// <summary>The labels of the vertical axis's categories, if it has any.</summary>
    public Tick[] Lanes { get; }

    /// <summary>The labels of the horizontal axis's categories, if it has any.</summary>
    public Tick[] Columns { get; } = [];

    /// <summary>Whether the columns' labels are too wide to stand upright.</summary>
    public bool IsSlanted { get; }

    /// <summary>The room that the columns' labels take.</summary>
    public int FootHeight { get; }

    private bool IsNarrow => width < Figure.ScreenWidth;

    private bool IsHeatMap => figure.Layers is [Cells];

    private int HeightForNumbers()
    {
        int full = figure.Height - LiveMargins;
        return IsNarrow && !figure.X.IsHidden ? (int)(full * NarrowHeightShare) : full;
    }

    private int HeightForLanes(int count)
    {
        int barLaneHeight = IsNarrow ? 20 : 26;
        int laneHeight = IsHeatMap ? 32 : barLaneHeight;
        int leastHeight = IsNarrow ? 150 : 170;
        int forLanes = Math.Clamp(RoomAroundLanes + laneHeight * count, leastHeight, MostHeightForLanes);

        int mostLines = Lanes.Select(lane => lane.Lines.Length).DefaultIfEmpty().Max();
        int forLabels = RoomAroundLanes + LaneLabelLineHeight * mostLines * Lanes.Length;
        return Math.Max(forLanes, forLabels);
    }

    /// <summary>The width that the vertical axis, the margins and any colour bar take.</summary>
    private float RoomBesideColumns()
    {
        const float besideHiddenAxis = 10;
        const float besideNumbers = 75;
        const float besideHeatMap = 125;
        if (figure.Y.IsHidden)
            return besideHiddenAxis;
        return IsHeatMap ? besideHeatMap + Lanes.Max(lane => TextStyle.Body.Measure(lane.Lines)) : besideNumbers;
    }

    private float ColumnLabelHeight(Tick column)
    {
        // A slanted label drops by a little more than its length times the sine of its angle.
        const float dropPerLength = 0.88f;
        const float thickness = 12;
        return IsSlanted
            ? thickness + dropPerLength * TextStyle.Body.Measure(column.Label)
            : ColumnLabelLineHeight * column.Lines.Length;
    }

    private Tick WrappedLane(Tick lane)
    {
        string[] lines = TextStyle.Body.Wrap(lane.Label, LaneLabelShareOfWidth * width);
        return lane with { Label = string.Join('\n', lines.Take(MostLabelLines)) };
    }

    private static bool FitsUpright(string label, double room)
    {
        float widestWord = TextStyle.Body.Measure(label.Split(' '));
        return widestWord <= room && TextStyle.Body.Wrap(label, room).Length <= MostLabelLines;
    }

    private static Tick WrappedColumn(Tick column, double room) =>
        column with
        {
            Label = string.Join('\n', TextStyle.Body.Wrap(column.Label, room)),
        };

    private static Tick Shortened(Tick column)
    {
        string[] lines = TextStyle.Body.Wrap(column.Label, LongestSlantedLabel);
        return column with { Label = lines.Length > 1 ? lines[0] + "…" : TextLines.Printable(column.Label) };
    }
}
