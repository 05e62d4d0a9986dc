using System.Collections.Concurrent;
using System.Globalization;
using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>The CSV files of <c>data/</c>, which are embedded so that they are found from any folder.</summary>
internal static class Shipped
{
    // Claims look tables up inside loops, and a table never changes.
    private static readonly ConcurrentDictionary<string, Table> Parsed = [];

    /// <summary>The table with a name such as <c>kiln/table1</c>.</summary>
    public static Table Csv(string resource) => Parsed.GetOrAdd(resource, Parse);

    /// <summary>A column's least and greatest values, as a claim quotes them.</summary>
    public static string Span(this Table table, string column, int digits = 3)
    {
        var values = table.Numbers(column);
        return $"{Table.Format(values.Min(), digits)} to {Table.Format(values.Max(), digits)}";
    }

    public static IEnumerable<Row> Rows(this Table table) =>
        Enumerable.Range(0, table.RowCount).Select(index => new Row(table, index));

    private static Table Parse(string resource)
    {
        using var reader = new StreamReader(typeof(Shipped).Assembly.GetManifestResourceStream(resource)!);
        return Table.ParseCsv(reader.ReadToEnd());
    }

    /// <summary>A row of a table, whose cells are read by the names of their columns.</summary>
    public readonly record struct Row(Table Table, int Index)
    {
        public object? this[string column] => Table[Index, column];

        /// <summary>The cell as it is printed, trailing zeros included.</summary>
        public string Text(string column) => Invariant($"{this[column]}");

        public int Whole(string column) => (int)this[column]!;

        public double Number(string column) => (double)Exact(column);

        /// <summary>The cell as a decimal number, which keeps the printed digits.</summary>
        public decimal Exact(string column) => Convert.ToDecimal(this[column], CultureInfo.InvariantCulture);
    }
}
