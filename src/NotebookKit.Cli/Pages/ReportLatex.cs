using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace NotebookKit.Cli;

/// <summary>
/// <c>replication.tex</c>: the Markdown report as a document to print. All of it is set as text, formulas included, so
/// that nothing in a user's notebook can act as a command.
/// </summary>
internal static class ReportLatex
{
    /// <summary>A word that is longer may be broken anywhere, so that no column overflows.</summary>
    private const int LongestWholeWord = 13;

    /// <summary>The letters of a table's font that fill a line, at their widest.</summary>
    private const double LettersOnLine = 106;

    private const string Preamble = """
        \documentclass[10pt]{article}
        \usepackage[a4paper,margin=16mm]{geometry}
        \usepackage{array,booktabs,graphicx,longtable}
        \makeatletter
        \renewcommand\subsection{\@startsection{subsection}{2}{0pt}{-1.5ex}{.2ex}{\bfseries}}
        \makeatother
        \setlength{\parindent}{0pt}
        \setlength{\parskip}{3pt}
        \setlength{\tabcolsep}{3pt}
        \setlength{\LTpre}{2pt}
        \setlength{\LTpost}{2pt}
        \begin{document}
        \small\raggedright
        """;

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UsePipeTables().Build();

    public static string Of(string markdown) =>
        $"{Preamble}\n{Blocks(Markdown.Parse(markdown, Pipeline))}\n\\end{{document}}\n".ReplaceLineEndings("\n");

    private static string Blocks(ContainerBlock blocks) => string.Join("\n\n", blocks.Select(Block));

    private static string Block(Block block) =>
        block switch
        {
            HeadingBlock { Level: 1 } title => $@"{{\LARGE\bfseries {Inlines(title.Inline)}\par}}",
            HeadingBlock { Level: 2 } heading => $@"\section*{{{Inlines(heading.Inline)}}}",
            HeadingBlock heading => $@"\subsection*{{{Inlines(heading.Inline)}}}",
            Table table => LongTable(table),
            ListItemBlock item => $@"\hangindent=1em\makebox[1em][l]{{$\bullet$}}{Blocks(item)}",
            ContainerBlock container => Blocks(container),
            LeafBlock { Inline: { } inlines } => Inlines(inlines),
            LeafBlock code => Text(code.Lines.ToString()),
            _ => "",
        };

    private static string Inlines(ContainerInline? inlines) => string.Concat(inlines?.Select(Inline) ?? []);

    /// <summary>A link within the report is of no use on paper, so it is left out.</summary>
    private static string Inline(Inline inline) =>
        inline switch
        {
            LiteralInline literal => Text(literal.Content.ToString()),
            CodeInline code => $@"\texttt{{{Text(code.Content)}}}",
            EmphasisInline { DelimiterCount: 2 } strong => $@"\textbf{{{Inlines(strong)}}}",
            EmphasisInline emphasis => $@"\emph{{{Inlines(emphasis)}}}",
            LinkInline { IsImage: true } image => Image(image),
            LinkInline { Url: ['#', ..] } => "",
            ContainerInline container => Inlines(container),
            LineBreakInline => " ",
            _ => "",
        };

    /// <summary>Only a file whose name LaTeX takes as it is can be included. Any other leaves its caption.</summary>
    private static string Image(LinkInline image)
    {
        string file = Path.ChangeExtension(image.Url ?? "", ".pdf");
        bool isPlain = file.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '/' or '.' or '_');
        if (!isPlain || !file.StartsWith("figures/", StringComparison.Ordinal))
            return Inlines(image);
        return $@"\centerline{{\includegraphics[width=.66\linewidth]{{{file}}}}}";
    }

    private static string LongTable(Table table)
    {
        TableCell[][] rows = [.. table.Cast<TableRow>().Select(row => row.Cast<TableCell>().ToArray())];
        static string Line(TableCell[] cells) =>
            string.Join(" & ", cells.Select(cell => Blocks(cell))) + @" \tabularnewline";

        var columns = Shares(rows)
            .Select(share => Invariant($@">{{\raggedright}}p{{\dimexpr{share:0.000}\linewidth-2\tabcolsep\relax}}"));
        string[] lines =
        [
            $@"{{\footnotesize\begin{{longtable}}{{{string.Concat(columns)}}}",
            $@"\toprule {Line(rows[0])} \midrule\endhead",
            .. rows.Skip(1).Select(Line),
            @"\bottomrule\end{longtable}}",
        ];
        return string.Join('\n', lines);
    }

    /// <summary>
    /// Each column gets room for its longest word, and a part of what is left by the length of its text.
    /// </summary>
    private static double[] Shares(TableCell[][] rows)
    {
        const double UsedOfLine = 0.99;
        const int LettersOfPadding = 2;
        static string TextOf(TableCell cell) => string.Concat(cell.Descendants<LiteralInline>());

        var columns = rows.SelectMany(row => row.Index()).GroupBy(cell => cell.Index, cell => TextOf(cell.Item));
        double[] least =
        [
            .. from cells in columns
            let longestWord = cells.SelectMany(text => text.Split(' ')).Max(word => word.Length)
            select (LettersOfPadding + Math.Min(LongestWholeWord, longestWord)) / LettersOnLine,
        ];
        double[] lengths = [.. columns.Select(cells => 1 + cells.Average(text => text.Length))];
        double left = Math.Max(0, UsedOfLine - least.Sum());
        double[] shares = [.. least.Zip(lengths, (share, length) => share + left * length / lengths.Sum())];
        return [.. shares.Select(share => share * UsedOfLine / shares.Sum())];
    }

    private static string Text(string text) => string.Join(' ', text.Split(' ').Select(Word));

    private static string Word(string word)
    {
        if (word.Length <= LongestWholeWord)
            return LatexText.Escape(word);
        var letters = word.Normalize().EnumerateRunes().Select(letter => LatexText.Escape(letter.ToString()));
        return string.Join(@"\penalty9000{}", letters);
    }
}
