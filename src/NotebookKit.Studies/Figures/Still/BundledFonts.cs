using ScottPlot;
using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>The two weights of Inter that travel with the kit, so that a still figure needs no system font.</summary>
internal sealed class BundledFonts : IFontResolver
{
    public const string Inter = "Inter";

    private static readonly SKTypeface Regular = Load("Inter-Regular.ttf");
    private static readonly SKTypeface Bold = Load("Inter-Bold.ttf");

    public static SKFont Font(float size, bool bold) =>
        new(Typeface(bold), size)
        {
            Subpixel = true,
            LinearMetrics = true,
            Hinting = SKFontHinting.None,
        };

    /// <summary>Without this, ScottPlot silently draws no text on a machine that has no fonts.</summary>
    public static void UseInter()
    {
        if (Fonts.FontResolvers.OfType<BundledFonts>().Any())
            return;
        Fonts.FontResolvers.Insert(0, new BundledFonts());
        Fonts.Default = Inter;
    }

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) =>
        fontName == Inter ? Typeface(bold) : null;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        CreateTypeface(fontName, bold: weight >= FontWeight.SemiBold, italic: false);

    private static SKTypeface Typeface(bool bold) => bold ? Bold : Regular;

    private static SKTypeface Load(string resource)
    {
        using var stream = typeof(BundledFonts).Assembly.GetManifestResourceStream(resource)!;
        byte[] file = new byte[stream.Length];
        stream.ReadExactly(file);
        HideSubstitutions(file);
        return SKTypeface.FromData(SKData.CreateCopy(file));
    }

    /// <summary>
    /// Inter would join "->" into an arrow, and swap in letter forms that cannot be searched for. Giving its table of
    /// substitutions a name that nothing looks for stops both.
    /// </summary>
    private static void HideSubstitutions(Span<byte> file)
    {
        int tableName = file.IndexOf("GSUB"u8);
        "GSUC"u8.CopyTo(file[tableName..]);
    }
}
