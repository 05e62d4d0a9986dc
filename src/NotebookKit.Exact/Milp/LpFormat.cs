using System.Text;
using Google.OrTools.LinearSolver;

namespace NotebookKit.Exact;

/// <summary>
/// A formulation in CPLEX's LP format, with every digit of its numbers, of which OR-Tools' own export keeps six.
/// Its variables are binary, or else range from 0 upwards, which is the format's default.
/// </summary>
internal static class LpFormat
{
    /// <summary>Some readers take no long lines.</summary>
    private const int TermsOnLine = 4;

    public static string Of(Formulation formulation, LinearExpr minimised)
    {
        var text = new StringBuilder($"Minimize\n Obj: {Sum(Row.Of(minimised, Relation.Equal))}\nSubject to\n");
        foreach (var (index, row) in formulation.Rows.Index())
            text.Append(Invariant($" c{index + 1}: {Sum(row)} {Sign(row.Relation)} {row.Bound}\n"));

        // SCIP's reader refuses a binary that no row has, such as those on a diagonal.
        var used = formulation.Rows.SelectMany(row => row.Terms.Keys).Distinct();
        text.Append("Binaries\n");
        foreach (var binary in used.Where(variable => variable.Ub() == 1))
            text.Append(' ').Append(binary.Name()).Append('\n');
        return text.Append("End\n").ToString();
    }

    private static string Sign(Relation relation) =>
        relation switch
        {
            Relation.AtLeast => ">=",
            Relation.AtMost => "<=",
            _ => "=",
        };

    private static string Sum(Row row)
    {
        var terms = row.Terms.Select(term => Invariant($"{(term.Value < 0 ? "" : "+")}{term.Value} {term.Key.Name()}"));
        return string.Join("\n  ", terms.Chunk(TermsOnLine).Select(line => string.Join(' ', line)));
    }
}
