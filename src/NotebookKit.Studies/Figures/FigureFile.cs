using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Xml.Linq;
using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>A figure as SVG, PDF or PNG, at its printed size and with its provenance.</summary>
internal static class FigureFile
{
    private const float UnitsPerMillimetre = Figure.ScreenWidth / 175f,
        Inch = 25.4f;
    private static readonly Lock Drawing = new();

    /// <summary>The image that a page shows where scripts do not run.</summary>
    public static byte[] Preview(Figure figure) => Draw(figure, Width.DoubleColumn, page => Raster(page, 1.5f));

    public static byte[] Png(Figure figure, Width width)
    {
        byte[] png = Draw(figure, width, page => Raster(page, 300 / Inch / UnitsPerMillimetre));
        // The image header always ends at byte 33. 300 dpi is 11,811 dots a metre.
        byte[] density = [0, 0, 0x2E, 0x23, 0, 0, 0x2E, 0x23, 1];
        static byte[] Text(string key, string text) =>
            Chunk("iTXt"u8, Encoding.UTF8.GetBytes($"{key}\0\0\0\0\0{TextLines.Printable(text)}"));
        return
        [
            .. png[..33],
            .. Chunk("pHYs"u8, density),
            .. Text("Title", figure.Title),
            .. Text("Description", Provenance.Stamp(figure.Provenance)),
            .. png[33..],
        ];
    }

    public static byte[] Pdf(Figure figure, Width width) => Draw(figure, width, page =>
        {
            const float points = 72 / Inch / UnitsPerMillimetre;
            using var bytes = new MemoryStream();
            var about = new SKDocumentPdfMetadata(72)
            {
                Title = TextLines.Printable(figure.Title),
                Subject = TextLines.Printable(Provenance.Stamp(figure.Provenance)),
                Creator = $"NotebookKit {Kit.Version}",
            };
            using (var document = SKDocument.CreatePdf(bytes, about))
            {
                var canvas = document.BeginPage(MathF.Round(page.Width * points), MathF.Ceiling(page.Height * points));
                canvas.Scale(points);
                page.Draw(canvas);
            }
            return bytes.ToArray();
        });

    public static string Svg(Figure figure, Width width = Width.DoubleColumn) => Draw(figure, width, page =>
        {
            using var bytes = new MemoryStream();
            using (var canvas = SKSvgCanvas.Create(new(0, 0, page.Width, page.Height), bytes))
                page.Draw(canvas);
            var svg = XElement.Parse(Encoding.UTF8.GetString(bytes.ToArray()));
            var space = svg.Name.Namespace;
            svg.SetAttributeValue("viewBox", $"0 0 {page.Width} {page.Height}");
            svg.SetAttributeValue("width", Invariant($"{page.Width / UnitsPerMillimetre:0}mm"));
            svg.SetAttributeValue("height", Invariant($"{page.Height / UnitsPerMillimetre:0.#}mm"));
            svg.AddFirst(
                new XElement(space + "title", TextLines.Printable(figure.Title)),
                new XElement(space + "desc", TextLines.Printable(Provenance.Stamp(figure.Provenance))),
                Outline(svg)
            );
            return $"{svg}\n";
        });

    private static T Draw<T>(Figure figure, Width width, Func<StillPage, T> render)
    {
        // ScottPlot's font cache is shared, and its tick labels follow the culture.
        lock (Drawing)
        {
            var culture = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            try
            {
                BundledFonts.UseInter();
                return render(
                    new(
                        figure,
                        width == Width.SingleColumn ? (int)Math.Round(85 * UnitsPerMillimetre) : Figure.ScreenWidth
                    )
                );
            }
            finally
            {
                CultureInfo.CurrentCulture = culture;
            }
        }
    }

    private static byte[] Raster(StillPage page, float scale)
    {
        using var surface = SKSurface.Create(
            new SKImageInfo((int)Math.Round(page.Width * scale - 0.2), (int)(page.Height * scale))
        );
        surface.Canvas.Scale(scale);
        page.Draw(surface.Canvas);
        using var pixels = surface.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.NoFilters, 3))!;
        return png.ToArray();
    }

    private static byte[] Chunk(ReadOnlySpan<byte> kind, byte[] data)
    {
        byte[] chunk = [0, 0, 0, 0, .. kind, .. data, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(chunk, data.Length);
        BinaryPrimitives.WriteUInt32BigEndian(
            chunk.AsSpan(^4),
            System.IO.Hashing.Crc32.HashToUInt32(chunk.AsSpan(4..^4))
        );
        return chunk;
    }

    /// <summary>Draws each text from the outlines of its letters, which it returns, so that a viewer needs no font. The text stays, unseen, to be searched and copied.</summary>
    private static XElement Outline(XElement svg)
    {
        XNamespace space = svg.Name.Namespace,
            link = "http://www.w3.org/1999/xlink";
        var (outlines, known) = (new XElement(space + "defs"), new HashSet<string>());
        foreach (var text in svg.Descendants(space + "text").ToArray())
        {
            string[] Places(string axis) =>
                ((string?)text.Attribute(axis) ?? "0").Split(
                    ',',
                    StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
                );
            var (across, down, size, bold) = (
                Places("x"),
                Places("y"),
                (float)text.Attribute("font-size")!,
                text.Attribute("font-weight") is not null
            );
            var letters = new XElement(
                space + "g",
                text.Attributes()
                    .Where(attribute => attribute.Name.LocalName is "transform" or "fill" or "fill-opacity")
            );
            foreach (
                var (i, letter) in (text.Value = text.Value.Trim('\n', '\t'))
                    .EnumerateRunes()
                    .Take(across.Length)
                    .Index()
                    .Where(letter => letter.Item.Value != ' ')
            )
            {
                string id = Invariant($"letter-{letter.Value}-{size}{(bold ? "b" : "")}");
                if (known.Add(id))
                {
                    using var font = BundledFonts.Font(size, bold);
                    using var path = font.GetGlyphPath(font.GetGlyph(letter.Value));
                    outlines.Add(
                        new XElement(
                            space + "path",
                            new XAttribute("id", id),
                            new XAttribute("d", path?.ToSvgPathData() ?? "")
                        )
                    );
                }
                letters.Add(
                    new XElement(
                        space + "use",
                        new XAttribute(link + "href", $"#{id}"),
                        new XAttribute("x", across[i]),
                        new XAttribute("y", down[Math.Min(i, down.Length - 1)])
                    )
                );
            }
            text.SetAttributeValue("fill-opacity", 0);
            text.AddBeforeSelf(letters);
        }
        return outlines;
    }
}
