using System.Collections.Concurrent;
using System.Net;
using RaTeX;
using SkiaSharp;

namespace NotebookKit.Cli;

/// <summary>LaTeX as inline SVG outlines, so that a page needs neither a script nor a font to show it.</summary>
internal static class Formula
{
    /// <summary>The SVG's units in one em. At this size, whole numbers are precise enough.</summary>
    private const float Em = 1000;

    /// <summary>The size of a formula against the text around it.</summary>
    private const double Magnification = 1.12;

    private static readonly ConcurrentDictionary<string, SKFont?> Fonts = new();

    /// <summary>A formula that cannot be laid out is shown as it was typed.</summary>
    public static string ToHtml(string tex, bool display)
    {
        string source = WebUtility.HtmlEncode(tex);
        try
        {
            return ToSvg(tex, source, display);
        }
        catch (Exception fault)
            when (fault is TypeLoadException or TypeInitializationException or BadImageFormatException)
        {
            // RaTeX's native library needs glibc 2.34, which many clusters lack.
            return $"""<code class="{(display ? "formula" : "")}">{source}</code>""";
        }
    }

    private static string ToSvg(string tex, string source, bool display)
    {
        var options = new RatexOptions { Mode = display ? RatexMode.Display : RatexMode.Inline };
        if (!Ratex.TryParseAndLayout(tex, options, out var layout, out var error))
            return $"""<code class="error" title="{WebUtility.HtmlEncode(error?.NativeMessage)}">{source}</code>""";

        string viewBox = $"0 0 {Units(layout.Width)} {Units(layout.TotalHeight)}";
        string size = $"width:{CssLength(layout.Width)};height:{CssLength(layout.TotalHeight)}";
        string style = $"overflow:visible;{size};vertical-align:{CssLength(-layout.Depth)}";
        string shapes = string.Concat(layout.Items.Select(PlacedShape));
        string svg =
            $"""<svg role="img" aria-label="{source}" viewBox="{viewBox}" fill="currentColor" style="{style}">"""
            + $"{shapes}</svg>";
        return display ? $"""<span class="formula">{svg}</span>""" : svg;
    }

    private static string PlacedShape(DisplayItem item) =>
        $"""<g transform="translate({Position(item.X, item.Y)})">{Shape(item)}</g>""";

    private static string Shape(DisplayItem item) =>
        item switch
        {
            GlyphPathItem glyph => Glyph(glyph),
            LineItem line => Rule(line),
            RectItem box => $"""<rect width="{Units(box.Width)}" height="{Units(box.Height)}"/>""",
            PathItem path => Outline(path),
            _ => "",
        };

    /// <summary>A letter that the bundled fonts lack is left to the browser's own.</summary>
    private static string Glyph(GlyphPathItem glyph)
    {
        int codePoint = (int)glyph.CodePoint;
        string letter = char.ConvertFromUtf32(codePoint);
        var font = Fonts.GetOrAdd(glyph.Font, LoadFont);
        if (font is null || !font.ContainsGlyphs(letter))
            return $"""<text font-size="{Units(glyph.Scale)}">{WebUtility.HtmlEncode(letter)}</text>""";

        using var outline = font.GetGlyphPath(font.GetGlyph(codePoint));
        return Invariant($"""<path transform="scale({glyph.Scale:0.###})" d="{outline?.ToSvgPathData()}"/>""");
    }

    private static string Rule(LineItem line) =>
        $"""<rect y="{Units(-line.Thickness / 2)}" width="{Units(line.Width)}" height="{Units(line.Thickness)}"/>""";

    private static string Outline(PathItem path)
    {
        string steps = string.Concat(path.Commands.Select(Step));
        return path.Fill
            ? $"""<path d="{steps}"/>"""
            : $"""<path d="{steps}" fill="none" stroke="currentColor" stroke-width="40"/>""";
    }

    private static string Step(PathCommand command) =>
        command switch
        {
            MoveTo to => $"M{Position(to.X, to.Y)}",
            LineTo to => $"L{Position(to.X, to.Y)}",
            QuadTo to => $"Q{Position(to.X1, to.Y1)} {Position(to.X, to.Y)}",
            CubicTo to => $"C{Position(to.X1, to.Y1)} {Position(to.X2, to.Y2)} {Position(to.X, to.Y)}",
            _ => "Z",
        };

    private static string Position(double x, double y) => $"{Units(x)} {Units(y)}";

    private static string Units(double ems) => Invariant($"{ems * Em:0}");

    private static string CssLength(double ems) => Invariant($"{Magnification * ems:0.###}em");

    /// <summary>KaTeX's font of this name, or null for one that it lacks, such as RaTeX's font for Chinese.</summary>
    private static SKFont? LoadFont(string name)
    {
        using var file = typeof(Formula).Assembly.GetManifestResourceStream($"KaTeX_{name}.ttf");
        if (file is null)
            return null;
        return new SKFont(SKTypeface.FromData(SKData.Create(file)), Em) { Hinting = SKFontHinting.None };
    }
}
