namespace NotebookKit.Tests;

public class AttainmentTests
{
    [Fact]
    public void Attainment_equals_counting_on_a_grid()
    {
        var grid = from x in Enumerable.Range(0, 13) from y in Enumerable.Range(0, 13) select new Point(x, y);
        var cases = Gen.Select(Property.Points.Array[0, 8].Array[1, 7], Gen.Int[0, 100]);
        cases.Holds(sample =>
        {
            var (runs, percentile) = sample;
            int needed = Math.Max(1, (percentile * runs.Length + 99) / 100);
            var reached = grid.Where(place => runs.Count(run => Reaches(run, place)) >= needed);
            Assert.Equal(Dominance.NonDominated(reached), Attainment.Surface(runs, percentile));
        });

        static bool Reaches(Point[] run, Point place) =>
            run.Any(point => point.First <= place.First && point.Second <= place.Second);
    }

    [Fact]
    public void A_difference_needs_a_level_and_runs_on_both_sides()
    {
        Point[][] runs =
        [
            [(1, 1)],
        ];
        Property.Refused(() => Attainment.Difference(runs, runs, (2, 2), levels: 0), "levels is 0");
        Property.Refused(() => Attainment.Difference(runs, [], (2, 2), levels: 5), "each side");
    }

    [ReferenceFact]
    public void Attainment_equals_moocore()
    {
        AssertSurfacesEqualMoocore("input1");
        AssertSurfacesEqualMoocore("wrots-l100w10");
    }

    /// <summary>Each row of the expected file holds the two values of a corner, and its surface's percentile.</summary>
    private static void AssertSurfacesEqualMoocore(string name)
    {
        var runs = PointsFile.Load(Repository.Reference($"indicators/{name}.dat"));
        var rows = Repository.Rows(Repository.Reference($"indicators/{name}-attainment.csv"));
        foreach (var surface in rows.GroupBy(row => Repository.Number(row[2])))
        {
            var expected = surface.SelectMany(row => row[..2]).Select(Repository.Number);
            var ours = Attainment.Surface(runs, surface.Key).SelectMany(point => new[] { point.First, point.Second });
            Assert.Equal(expected, ours, (a, b) => Math.Abs(a - b) <= 1e-12 * Math.Abs(a));
        }
    }
}
