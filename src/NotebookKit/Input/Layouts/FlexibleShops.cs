namespace NotebookKit;

/// <summary>Recognises a flexible job shop, which would otherwise be misread or get a puzzling message.</summary>
internal static class FlexibleShops
{
    public const string Refusal =
        "this is a flexible job shop, in which an operation has a choice of machines. "
        + "NotebookKit does not solve those. Give each operation one machine.";

    /// <summary>
    /// Whether a line is a job in Brandimarte's layout: the number of operations, and for each the number of choices
    /// followed by that many pairs of a machine and a time.
    /// </summary>
    public static bool IsJob(LayoutLine line)
    {
        if (!line.IsAllDigits)
            return false;
        int[] numbers = line.Numbers(line.Count);
        int operations = numbers[0];
        long next = 1;
        for (int operation = 0; operation < operations; operation++)
        {
            if (next >= numbers.Length || numbers[next] == 0)
                return false;
            long choices = numbers[next];
            next += 1 + 2 * choices;
        }
        return operations > 0 && next == numbers.Length;
    }

    public static BadInputException At(LayoutLine head)
    {
        var fault = head.Fault(0, Refusal);
        return new(fault.Message)
        {
            Line = fault.Line,
            Column = fault.Column,
            IsOtherProblem = true,
        };
    }
}
