using System.Text;
using System.Text.RegularExpressions;

namespace NotebookKit.Studies;

/// <summary>A table as LaTeX that needs only booktabs, and compiles under pdfLaTeX, XeLaTeX and LuaLaTeX.</summary>
internal static partial class TableLatex
{
    private const int RowsOnPage = 40,
        LettersOnLine = 80,
        LongCell = 28;

    private static readonly Dictionary<char, string> Signs = Pairs(
        @"\ \textbackslash{} { \{ } \} $ \$ & \& % \% # \# _ \_ ^ \textasciicircum{} ~ \textasciitilde{} < \textless{} > \textgreater{} | \textbar{} [ {[} ] {]} * {*} ` \textasciigrave{} "" \texttt{""} "
            + @"– -- — --- … \dots{} ‘ ` ’ ' “ `` ” '' × $\times$ · $\cdot$ ± $\pm$ − $-$ ≤ $\leq$ ≥ $\geq$ ≈ $\approx$ ≠ $\neq$ ∞ $\infty$ → $\rightarrow$ √ $\surd$ ★ $\star$ ⌊ $\lfloor$ ⌋ $\rfloor$ ⌈ $\lceil$ ⌉ $\rceil$ "
            + @"² $^2$ ³ $^3$ ₀ $_0$ ₁ $_1$ ₂ $_2$ ½ $\frac12$ α $\alpha$ β $\beta$ γ $\gamma$ δ $\delta$ ε $\varepsilon$ η $\eta$ θ $\theta$ λ $\lambda$ μ $\mu$ µ $\mu$ π $\pi$ ρ $\rho$ σ $\sigma$ τ $\tau$ χ $\chi$ ω $\omega$ Δ $\Delta$ Σ $\Sigma$"
    );

    public static string Write(Table table)
    {
        string[][] shown =
        [
            .. table.Columns.Select(
                (_, column) => Enumerable.Range(0, table.RowCount).Select(table.Shown(column)).ToArray()
            ),
        ];
        bool[] numeric = [.. table.Columns.Select((_, column) => table.IsNumeric(column))];
        int[] widths = [.. shown.Select(cells => cells.Select(cell => cell.Length).DefaultIfEmpty().Max())];
        string[][] heads =
        [
            .. table.Columns.Select(
                (name, column) =>
                    TextLines.Wrap(
                        name,
                        Math.Max(9, Math.Min(widths[column], LongCell)),
                        line => line.Length,
                        breakWords: false
                    )
            ),
        ];
        // Long text wraps, in columns that share what the others leave of the line.
        double room = Math.Max(
            0.5,
            1
                - widths
                    .Select(
                        (width, column) =>
                            width > LongCell ? 2 : 2 + Math.Max(width, heads[column].Max(line => line.Length))
                    )
                    .Sum() / (double)LettersOnLine
        );
        double Share(int width) =>
            Math.Min(
                width / 70.0,
                room * Math.Sqrt(width) / widths.Where(other => other > LongCell).Sum(other => Math.Sqrt(other))
            );
        string Cell(int row, int column) =>
            (numeric[column] ? Number(shown[column][row]) : Escape(shown[column][row])) is var text
            && table.IsBest(row, column)
                ? $@"{{\bfseries\boldmath {text}}}"
            : widths[column] > LongCell ? $@"\raggedright {text}"
            : text;
        string Align(int column) => numeric[column] ? "r" : "l";
        string Line(Func<int, string> cell) =>
            $"{string.Join(" & ", table.Columns.Select((_, column) => cell(column)))} \\tabularnewline";
        string head = Line(column =>
            heads[column] is [var only]
                ? Escape(only)
                : $@"\begin{{tabular}}[b]{{@{{}}{Align(column)}@{{}}}}{string.Join(@"\\ ", heads[column].Select(Escape))}\end{{tabular}}"
        );
        string layout = string.Concat(
            widths.Select(
                (width, column) => width > LongCell ? Invariant($@"p{{{Share(width):0.000}\linewidth}}") : Align(column)
            )
        );

        var tex = new StringBuilder();
        foreach (
            string line in TextLines.Wrap(
                TextLines.Printable(Provenance.Stamp(table.Provenance).ReplaceLineEndings(" ")),
                150,
                line => line.Length
            )
        )
        {
            tex.Append("% ").Append(line).Append('\n');
        }

        tex.Append("% Needs \\usepackage{booktabs}. With graphicx, a table that is too wide is scaled to fit.\n");
        var pages = Pages(table.RowCount, row =>
            widths
                .Select(
                    (width, column) => width > LongCell ? 1 + (int)(shown[column][row].Length / (Share(width) * 70)) : 1
                )
                .DefaultIfEmpty(1)
                .Max()
        );
        foreach (var (page, rows) in pages.Index())
        {
            string[] lines =
            [
                @"\begin{table}[htbp]",
                @"\centering\small",
                table.Title == "" ? ""
                : page == 0 ? $@"\caption{{{Escape(table.Title)}}}\smallskip"
                : $@"\addtocounter{{table}}{{-1}}\caption[]{{{Escape(table.Title)} (continued)}}\smallskip",
                $@"\sbox0{{\begin{{tabular}}{{@{{}}{layout}@{{}}}}",
                @"\toprule",
                head,
                @"\midrule",
                .. rows.Select(row => Line(column => Cell(row, column))),
                @"\bottomrule",
                @"\end{tabular}}",
                @"\ifdim\wd0>\linewidth\ifdefined\resizebox\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi\fi\usebox0",
                table.Note == "" || page < pages.Count - 1
                    ? ""
                    : $@"\par\smallskip\parbox{{\linewidth}}{{\footnotesize {Escape(table.Note)}}}",
                @"\end{table}",
                pages.Count > 1 ? @"\clearpage" : "",
            ];
            tex.AppendJoin('\n', lines.Where(line => line != "")).Append('\n');
        }
        return tex.ToString();
    }

    internal static string Escape(string text) =>
        string.Concat(
            TextLines.Printable(text.ReplaceLineEndings(" ")).Normalize().EnumerateRunes().ToArray() is var letters
                ? letters.Select(
                    (letter, i) =>
                        letter.Value == '-' && i > 0 && letters[i - 1] == letter ? "{}-"
                        : letter.IsBmp && Signs.TryGetValue((char)letter.Value, out string? sign) ? sign
                        : IsSafe(letter) ? $"{letter}"
                        // pdfLaTeX stops at a letter that it does not know, so it gets the letter's number.
                        : $@"\ifdefined\Umathchar {letter}\else{{[}}U+{letter.Value:X4}{{]}}\fi{{}}"
                )
                : []
        );

    private static bool IsSafe(Rune letter) =>
        letter.IsAscii
        || (
            letter.Value < 0x180
            && (
                "ßøØæÆœŒłŁ".Contains((char)letter.Value)
                || $"{letter}".Normalize(NormalizationForm.FormD) is [< '\x80', not '\u0328']
            )
        );

    private static string Number(string text) =>
        Power().Match(text) is { Success: true } power ? $@"${power.Groups[1]}\times10^{{{power.Groups[2]}}}$"
        : text is ['-', .. var rest] ? $"$-${Escape(rest)}"
        : Escape(text);

    /// <summary>A float cannot break across pages, so a long table becomes several.</summary>
    private static List<List<int>> Pages(int rows, Func<int, int> lines)
    {
        var (pages, used) = (new List<List<int>> { new() }, 0);
        for (int row = 0; row < rows; used += lines(row), pages[^1].Add(row++))
        {
            if (used > 0 && used + lines(row) > RowsOnPage)
                (pages, used) = ([.. pages, []], 0);
        }
        return pages;
    }

    private static Dictionary<char, string> Pairs(string list) =>
        list.Split(' ').Chunk(2).ToDictionary(pair => pair[0][0], pair => pair[1]);

    [GeneratedRegex("^(-?[0-9.]+)e(-?[0-9]+)$")]
    private static partial Regex Power();
}
