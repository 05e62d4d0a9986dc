namespace NotebookKit.Studies;

/// <summary>The house style: Okabe and Ito's colours, which colour-blind readers can tell apart, each with its own marker and dashes for print in grey.</summary>
internal static class Palette
{
    /// <summary>The style of a reference front: black, with open markers that ring the points that reach it.</summary>
    public const int Reference = -1;

    public const string Ink = "#222222",
        Grid = "#E6E6E6";

    private static readonly string[] Colours =
    [
        "#0072B2",
        "#E69F00",
        "#009E73",
        "#CC79A7",
        "#56B4E9",
        "#D55E00",
        "#8C8C8C",
        "#C9B800",
    ];
    private static readonly ScottPlot.Colormaps.Viridis Viridis = new();

    public static string Colour(int style) => style == Reference ? Ink : Colours[style % Colours.Length];

    /// <summary>Later series are smaller, so that points which coincide all stay visible.</summary>
    public static float MarkerSize(int style) =>
        style == Reference
            ? 16
            : (style % 5) switch
            {
                0 => 12,
                1 => 8.5f,
                2 => 9,
                _ => 8,
            };

    /// <summary>The lengths of a line's dashes and gaps; none for a solid one.</summary>
    public static float[] Dashes(int style) =>
        (style % 6) switch
        {
            1 => [8, 3],
            2 => [2, 2],
            3 => [9, 3, 2, 3],
            4 => [4, 4],
            5 => [14, 3],
            _ => [],
        };

    /// <summary>A style's colour, from white at 0 to full at 1.</summary>
    public static string Strength(int style, double share) =>
        Hex(ScottPlot.Color.FromHex(Colour(style)).MixedWith(ScottPlot.Colors.White, 1 - share));

    /// <summary>A tint light enough for dark text. Three strengths give 24 before they repeat.</summary>
    public static string Tint(int index) =>
        Strength(
            index,
            (index / Colours.Length % 3) switch
            {
                0 => 0.55,
                1 => 0.25,
                _ => 0.8,
            }
        );

    /// <summary>The viridis colour of a share from 0 to 1, reversed so that more is darker.</summary>
    public static string Shade(double share) => Hex(Viridis.GetColor(1 - share));

    public static string TextOn(string colour) =>
        ScottPlot.Color.FromHex(colour) is var c && 0.299 * c.R + 0.587 * c.G + 0.114 * c.B > 120 ? Ink : "#FFFFFF";

    private static string Hex(ScottPlot.Color colour) => $"#{colour.R:X2}{colour.G:X2}{colour.B:X2}";
}
