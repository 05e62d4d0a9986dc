using System.Text.Json;
using System.Xml.Linq;

namespace NotebookKit.Tests;

public class FigureTests
{
    private const string Hostile = "</script><b>50% & %{x}";
    private static readonly Results Results = new Experiment(
        [JobShop.Lawrence(2)],
        [new Nsga2 { Label = Hostile }, new RandomSearch()]
    )
    {
        Runs = 4,
        Budget = Budget.Evaluations(2000),
    }.Run();

    private static readonly SteelPlant Plant = new(
        SteelPlant.Example.Groups.Take(2).Select(group => group with { Name = Hostile }),
        [new([900, 1], 0, 9, 1, [(1, 2)]), new([1, 1], 0, 9, 1, [(2, 1)])]
    );

    internal static Figure[] EveryKind =>
        [
            Figure.Fronts(Results, "la02"),
            Figure.Convergence(Results, "la02"),
            Figure.Attainment(Results, "la02"),
            Figure.Boxes(Results, "la02", Indicator.R2),
            Figure.HeatMap(Results.ToTable(), "solver", "run", "hypervolume"),
            Figure.Lines(Results.ToTable(), "run", "hypervolume", "solver"),
            Figure.Gantt(Results.Runs[0].Front[0]) with
            {
                Title = Hostile,
            },
            Figure.Firings(new Kiln([new(0, 2, Hostile), new(1, 1)]).Decode([1, 2])),
            Figure.Precedence(Plant, 1),
            Figure.Cycle(
                Plant,
                [
                    [2, 1],
                    [1, 2],
                ]
            ),
            Figure.CrewCosts(
                Plant.Decode([
                    [1, 2],
                    [1, 2],
                ])
            ),
            Figure.Means(
                new(
                    new(
                        ["v", "a", "b"],
                        Enumerable.Range(0, 8).Select(i => new object[] { i * i, i < 4 ? Hostile : "other", i % 2 })
                    ),
                    "v",
                    "a",
                    "b"
                ),
                "a"
            ),
            Figure.Slider("run", [0, 1], run => Figure.Fronts(Results.Runs[(int)run]), start: 1),
            Figure.AttainmentDifference(Results, "la02", Hostile, "random") with
            {
                XLabel = Hostile,
            },
            Figure.TimeToTarget(Results, "la02", 0.5, BudgetUnit.Seconds),
            Figure.Explorer(Results.Runs[0].Front) with
            {
                Title = Hostile,
            },
            Figure.CriticalDifference(
                new(
                    [Hostile, "b", "c"],
                    [
                        [1, 2, 3],
                        [1, 3, 2],
                    ]
                )
            ),
            Figure.ParallelCoordinates(Results.ToTable(), "solver", "points", "hypervolume"),
            Figure.Bars(Results.Contributions(), "solver", "percent"),
        ];

    [Fact]
    public void Every_figure_saves_in_every_format_with_its_labels_as_text() =>
        Property.InGerman(() => Assert.All(EveryKind, figure =>
            {
                using var sandbox = new Sandbox();
                foreach (string ending in new[] { "svg", "png", "pdf" })
                {
                    figure.Save(
                        sandbox[$"new folder/f.{ending}"],
                        ending == "png" ? Width.SingleColumn : Width.DoubleColumn
                    );
                }

                string[] texts =
                [
                    .. XDocument
                        .Load(sandbox["new folder/f.svg"])
                        .Descendants()
                        .Where(e => e.Name.LocalName == "text")
                        .Select(e => e.Value.Trim()),
                ];
                Assert.Contains(texts, text => text.StartsWith(Hostile, StringComparison.Ordinal));
                Assert.DoesNotContain(texts, text => text.StartsWith("0,", StringComparison.Ordinal));
                using var png = SkiaSharp.SKBitmap.Decode(sandbox["new folder/f.png"]);
                Assert.Contains(png.Pixels, pixel => pixel.Red != pixel.Blue);
                Assert.Contains("/FontFile", sandbox.Read("new folder/f.pdf"));
                Assert.Equal(2, LiveFigure.Html(figure, null).Split("</script>").Length);
            }));

    [Fact]
    public void A_chart_holds_the_points_and_bars_that_it_was_given()
    {
        static double[] Values(Figure figure, int trace, string name) =>
            [
                .. JsonElement
                    .Parse(PlotlyJson.Of(figure).ToJsonString())
                    .GetProperty("data")[trace]
                    .GetProperty(name)
                    .EnumerateArray()
                    .Select(v => v.GetDouble()),
            ];
        var front = Results.Runs[0].Front;
        Assert.Equal(front.Points.Select(p => p.Second), Values(Figure.Fronts(Results.Runs[0]), 1, "y"));
        Assert.Equal(
            front[0].Schedule!.Select(o => o.End),
            Values(Figure.Gantt(front[0]), 0, "base")
                .Zip(Values(Figure.Gantt(front[0]), 0, "x"), (start, length) => start + length)
        );
        Assert.All(Figure.Convergence(Results, "la02").Layers.OfType<Curve>(), curve =>
            Assert.Equal(curve.Path.Select(p => p.Second).Order(), curve.Path.Select(p => p.Second))
        );
        Assert.Equal([1, 2, 3, 4, 4], new Box("", 0, [1, 2, 3, 4, 100]).Summary());
    }

    [Theory]
    [
        InlineData("kiln", "stand-in", "Car 6"),
        InlineData("steel-plant", "paper", "FG4"),
        InlineData("flow-shop", "ta001", "transport"),
        InlineData("open-shop", "4x4-d", "removal")
    ]
    public void Every_problem_has_a_Gantt_chart(string kind, string instance, string label) =>
        Assert.Contains(
            label,
            FigureFile.Svg(
                Figure.Gantt(
                    new RandomSearch().Solve(Catalogue.Problem(kind, instance), Budget.Evaluations(1)).Front[0]
                )
            )
        );

    [Fact]
    public void Degenerate_data_still_draws()
    {
        var one = new Experiment([new JobShop([new([1], [0])])], [new Auto()])
        {
            Runs = 1,
            Budget = Budget.Evaluations(1),
        }.Run();
        Figure[] figures =
        [
            Figure.Fronts(one.Runs),
            Figure.Convergence(one.Runs),
            Figure.Attainment(one, "unnamed"),
            Figure.Boxes(one, "unnamed", Indicator.Igd),
            Figure.Gantt(one.Runs[0].Front[0]),
            Figure.HeatMap(one.ToTable(), "solver", "run", "points"),
            Figure.TimeToTarget(one, "unnamed"),
            Figure.AttainmentDifference(one, "unnamed", "auto", "auto"),
            Figure.Explorer(one.Runs[0].Front),
            Figure.ParallelCoordinates(one.ToTable(), "solver", "points"),
        ];
        Assert.All(figures, figure => Assert.Contains("<text", FigureFile.Svg(figure)));
    }

    [NeedsFact("chromium")]
    public async Task Every_figure_draws_live_with_its_labels_as_text()
    {
        using var sandbox = new Sandbox();
        sandbox.Write(
            "all.html",
            LiveFigure.Page(EveryKind[0])
                + string.Concat(EveryKind.Skip(1).Select(figure => LiveFigure.Html(figure, null)))
        );
        await using var browser = await Browser.Open(new Uri(sandbox["all.html"]).AbsoluteUri);
        await browser.Page.WaitForFunctionAsync("() => !document.querySelector('.nbkit-figure > img')");
        string[] texts = await browser.Page.EvaluateFunctionAsync<string[]>(
            "() => [...document.querySelectorAll('.nbkit-figure')].map(figure => figure.textContent)"
        );
        Assert.Equal(EveryKind.Length, texts.Count(text => text.Contains(Hostile)));
        Assert.StartsWith(Hostile, await browser.Hover(".scatterlayer .point"));
        Assert.Equal(
            2,
            await browser.Page.EvaluateFunctionAsync<int>(
                "() => document.querySelectorAll('.boxlayer path.box').length"
            )
        );
        Assert.Empty(browser.Errors.Concat(browser.Refused));
    }
}
