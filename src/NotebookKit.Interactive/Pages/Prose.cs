using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace NotebookKit.Interactive;

/// <summary>The Markdown of one notebook as HTML, with formulas typeset and local images embedded.</summary>
internal sealed class Prose(string folder)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseMathematics()
        .UseAutoIdentifiers()
        .UseAutoLinks()
        .Build();

    /// <summary>The second-level headings met so far.</summary>
    public List<(string Id, string Title)> Sections { get; } = [];

    public string ToHtml(string markdown)
    {
        var document = Markdown.Parse(markdown, Pipeline);
        foreach (var link in document.Descendants<LinkInline>().Where(link => link.Url?.Contains(':') == false))
            link.Url = Local(link.Url!, link.IsImage);
        Sections.AddRange(
            document
                .Descendants<HeadingBlock>()
                .Where(heading => heading.Level == 2)
                .Select(heading =>
                    (heading.GetAttributes().Id ?? "", string.Concat(heading.Inline!.Descendants<LiteralInline>()))
                )
        );
        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Insert(
            0,
            new Typeset<MathInline>(math => Formula.ToHtml(math.Content.ToString(), display: math.DelimiterCount == 2))
        );
        renderer.ObjectRenderers.Insert(
            0,
            new Typeset<MathBlock>(math => Formula.ToHtml(math.Lines.ToString(), display: true))
        );
        renderer.Render(document);
        return html.ToString();
    }

    private string Local(string url, bool isImage)
    {
        string file = Path.Combine(folder, Uri.UnescapeDataString(url)),
            ending = Path.GetExtension(url).ToLowerInvariant();
        if (ending == ".ipynb")
            return Path.ChangeExtension(url, ".html");
        return isImage && ending is ".png" or ".jpg" or ".jpeg" or ".gif" or ".svg" && File.Exists(file)
            ? $"data:image/{(ending == ".svg" ? "svg+xml" : ending[1..])};base64,{Convert.ToBase64String(File.ReadAllBytes(file))}"
            : url;
    }

    private sealed class Typeset<T>(Func<T, string> toHtml) : HtmlObjectRenderer<T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => renderer.Write(toHtml(obj));
    }
}
