using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace NotebookKit.Cli;

/// <summary>The Markdown of one notebook as HTML, with formulas typeset and local images embedded.</summary>
/// <param name="folder">The notebook's folder, from which its links start.</param>
internal sealed class Prose(string folder)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseMathematics()
        .UseAutoIdentifiers()
        .UseAutoLinks()
        .Build();

    private static readonly Dictionary<string, string> ImageTypes = new()
    {
        [".png"] = "image/png",
        [".jpg"] = "image/jpg",
        [".jpeg"] = "image/jpeg",
        [".gif"] = "image/gif",
        [".svg"] = "image/svg+xml",
    };

    /// <summary>The second-level headings met so far.</summary>
    public List<(string Id, string Title)> Sections { get; } = [];

    public string ToHtml(string markdown)
    {
        var document = Markdown.Parse(markdown, Pipeline);
        foreach (var link in document.Descendants<LinkInline>())
        {
            if (link.Url is { } url && !url.Contains(':'))
                link.Url = LocalAddress(url, link.IsImage);
        }
        foreach (var heading in document.Descendants<HeadingBlock>().Where(heading => heading.Level == 2))
        {
            string title = string.Concat(heading.Inline!.Descendants<LiteralInline>());
            Sections.Add((heading.GetAttributes().Id ?? "", title));
        }
        return Render(document);
    }

    /// <summary>A link to a notebook leads to its page, and an image is taken into the page.</summary>
    private string LocalAddress(string url, bool isImage)
    {
        string ending = Path.GetExtension(url).ToLowerInvariant();
        if (ending == ".ipynb")
            return Path.ChangeExtension(url, ".html");

        string file = Path.Combine(folder, Uri.UnescapeDataString(url));
        if (isImage && ImageTypes.TryGetValue(ending, out string? type) && File.Exists(file))
            return $"data:{type};base64,{Convert.ToBase64String(File.ReadAllBytes(file))}";
        return url;
    }

    private static string Render(MarkdownDocument document)
    {
        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        // The first renderer that fits is used, and Markdig's own would leave formulas to a script.
        renderer.ObjectRenderers.InsertRange(0, [new BlockFormulas(), new InlineFormulas()]);
        renderer.Render(document);
        return html.ToString();
    }

    private sealed class BlockFormulas : HtmlObjectRenderer<MathBlock>
    {
        protected override void Write(HtmlRenderer renderer, MathBlock obj) =>
            renderer.Write(Formula.ToHtml(obj.Lines.ToString(), display: true));
    }

    private sealed class InlineFormulas : HtmlObjectRenderer<MathInline>
    {
        protected override void Write(HtmlRenderer renderer, MathInline obj) =>
            renderer.Write(Formula.ToHtml(obj.Content.ToString(), display: obj.DelimiterCount == 2));
    }
}
