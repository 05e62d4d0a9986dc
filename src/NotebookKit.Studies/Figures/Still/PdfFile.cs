using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>A still page as a vector PDF.</summary>
internal static class PdfFile
{
    private const int PointsPerInch = 72;

    public static byte[] Of(StillPage page)
    {
        var metadata = new SKDocumentPdfMetadata(PointsPerInch)
        {
            Title = page.Title,
            Subject = page.Description,
            Creator = $"NotebookKit {Kit.Version}",
        };
        float scale = StillPage.ScaleFor(PointsPerInch);
        using var file = new MemoryStream();
        using (var document = SKDocument.CreatePdf(file, metadata))
        {
            var canvas = document.BeginPage(MathF.Round(page.Width * scale), MathF.Ceiling(page.Height * scale));
            canvas.Scale(scale);
            page.Draw(canvas);
        }
        return file.ToArray();
    }
}
