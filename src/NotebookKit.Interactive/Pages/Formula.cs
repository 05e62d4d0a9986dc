using NotebookKit.Studies;
using RaTeX;
using SkiaSharp;

namespace NotebookKit.Interactive;

/// <summary>LaTeX as inline SVG outlines, so that a page needs neither a script nor a font to show it.</summary>
internal static class Formula
{
    // Outlines are taken at this size, where whole numbers are precise enough.
    private const float Em = 1000;

    private static readonly Lazy<Dictionary<string, SKFont>> Fonts = new(() =>
        BundledFonts
            .Read(typeof(Formula).Assembly, "katex.dll")
            .ToDictionary(
                file => file.Key.Replace("KaTeX_", ""),
                file => new SKFont(SKTypeface.FromData(SKData.CreateCopy(file.Value)), Em)
                {
                    Hinting = SKFontHinting.None,
                }
            )
    );

    /// <summary>A formula that cannot be parsed is shown as it was typed.</summary>
    public static string ToHtml(string tex, bool display)
    {
        if (
            !Ratex.TryParseAndLayout(
                tex,
                new RatexOptions { Mode = display ? RatexMode.Display : RatexMode.Inline },
                out var layout,
                out var error
            )
        )
        {
            return $"<code class=\"error\" title=\"{HtmlTables.Escape(error?.NativeMessage)}\">{HtmlTables.Escape(tex)}</code>";
        }
        const double size = 1.12;
        string svg = Invariant(
            $"""<svg role="img" aria-label="{HtmlTables.Escape(tex)}" viewBox="0 0 {layout.Width * Em:0} {layout.TotalHeight * Em:0}" fill="currentColor" style="overflow:visible;width:{size * layout.Width:0.###}em;height:{size * layout.TotalHeight:0.###}em;vertical-align:{-size * layout.Depth:0.###}em">{string.Concat(layout.Items.Select(Draw))}</svg>"""
        );
        return display ? $"<span class=\"formula\">{svg}</span>" : svg;
    }

    private static string Draw(DisplayItem item) =>
        Invariant($"<g transform=\"translate({item.X * Em:0} {item.Y * Em:0})\">")
        + item switch
        {
            GlyphPathItem glyph => Draw(glyph),
            LineItem line => Invariant(
                $"<rect y=\"{-line.Thickness * Em / 2:0}\" width=\"{line.Width * Em:0}\" height=\"{line.Thickness * Em:0}\"/>"
            ),
            RectItem box => Invariant($"<rect width=\"{box.Width * Em:0}\" height=\"{box.Height * Em:0}\"/>"),
            PathItem path =>
                $"<path d=\"{string.Concat(path.Commands.Select(Draw))}\"{(path.Fill ? "" : " fill=\"none\" stroke=\"currentColor\" stroke-width=\"40\"")}/>",
            _ => "",
        }
        + "</g>";

    private static string Draw(GlyphPathItem glyph)
    {
        string letter = char.ConvertFromUtf32((int)glyph.CodePoint);
        if (Fonts.Value.GetValueOrDefault(glyph.Font) is not { } font || !font.ContainsGlyphs(letter))
            return Invariant($"<text font-size=\"{glyph.Scale * Em:0}\">{HtmlTables.Escape(letter)}</text>");
        using var outline = font.GetGlyphPath(font.GetGlyph((int)glyph.CodePoint));
        return Invariant($"<path transform=\"scale({glyph.Scale:0.###})\" d=\"{outline?.ToSvgPathData()}\"/>");
    }

    private static string Draw(PathCommand command) =>
        command switch
        {
            MoveTo to => Invariant($"M{to.X * Em:0} {to.Y * Em:0}"),
            LineTo to => Invariant($"L{to.X * Em:0} {to.Y * Em:0}"),
            QuadTo to => Invariant($"Q{to.X1 * Em:0} {to.Y1 * Em:0} {to.X * Em:0} {to.Y * Em:0}"),
            CubicTo to => Invariant(
                $"C{to.X1 * Em:0} {to.Y1 * Em:0} {to.X2 * Em:0} {to.Y2 * Em:0} {to.X * Em:0} {to.Y * Em:0}"
            ),
            _ => "Z",
        };
}
