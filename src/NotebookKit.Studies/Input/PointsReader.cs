using System.Text.RegularExpressions;

namespace NotebookKit.Studies;

/// <summary>Tells which form a file of points has, and reads it.</summary>
internal static partial class PointsReader
{
    public static ListedRuns Read(byte[] bytes, Problem? problem)
    {
        if (!TextFile.IsWorkbook(bytes))
            return Read(TextFile.Decode(bytes), problem);

        var sheet = WorkbookSheet.Find(bytes, PointsColumns.NamesOwner)
            ?? WorkbookSheet.Find(bytes, PointsColumns.CouldBeHeader)
            ?? throw new BadInputException(
                "no sheet has a header such as 'solver, run, makespan, flow time'. Add one."
            );
        return new PointsTable(sheet, problem).Read();
    }

    /// <summary>A title above plain points may look like a header, but then the rows have only two cells.</summary>
    public static ListedRuns Read(string text, Problem? problem)
    {
        text = WithHeaderForRowNames(text);
        if (CsvSheet.Find(text, PointsColumns.NamesOwnerInText) is { Rows: [{ Cells.Length: > 2 }, ..] } sheet)
            return new PointsTable(sheet, problem).Read();

        try
        {
            return PlainPoints.Read(text);
        }
        catch (BadInputException) when (HasOtherHeader(text))
        {
            return new PointsTable(CsvSheet.Find(text, IsOtherHeader)!, problem).Read();
        }
    }

    private static bool IsOtherHeader(string[] cells) => cells.Length > 2 && PointsColumns.CouldBeHeader(cells);

    /// <summary>Without a name that we know, a header must be the first line, and as wide as the second.</summary>
    private static bool HasOtherHeader(string text) =>
        CsvSheet.TopRows(text).Any(rows => IsOtherHeader(rows.First) && rows.First.Length == rows.Second.Length);

    /// <summary>R's <c>write.table</c> quotes its row names, and puts no header over them.</summary>
    private static string WithHeaderForRowNames(string text)
    {
        var top = QuotedHeaderAndRow().Match(text);
        bool lacksOne = top.Success && top.Groups["name"].Captures.Count == top.Groups["value"].Captures.Count;
        return lacksOne ? $"\"index\"{top.Groups["gap"].Value}{text}" : text;
    }

    [GeneratedRegex(
        """\A(?:(?<name>"[^"\n]*")[ \t,]?)+\r?\n"[^"\n]*"(?:(?<gap>[ \t,])(?<value>"[^"\n]*"|[^\s",]+))+"""
    )]
    private static partial Regex QuotedHeaderAndRow();
}
