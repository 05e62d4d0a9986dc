using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace NotebookKit.Tests;

/// <summary>A Markdown page of the checkout, parsed as GitHub shows it.</summary>
internal sealed partial class DocPage
{
    private static readonly MarkdownPipeline GitHub = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    private readonly MarkdownDocument document;

    public DocPage(string path)
    {
        string text = File.ReadAllText(path);
        document = Markdown.Parse(text, GitHub);
        FullPath = path;

        var headings = document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id!);
        var named = NamedAnchor().Matches(text).Select(anchor => anchor.Groups[1].Value);
        Anchors = [.. headings, .. named];
    }

    public string FullPath { get; }

    /// <summary>The names that may follow a <c>#</c> in a link to this page.</summary>
    public HashSet<string> Anchors { get; }

    /// <summary>The links and images that stay within the checkout.</summary>
    public IEnumerable<string> LocalLinks =>
        document
            .Descendants<LinkInline>()
            .Select(link => link.Url!)
            .Where(url => !url.StartsWith("http", StringComparison.Ordinal));

    /// <summary>The commands in the indented blocks, each on one line.</summary>
    public IEnumerable<string> Commands =>
        from block in document.Descendants<CodeBlock>()
        where block is not FencedCodeBlock
        from line in Continuation().Replace(block.Lines.ToString(), " ").Split('\n')
        where char.IsLetter(line.FirstOrDefault()) && !line.StartsWith("cd ", StringComparison.Ordinal)
        select line;

    public IEnumerable<string> CodeBlocks(string language) =>
        document
            .Descendants<FencedCodeBlock>()
            .Where(block => block.Info == language)
            .Select(block => block.Lines.ToString());

    [GeneratedRegex(@"( \\)?\n +")]
    private static partial Regex Continuation();

    [GeneratedRegex("<a name='([^']+)'>")]
    private static partial Regex NamedAnchor();
}
