using System.Globalization;
using System.Runtime.CompilerServices;

namespace NotebookKit.Studies;

/// <summary>A figure as SVG, PDF or PNG, at its printed size and with its provenance.</summary>
internal static class FigureFile
{
    /// <summary>A preview has more pixels than it takes on the page, to be sharp on a fine screen.</summary>
    private const float PreviewScale = 1.5f;

    private static readonly Lock Drawing = new();

    /// <summary>A notebook asks for each preview twice: within the HTML, and by itself.</summary>
    private static readonly ConditionalWeakTable<Figure, byte[]> Previews = [];

    public static string Svg(Figure figure, Width width = Width.DoubleColumn) => Draw(figure, width, SvgFile.Of);

    public static byte[] Pdf(Figure figure, Width width) => Draw(figure, width, PdfFile.Of);

    public static byte[] Png(Figure figure, Width width) => Draw(figure, width, PngFile.Of);

    /// <summary>The image that a page shows where scripts do not run.</summary>
    public static byte[] Preview(Figure figure) =>
        Previews.GetValue(figure, _ => Draw(figure, Width.DoubleColumn, page => PngFile.Raster(page, PreviewScale)));

    private static T Draw<T>(Figure figure, Width width, Func<StillPage, T> render)
    {
        Require.Defined(width, nameof(width));
        // ScottPlot's font cache is shared, and its tick labels follow the culture.
        lock (Drawing)
        {
            var culture = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            try
            {
                BundledFonts.UseInter();
                return render(new StillPage(figure, width));
            }
            finally
            {
                CultureInfo.CurrentCulture = culture;
            }
        }
    }
}
