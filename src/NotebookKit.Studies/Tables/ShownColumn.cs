using System.Globalization;

namespace NotebookKit.Studies;

/// <summary>
/// A column as a reader sees it. Its floating-point numbers share a number of decimals, except those too small to keep
/// two digits so. A <see cref="decimal"/> keeps its own, since that is how printed values are held.
/// </summary>
internal sealed class ShownColumn
{
    /// <summary>In a longer table only the shown rows set the decimals, so that a huge frame shows quickly.</summary>
    private const int MostRowsScanned = 2000;

    private const int DigitsOfSmallNumbers = 2;

    private readonly Table table;
    private readonly int column;
    private readonly int decimals;

    private ShownColumn(Table table, int column)
    {
        this.table = table;
        this.column = column;
        decimals = SharedDecimals();

        object[] given = [.. Excerpt.Rows(table).Select(row => table[row, column]).OfType<object>()];
        IsNumeric = given.Length > 0 && given.All(Table.IsNumber);
    }

    public string Name => table.Columns[column];

    /// <summary>Whether the shown rows hold numbers and nothing else, so that the column aligns to the right.</summary>
    public bool IsNumeric { get; }

    public string this[int row]
    {
        get
        {
            object? value = table[row, column];
            return AsFloatingPoint(value) is { } number ? Show(number) : Table.Text(value);
        }
    }

    public static IEnumerable<ShownColumn> AllOf(Table table) =>
        Enumerable.Range(0, table.Columns.Count).Select(column => new ShownColumn(table, column));

    public bool IsBest(int row) => table.IsBest(row, column);

    private static double? AsFloatingPoint(object? value) =>
        value switch
        {
            double number => number,
            float number => number,
            _ => null,
        };

    private static int DecimalsFor(double size, int digits) =>
        Math.Min(CellText.DecimalsFor(size, digits), CellText.MostDigits);

    private string Show(double number)
    {
        if (number == 0 || FitsSharedDecimals(number))
        {
            // Adding 0 turns −0 into 0.
            return (number + 0).ToString($"F{decimals}", CultureInfo.InvariantCulture);
        }

        bool isSmall = Math.Abs(number) < CellText.LargestPlain;
        return CellText.Rounded(number, isSmall ? Math.Min(table.Digits, DigitsOfSmallNumbers) : table.Digits);
    }

    private bool FitsSharedDecimals(double number)
    {
        double size = Math.Abs(number);
        if (!CellText.IsPlain(size))
            return false;
        return DecimalsFor(size, DigitsOfSmallNumbers) <= decimals || Math.Round(number, decimals) == number;
    }

    /// <summary>
    /// The decimals that give the largest number the table's digits, and one more if the smallest needs it. Decimals
    /// that would be 0 in every row are dropped.
    /// </summary>
    private int SharedDecimals()
    {
        int[] group = ColumnsOfSameQuantity();
        double[] sizes = [.. PlainSizes(group)];
        if (sizes.Length == 0)
            return 0;

        int forLargest = DecimalsFor(sizes.Max(), table.Digits);
        int forSmallest = DecimalsFor(sizes.Min(), group.Length > 1 ? table.Digits : DigitsOfSmallNumbers);
        int most = DecimalsFor(sizes.Max(), table.Digits + 1);
        int shared = Math.Clamp(forSmallest, forLargest, most);
        while (shared > 0 && sizes.All(size => Math.Round(size, shared) == Math.Round(size, shared - 1)))
            shared--;
        return shared;
    }

    private int[] ColumnsOfSameQuantity()
    {
        if (!table.Alike.Contains(Name))
            return [column];
        return [.. Enumerable.Range(0, table.Columns.Count).Where(other => table.Alike.Contains(table.Columns[other]))];
    }

    private IEnumerable<double> PlainSizes(int[] columns)
    {
        var rows = table.RowCount <= MostRowsScanned ? Enumerable.Range(0, table.RowCount) : Excerpt.Rows(table);
        var numbers = rows.SelectMany(row => columns.Select(other => AsFloatingPoint(table[row, other])));
        return numbers.OfType<double>().Select(Math.Abs).Where(CellText.IsPlain);
    }
}
