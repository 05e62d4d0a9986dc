using System.Text.RegularExpressions;

namespace NotebookKit.Extending;

/// <summary>One row of a <see cref="Sheet"/>. Columns count from 0, and one that is not there is empty.</summary>
public readonly partial struct SheetRow
{
    private readonly Sheet sheet;

    internal SheetRow(Sheet sheet, int line, string[] cells)
    {
        this.sheet = sheet;
        Line = line;
        Cells = cells;
    }

    /// <summary>The row's line in its file, from 1.</summary>
    public int Line { get; }

    /// <summary>The cells as they were written.</summary>
    public string[] Cells { get; }

    /// <summary>A cell, trimmed, and without the apostrophe that keeps a spreadsheet from running it.</summary>
    public string Text(int column)
    {
        string text = column >= 0 && column < Cells.Length ? Cells[column].Trim() : "";
        return text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text;
    }

    /// <summary>A cell that names a job, a machine or a run. A failed formula or a row of totals is refused.</summary>
    public string Key(int column)
    {
        string text = Text(column);
        if (FailedFormula().IsMatch(text))
            throw Bad(column, "a number or a name");
        bool isLast = Line == sheet.Rows[^1].Line;
        if (isLast && text.ToLowerInvariant() is "total" or "sum")
            throw Fault(column, "this looks like a row of totals. Remove it, or give it another name.");
        return CellNumbers.PlainDigits(text);
    }

    /// <summary>A cell as a number, with a decimal point or comma, or null if it is not one.</summary>
    public double? TryNumber(int column) => sheet.Numbers.Parse(this, column);

    /// <summary>A cell that must be a number.</summary>
    public double Number(int column) => TryNumber(column) ?? throw Bad(column, "a number such as 12.5");

    /// <summary>The complaint that a cell is not what is <paramref name="wanted"/>, such as "a number".</summary>
    public BadInputException Bad(int column, string wanted)
    {
        string text = Text(column);
        string problem = text == "" ? "the cell is empty, but must hold" : $"{Names.Quote(text)} must be";
        return Fault(column, $"{problem} {wanted}.");
    }

    /// <summary>Any other complaint about a cell, with its line, its column and the column's name.</summary>
    public BadInputException Fault(int column, string message)
    {
        string name = Line == sheet.Header.Line ? "" : sheet.Header.Text(column);
        string named = name == "" ? "" : $" ({Names.Quote(name)})";
        return new($"line {Line}, column {column + 1}{named}: {message}") { Line = Line, Column = column + 1 };
    }

    internal int Whole(int column)
    {
        double number = TryNumber(column) ?? double.NaN;
        if (number is >= 0 and <= int.MaxValue && double.IsInteger(number))
            return (int)number;
        bool isFraction = number is > 0 and < int.MaxValue;
        string cure = isFraction ? ". Use a finer unit" : "";
        throw Bad(column, $"a whole number from 0 to {int.MaxValue}{cure}");
    }

    internal double Amount(int column)
    {
        double number = TryNumber(column) ?? double.NaN;
        if (number is >= 0 and <= Require.LargestAmount)
            return number;
        throw Bad(column, Invariant($"a number from 0 to {Require.LargestAmount}"));
    }

    [GeneratedRegex(@"^(#N/A|#[A-Z/0]+[!?]|nan|n/a|-?inf(inity)?)$", RegexOptions.IgnoreCase)]
    private static partial Regex FailedFormula();
}
