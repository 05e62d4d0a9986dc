using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>The CSV files of <c>data/</c>, which are embedded so that they are found from any folder.</summary>
internal static class Shipped
{
    public static Table Csv(string resource)
    {
        using var reader = new StreamReader(typeof(Shipped).Assembly.GetManifestResourceStream(resource)!);
        return TableText.ReadCsv(reader);
    }

    /// <summary>A table's rows, each as a function from a column's name to its value.</summary>
    public static IEnumerable<Row> Rows(this Table table) => Enumerable.Range(0, table.RowCount).Select(row => new Row(table, row));

    public readonly record struct Row(Table Table, int Index)
    {
        public object? this[string column] => Table[Index, column];

        public string Text(string column) => Table.Text(this[column]);

        public double Number(string column) => (double)Exact(column);

        public decimal Exact(string column) => Convert.ToDecimal(this[column], System.Globalization.CultureInfo.InvariantCulture);
    }
}
