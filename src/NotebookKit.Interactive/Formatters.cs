using System.Net;
using Microsoft.Data.Analysis;
using Microsoft.DotNet.Interactive.Formatting;
using NotebookKit.Studies;

namespace NotebookKit.Interactive;

/// <summary>How each of the kit's types, and the frames, show in a notebook.</summary>
internal static class Formatters
{
    /// <summary>Where <c>nbkit lab</c> puts plotly.js, as seen from a notebook.</summary>
    private const string PlotlyLink = "../lib/plotly.min.js";

    private const int PlotWidth = 800;
    private const int PlotHeight = 460;

    /// <summary>Tables, and the results that consist of one. A host is told of these, and may save them.</summary>
    private static readonly Type[] ResultTables = [typeof(Table), typeof(Anova), typeof(Ranking), typeof(RaceResult)];

    private static readonly Type[] ShownAsTable =
    [
        typeof(DataFrame),
        typeof(DataFrameColumn),
        typeof(Deedle.Frame<,>),
        typeof(Deedle.Series<,>),
        typeof(Front),
        typeof(Schedule),
        typeof(Results),
    ];

    /// <summary>These are a table in HTML, and their own summary in plain text.</summary>
    private static readonly Type[] ShownAsTableOrSummary =
    [
        typeof(Run),
        typeof(Solution),
        typeof(Problem),
        typeof(Claim),
    ];

    private static readonly Type[] ShownAsSummary =
    [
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
    ];

    private static readonly Type[] ShownAsText =
    [
        typeof(int),
        typeof(long),
        typeof(double),
        typeof(decimal),
        typeof(bool),
    ];

    /// <param name="shown">Is told of each table, figure and set of claims as it is shown in HTML.</param>
    public static void Register(Action<object> shown)
    {
        T Announce<T>(T value)
            where T : notnull
        {
            shown(value);
            return value;
        }

        Register<Markup>(markup => markup.Html, Summary);
        Register<ScottPlot.Plot>(plot => $"""<img alt="plot" src="data:image/png;base64,{Png(plot)}">""", Summary);
        Register<Figure>(figure => Announce(figure).ToHtml(PlotlyLink), Summary);
        Register<Claims>(claims => Announce(claims).ToHtml(), claims => string.Join('\n', claims));
        Register(
            ResultTables,
            value => Announce(Table.Showing(value)).ToHtml(),
            value => Table.Showing(value).ToString()
        );
        Register(ShownAsTable, value => Table.Showing(value).ToHtml(), value => Table.Showing(value).ToString());
        Register(ShownAsTableOrSummary, value => Table.Showing(value).ToHtml(), Summary);
        Register(ShownAsSummary, value => WebUtility.HtmlEncode(Summary(value)), Summary);
        foreach (var type in ShownAsText)
            Formatter.SetPreferredMimeTypesFor(type, PlainTextFormatter.MimeType);
        AddImage<ScottPlot.Plot>(Png);
        AddImage<Figure>(figure => Convert.ToBase64String(figure.ToPng()));
    }

    private static string Png(ScottPlot.Plot plot) =>
        Convert.ToBase64String(plot.GetImageBytes(PlotWidth, PlotHeight, ScottPlot.ImageFormat.Png));

    private static void AddImage<T>(Func<T, string> base64)
    {
        const string png = "image/png";
        Formatter.Register<T>((value, writer) => writer.Write(base64(value)), png);
        Formatter.SetPreferredMimeTypesFor(typeof(T), HtmlFormatter.MimeType, png, PlainTextFormatter.MimeType);
    }

    private static string Summary(object value) => value.ToString() ?? "";

    private static void Register<T>(Func<T, string> html, Func<T, string> text) =>
        Register([typeof(T)], value => html((T)value), value => text((T)value));

    private static void Register(Type[] types, Func<object, string> html, Func<object, string> text)
    {
        foreach (var type in types)
        {
            Formatter.Register(type, (value, writer) => writer.Write(html(value)), HtmlFormatter.MimeType);
            Formatter.Register(type, (value, writer) => writer.Write(text(value)), PlainTextFormatter.MimeType);

            // Each output holds both, since nbconvert's LaTeX and some viewers cannot use HTML.
            Formatter.SetPreferredMimeTypesFor(type, HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
        }
    }
}
