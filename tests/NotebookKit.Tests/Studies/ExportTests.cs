using System.Buffers.Binary;
using System.Xml.Linq;
using ClosedXML.Excel;
using Microsoft.Data.Analysis;
using NotebookKit.Interactive;

namespace NotebookKit.Tests;

public sealed class ExportTests : IDisposable
{
    private static readonly string[] Labels =
    [
        "</script>",
        "50% & up_1",
        "=1+1",
        "$(date)",
        @"[x] \input{a} ^~#",
        "'quoted -- μ ≤ é",
        "--> 中",
    ];

    private static readonly Results Results = new Experiment(
        JobShop.Lawrence(2, 3),
        Labels.Select((label, i) => new Nsga2 { Label = label, Population = 4 + i })
    )
    {
        Runs = 3,
        Seed = 77,
        Budget = Budget.Evaluations(200),
    }.Run();

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Every_export_records_the_version_the_seed_and_the_settings()
    {
        foreach (string ending in new[] { "svg", "png", "pdf", "html" })
            Figure.Boxes(Results.ToTable(), "hypervolume", "instance").Save(sandbox[$"f.{ending}"]);
        foreach (string ending in Table.Formats)
            Results.Compare().Save(sandbox[$"t{ending}"]);
        using var book = new XLWorkbook(sandbox["t.xlsx"]);
        // A PDF holds text beyond ASCII as hexadecimal UTF-16.
        string pdf = System.Text.Encoding.BigEndianUnicode.GetString(
            Convert.FromHexString(sandbox.Read("f.pdf").Split("/Subject <")[1].Split('>')[0])
        );
        Assert.All(
            new[] { "f.svg", "f.png", "f.html", "t.md", "t.tex", "t.csv-metadata.json" }
                .Select(sandbox.Read)
                .Concat([pdf, book.Worksheet("about").Cell("B3").GetText()]),
            text =>
                Assert.All(
                    [
                        $"NotebookKit {Kit.Version}",
                        "Root seed: 77",
                        "200 evaluations",
                        "flow-time=from-zero",
                        "population=10",
                    ],
                    fact => Assert.Contains(fact, text)
                )
        );
    }

    [Theory]
    [InlineData(Width.SingleColumn, 85, 1004, 241), InlineData(Width.DoubleColumn, 175, 2067, 496)]
    public void A_figure_has_its_printed_width(Width width, int millimetres, int pixels, int points)
    {
        foreach (string ending in new[] { "svg", "png", "pdf" })
            Figure.Fronts(Results, "la02").Save(sandbox[$"f.{ending}"], width);
        byte[] png = File.ReadAllBytes(sandbox["f.png"]);
        Assert.InRange(BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)), pixels - 1, pixels + 1);
        Assert.Equal(
            300,
            Math.Round(0.0254 * BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(png.AsSpan().IndexOf("pHYs"u8) + 4)))
        );
        Assert.Contains($"/MediaBox [0 0 {points} ", sandbox.Read("f.pdf"));
        Assert.DoesNotContain("/Subtype /Image", sandbox.Read("f.pdf"));

        var svg = XElement.Load(sandbox["f.svg"]);
        var (texts, letters) = (
            svg.Descendants(svg.Name.Namespace + "text").Select(text => text.Value).ToArray(),
            svg.Descendants(svg.Name.Namespace + "use").Count()
        );
        Assert.Equal(
            ($"{millimetres}mm", string.Concat(texts).Count(letter => letter != ' ')),
            ((string?)svg.Attribute("width"), letters)
        );
        Assert.Empty(Labels[..^1].Except(texts));
    }

    [Fact]
    public void A_workbook_holds_labels_as_text_and_numbers_as_numbers()
    {
        var table = Results.Compare();
        table.Save(sandbox["t.xlsx"]);
        using var book = new XLWorkbook(sandbox["t.xlsx"]);
        var sheet = book.Worksheet(1);
        Assert.DoesNotContain(sheet.CellsUsed(), cell => cell.HasFormula);
        Assert.Equal(Labels, sheet.Range("B2:B8").Cells().Select(cell => cell.GetText()));
        Assert.Equal(table.Numbers("median")[0], sheet.Cell("D2").GetDouble(), 1e-14);
    }

    [NeedsFact("pdflatex", "pdftotext")]
    public void The_LaTeX_compiles_and_shows_labels_as_text()
    {
        Table[] tables =
        [
            Results.Compare() with
            {
                Title = string.Join(' ', Labels),
            },
            Results.Summary(),
            Results.ToTable(),
            new Claims("kiln", Scale.Quick, 1, KilnClaims.Arithmetic()).ToTable(),
            new(
                ["p"],
                [
                    [-1.5e-9],
                    [double.PositiveInfinity],
                ]
            ),
        ];
        sandbox.Write(
            "all.tex",
            $"\\documentclass{{article}}\\usepackage{{booktabs,graphicx}}\\begin{{document}}\n{string.Concat(tables.Select(table => table.ToLatex() + "\\clearpage\n"))}\\end{{document}}"
        );
        var (exit, output, _) = sandbox.Execute(
            "pdflatex",
            "-no-shell-escape",
            "-halt-on-error",
            "-interaction=nonstopmode",
            "all.tex"
        );
        Assert.True(exit == 0 && !output.Contains("Float too large"), output);
        Assert.All(["</script>", "50% & up", "=1+1", "(date)", "[x] \\input{a}", "[U+4E2D]"], label =>
            Assert.Contains(label, sandbox.Execute("pdftotext", "all.pdf", "-").Output)
        );
    }

    [Fact]
    public void The_best_is_marked_and_the_test_named()
    {
        var table = Results.Summary(test: SignificanceTest.Wilcoxon);
        Assert.Equal(
            (2, 2),
            (table.ToMarkdown().Split("★**").Length - 1, table.ToLatex().Split(@"\bfseries").Length - 1)
        );
        Assert.Contains("Wilcoxon signed-rank test, two-sided, Holm-adjusted", table.Note);
    }

    [Fact]
    public void Attainment_differences_equal_a_count_at_each_place() =>
        Gen.Select(Property.Points.Array[0, 5].Array[1, 4], Property.Points.Array[0, 5].Array[1, 4])
            .Holds(
                sides =>
                {
                    var cells = Attainment.Difference(sides.Item1, sides.Item2, (13, 13), levels: 5);
                    foreach (
                        var at in from x in Enumerable.Range(0, 13)
                        from y in Enumerable.Range(0, 13)
                        select new Point(x + 0.5, y + 0.5)
                    )
                    {
                        decimal Share(Point[][] runs) =>
                            runs.Average(run =>
                                run.Any(point => point.First <= at.First && point.Second <= at.Second) ? 1m : 0
                            );
                        decimal lead = Math.Round(Share(sides.Item1) - Share(sides.Item2), 10);
                        Assert.Equal(
                            lead == 0 ? [] : [(int)(Math.Sign(lead) * Math.Ceiling(5 * Math.Abs(lead)))],
                            cells
                                .Where(cell =>
                                    cell.Box.Lower.First < at.First
                                    && at.First < cell.Box.Upper.First
                                    && cell.Box.Lower.Second < at.Second
                                    && at.Second < cell.Box.Upper.Second
                                )
                                .Select(cell => cell.Level)
                        );
                    }
                },
                60
            );

    [Fact]
    public void Time_to_target_is_the_first_evaluation_that_reaches_it()
    {
        var (run, control) = (Results.Runs[0], Results.ReferenceSet("la02"));
        double share = control.Score(run.BestAfter(120), Indicator.HypervolumeShare);
        Assert.Equal(
            Enumerable
                .Range(1, 200)
                .First(count => control.Score(run.BestAfter(count), Indicator.HypervolumeShare) >= share),
            Results.TimeToTarget(share).Numbers("evaluations to target")[0]
        );
        Assert.All(
            Results
                .WithReference(Reference.Of(JobShop.Lawrence(2)).Front)
                .TimeToTarget(1)
                .Where("instance", "la02")
                .Column("seconds to target"),
            Assert.Null
        );
    }

    [NeedsFact("chromium")]
    public async Task Clicking_a_point_shows_its_schedule()
    {
        var front = Reference.Of(JobShop.Named("ft06")).Front;
        Figure.Explorer(front).Save(sandbox["front.html"]);
        await using var browser = await Browser.Open(new Uri(sandbox["front.html"]).AbsoluteUri);
        await browser.WaitForText("ft06: makespan 55,");
        await browser.Hover(".scatterlayer .point:nth-child(3)");
        await browser.Page.Mouse.DownAsync();
        await browser.Page.Mouse.UpAsync();
        await browser.WaitForText("ft06: makespan 58,");
        Assert.Equal(
            front[2].Schedule!.Select(o => o.Start),
            await browser.Page.EvaluateExpressionAsync<double[]>(
                "document.querySelectorAll('.js-plotly-plot')[1].data[0].base"
            )
        );
        Assert.Empty(browser.Errors);
    }

    [NeedsFact("chromium")]
    public async Task A_million_rows_and_ten_thousand_bars_make_a_small_page()
    {
        var random = new RandomStream(1);
        DoubleDataFrameColumn Column(string name) =>
            new(name, Enumerable.Range(0, 1_000_000).Select(i => i == 5 ? 9 : random.NextDouble()));
        var table = Table.From(new DataFrame(Column("x"), Column("y")));
        var gantt = Figure.Gantt(FlowShop.Generate(1000, 10, 1, StageMachines.One).Decode(Enumerable.Range(1, 1000)));
        string page =
            HtmlTables.Of(table)
            + LiveFigure.Html(Figure.Scatter(table, "x", "y"), null)
            + LiveFigure.Html(Figure.Lines(table, "x", "y"), null);
        Assert.InRange(page.Length, 0, 3_000_000);
        Assert.Contains(new Point(9, 9), ((Curve)Thinning.Of(Figure.Scatter(table, "x", "y")).Layers[0]).Points);
        sandbox.Write("big.html", LiveFigure.Page(gantt) + page);
        await using var browser = await Browser.Open(new Uri(sandbox["big.html"]).AbsoluteUri);
        await browser.Page.WaitForFunctionAsync("() => !document.querySelector('.nbkit-figure > img')");
        Assert.InRange(
            await browser.Page.EvaluateExpressionAsync<int>("document.querySelectorAll('*').length"),
            100,
            2000
        );
        Assert.Contains("Job ", await browser.Hover(".nsewdrag"));
    }
}
