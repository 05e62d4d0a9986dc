using System.Collections.Concurrent;
using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>The CSV files of <c>data/</c>, which are embedded so that they are found from any folder.</summary>
internal static class Shipped
{
    // Claims look tables up inside loops, and a table never changes.
    private static readonly ConcurrentDictionary<string, Table> Parsed = [];

    public static Table Csv(string resource) => Parsed.GetOrAdd(resource, name =>
        {
            using var reader = new StreamReader(typeof(Shipped).Assembly.GetManifestResourceStream(name)!);
            return TableText.ReadCsv(reader);
        });

    /// <summary>A column's least and greatest values, as a claim quotes them.</summary>
    public static string Span(this Table table, string column)
    {
        var values = table.Numbers(column);
        return $"{Table.Format(values.Min(), 3)} to {Table.Format(values.Max(), 3)}";
    }

    /// <summary>A table's rows, each as a function from a column's name to its value.</summary>
    public static IEnumerable<Row> Rows(this Table table) =>
        Enumerable.Range(0, table.RowCount).Select(row => new Row(table, row));

    public readonly record struct Row(Table Table, int Index)
    {
        public object? this[string column] => Table[Index, column];

        public string Text(string column) => Table.Text(this[column]);

        public double Number(string column) => (double)Exact(column);

        public decimal Exact(string column) =>
            Convert.ToDecimal(this[column], System.Globalization.CultureInfo.InvariantCulture);
    }
}
