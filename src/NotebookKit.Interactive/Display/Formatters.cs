using Microsoft.Data.Analysis;
using Microsoft.DotNet.Interactive.Formatting;
using NotebookKit.Studies;

namespace NotebookKit.Interactive;

/// <summary>HTML that is shown as it is.</summary>
internal sealed record Markup(string Html);

/// <summary>How each of the kit's types, and the frames, show in a notebook.</summary>
internal static class Formatters
{
    /// <summary>Told of each table, figure and set of claims as it is shown, so that the runner can save it.</summary>
    public static Action<object>? Shown { get; set; }

    public static void Register()
    {
        Html<Markup>(markup => markup.Html);
        Html<Figure>(figure => LiveFigure.Html(figure, "../lib/plotly.min.js"));
        Html<Claims>(HtmlTables.Of);
        Html<ScottPlot.Plot>(plot =>
            $"""<img alt="plot" src="data:image/png;base64,{Convert.ToBase64String(plot.GetImageBytes(Figure.ScreenWidth, 460, ScottPlot.ImageFormat.Png))}">"""
        );
        foreach (
            var type in new[]
            {
                typeof(Table),
                typeof(DataFrame),
                typeof(DataFrameColumn),
                typeof(Deedle.Frame<,>),
                typeof(Deedle.Series<,>),
                typeof(Run),
                typeof(Front),
                typeof(Solution),
                typeof(Schedule),
                typeof(Problem),
                typeof(Results),
                typeof(Claim),
                typeof(Anova),
                typeof(Ranking),
                typeof(RaceResult),
            }
        )
        {
            Formatter.Register(
                type,
                (value, writer) => writer.Write(HtmlTables.Of(AsTable(value))),
                HtmlFormatter.MimeType
            );
            Formatter.Register(
                type,
                (value, writer) => writer.Write(value is Run or Problem or Solution or Claim ? value : AsTable(value)),
                PlainTextFormatter.MimeType
            );
        }
        foreach (
            var type in new[]
            {
                typeof(Solver),
                typeof(Budget),
                typeof(Experiment),
                typeof(ScheduleCheck),
                typeof(Point),
                typeof(Bounds),
                typeof(Payoff),
                typeof(Triangle),
                typeof(Estimate),
                typeof(TestResult),
            }
        )
        {
            Formatter.Register(type, (value, writer) => writer.Write(value), PlainTextFormatter.MimeType);
            Formatter.Register(
                type,
                (value, writer) => writer.Write(System.Net.WebUtility.HtmlEncode(value.ToString())),
                HtmlFormatter.MimeType
            );
        }
    }

    public static Table AsTable(object value) =>
        value switch
        {
            Table table => Announced(table),
            DataFrame frame => Table.From(frame),
            DataFrameColumn column => new([column.Name], (int)column.Length, (row, _) => column[row]),
            Run run => Table.From(run.Front) with { Title = run.ToString() },
            Front front => Table.From(front),
            Solution solution => (
                solution.Schedule is { } schedule ? Table.From(schedule) : Table.From(solution.Genes)
            ) with
            {
                Title = $"A solution with values {solution}",
                Digits = 8,
            },
            Schedule schedule => Table.From(schedule) with { Digits = 8 },
            Problem problem => Table.From(problem) with { Title = problem.ToString(), Digits = 8 },
            Results results => results.ToTable(),
            Anova anova => Announced(anova.ToTable()),
            Ranking ranking => Announced(ranking.ToTable()),
            RaceResult race => Announced(race.Standings),
            Claim claim => Table.From([
                new
                {
                    claim.Item,
                    claim.Statement,
                    claim.Published,
                    claim.Ours,
                    claim.Verdict,
                    claim.Evidence,
                    claim.Basis,
                },
            ]),
            _ => (Table)Table.From((dynamic)value),
        };

    private static T Announced<T>(T value)
        where T : notnull
    {
        Shown?.Invoke(value);
        return value;
    }

    private static void Html<T>(Func<T, string> render)
        where T : notnull
    {
        Formatter.Register<T>((value, writer) => writer.Write(render(Announced(value))), HtmlFormatter.MimeType);
        Formatter.Register<T>(
            (value, writer) => writer.Write(value is Claims claims ? string.Join('\n', claims) : value),
            PlainTextFormatter.MimeType
        );
    }
}
