using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace NotebookKit.Studies;

/// <summary>
/// Least-squares fits of a factorial design. Vectors have an entry for each cell, weighted by the root of the cell's
/// size, which gives the same fit as an entry for each value.
/// </summary>
internal sealed class LinearModel
{
    /// <summary>An error below this share of the total sum of squares comes from rounding, and counts as 0.</summary>
    private const double NegligibleShare = 1e-13;

    /// <summary>A column that lies this close to the span of the earlier ones counts as lying in it.</summary>
    private const double NegligibleLength = 1e-7;

    private static readonly int[] Intercept = [];

    private readonly FactorialDesign.Cell[] cells;
    private readonly Vector response;

    public LinearModel(FactorialDesign design)
    {
        cells = design.Cells;
        double grandMean = design.Values.Average();
        var centredMeans = cells.Select(cell => (cell.Values.Average() - grandMean) * Weight(cell));
        response = Vector.Build.DenseOfEnumerable(centredMeans);
        Total = new Variation(design.Values.Length - 1, design.Values.Sum(value => Math.Pow(value - grandMean, 2)));
    }

    /// <summary>The variation of all the values about their mean.</summary>
    public Variation Total { get; }

    /// <summary>What a term explains beyond all of the model's terms that do not contain it.</summary>
    public Variation TypeTwo(int[] term, int[][] terms)
    {
        var others = terms.Where(other => !term.All(other.Contains));
        return FitInOrder([Intercept, .. others, term])[^1];
    }

    /// <summary>What the model of these terms leaves unexplained.</summary>
    public Variation Error(int[][] terms)
    {
        var explained = FitInOrder([Intercept, .. terms]);
        int valueCount = Total.DegreesOfFreedom + 1;
        int degreesOfFreedom = valueCount - explained.Sum(part => part.DegreesOfFreedom);
        double squares = Total.SumOfSquares - explained.Sum(part => part.SumOfSquares);
        return new Variation(degreesOfFreedom, squares > NegligibleShare * Total.SumOfSquares ? squares : 0);
    }

    private static double Weight(FactorialDesign.Cell cell) => Math.Sqrt(cell.Values.Length);

    /// <summary>
    /// What each term adds to those before it, by Gram–Schmidt. The basis stays orthonormal and spans the columns so
    /// far, so each new direction adds one degree of freedom and the square of the response's projection on it.
    /// </summary>
    private List<Variation> FitInOrder(int[][] terms)
    {
        var basis = new List<Vector>();
        var explained = new List<Variation>();
        foreach (int[] term in terms)
        {
            int directions = 0;
            double squares = 0;
            foreach (var column in IndicatorColumns(term))
            {
                var residual = column;
                foreach (var earlier in basis)
                    residual -= earlier * earlier.DotProduct(residual);
                if (residual.L2Norm() <= NegligibleLength)
                    continue;

                var direction = residual.Normalize(2);
                basis.Add(direction);
                directions++;
                squares += Math.Pow(direction.DotProduct(response), 2);
            }
            explained.Add(new Variation(directions, squares));
        }
        return explained;
    }

    /// <summary>
    /// A term's columns of the design matrix: one for each combination of its factors' levels that occurs. Level 0 is
    /// each factor's reference, and gets none.
    /// </summary>
    private IEnumerable<Vector> IndicatorColumns(int[] term)
    {
        bool AvoidsReference(int cell) => term.All(factor => cells[cell].Levels[factor] > 0);
        string Combination(int cell) => string.Join(' ', term.Select(factor => cells[cell].Levels[factor]));

        foreach (var members in Enumerable.Range(0, cells.Length).Where(AvoidsReference).GroupBy(Combination))
        {
            var column = Vector.Build.Dense(cells.Length);
            foreach (int cell in members)
                column[cell] = Weight(cells[cell]);
            yield return column;
        }
    }
}
