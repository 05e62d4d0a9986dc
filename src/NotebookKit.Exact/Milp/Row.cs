using Google.OrTools.LinearSolver;

namespace NotebookKit.Exact;

/// <summary>How the two sides of a constraint compare.</summary>
internal enum Relation
{
    AtLeast,
    AtMost,
    Equal,
}

/// <summary>A constraint, with its variables on the left and its constant on the right.</summary>
internal sealed record Row(Dictionary<Variable, double> Terms, Relation Relation, double Bound)
{
    /// <summary>The constraint that compares an expression with 0.</summary>
    public static Row Of(LinearExpr expression, Relation relation)
    {
        var terms = new Dictionary<Variable, double>();
        double constant = expression.Visit(terms);

        // Subtracting from 0, unlike negating, never gives −0.
        return new(terms, relation, 0 - constant);
    }
}
