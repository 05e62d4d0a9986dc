using Color = ScottPlot.Color;

namespace NotebookKit.Studies;

/// <summary>
/// The house style: Okabe and Ito's colours, which colour-blind readers can tell apart, each with its own marker and
/// dashes for print in grey. A style is the number of a series, counted from 0.
/// </summary>
internal static class Palette
{
    /// <summary>The style of a reference front: black, with open markers that ring the points that reach it.</summary>
    public const int Reference = -1;

    public const string Ink = "#222222";
    public const string Paper = "#FFFFFF";
    public const string Grid = "#E6E6E6";
    public const string Red = "#D55E00";

    private const float RingSize = 16;

    /// <summary>The luma, out of 255, above which a background takes dark text.</summary>
    private const double LightBackground = 120;

    private static readonly string[] Colours =
    [
        "#0072B2",
        "#E69F00",
        "#009E73",
        "#CC79A7",
        "#56B4E9",
        Red,
        "#8C8C8C",
        "#C9B800",
    ];

    /// <summary>Later series are smaller, so that points which coincide all stay visible.</summary>
    private static readonly (MarkerSymbol Symbol, float Size)[] Markers =
    [
        (MarkerSymbol.Circle, 12),
        (MarkerSymbol.Square, 8.5f),
        (MarkerSymbol.Diamond, 9),
        (MarkerSymbol.TriangleUp, 8),
        (MarkerSymbol.TriangleDown, 8),
    ];

    private static readonly float[][] DashPatterns =
    [
        [],
        [8, 3],
        [2, 2],
        [9, 3, 2, 3],
        [4, 4],
        [14, 3],
    ];
    private static readonly double[] TintStrengths = [0.55, 0.25, 0.8];
    private static readonly ScottPlot.Colormaps.Viridis Viridis = new();

    public static string Colour(int style) => style == Reference ? Ink : InTurn(Colours, style);

    public static MarkerSymbol Symbol(int style) =>
        style == Reference ? MarkerSymbol.Ring : InTurn(Markers, style).Symbol;

    public static float MarkerSize(int style) => style == Reference ? RingSize : InTurn(Markers, style).Size;

    /// <summary>The lengths of a line's dashes and gaps. A solid line has none.</summary>
    public static float[] Dashes(int style) => style == Reference ? [] : InTurn(DashPatterns, style);

    /// <summary>A style's colour, from white at 0 to full at 1.</summary>
    public static string Strength(int style, double share) =>
        Hex(Color.FromHex(Colour(style)).MixedWith(ScottPlot.Colors.White, 1 - share));

    /// <summary>A tint light enough for dark text. Three strengths give 24 before they repeat.</summary>
    public static string Tint(int index) => Strength(index, InTurn(TintStrengths, index / Colours.Length));

    /// <summary>The viridis colour of a share from 0 to 1, reversed so that more is darker.</summary>
    public static string Shade(double share) => Hex(Viridis.GetColor(1 - share));

    /// <summary>Dark or white, whichever can be read on the background.</summary>
    public static string TextOn(string background)
    {
        var colour = Color.FromHex(background);
        double luma = 0.299 * colour.R + 0.587 * colour.G + 0.114 * colour.B;
        return luma > LightBackground ? Ink : Paper;
    }

    private static T InTurn<T>(T[] choices, int index) => choices[index % choices.Length];

    private static string Hex(Color colour) => $"#{colour.R:X2}{colour.G:X2}{colour.B:X2}";
}
