namespace NotebookKit.Studies;

// The figures of an analysis of variance and of a ranking.
public sealed partial record Figure
{
    /// <summary>
    /// The mean at each level of the factors named, or of all, with its interval of least significant difference:
    /// where two of one factor do not overlap, they differ at 5%.
    /// </summary>
    public static Figure Means(Anova anova, params IEnumerable<string> factors)
    {
        string[] shown = [.. factors.Any() ? factors : anova.Factors];
        var (lanes, curves) = (new List<string>(), new List<Curve>());
        foreach (var (style, means) in shown.Select(anova.Means).Index())
        {
            foreach (
                var (row, (mean, lower, upper)) in means
                    .Numbers("mean")
                    .Zip(means.Numbers("lower"), means.Numbers("upper"))
                    .Index()
            )
            {
                int lane = lanes.Count;
                lanes.Add(
                    shown.Length == 1 ? Table.Text(means[row, 0]) : $"{shown[style]} = {Table.Text(means[row, 0])}"
                );
                curves.Add(
                    new(
                        lanes[^1],
                        style,
                        [(mean, lane)],
                        [
                            (lower, lane - 0.18),
                            (lower, lane + 0.18),
                            (lower, lane),
                            (upper, lane),
                            (upper, lane - 0.18),
                            (upper, lane + 0.18),
                        ]
                    )
                    {
                        InLegend = false,
                        Hover =
                            $"{lanes[^1]}: {Table.Format(mean, 4)} [{Table.Format(lower, 4)}, {Table.Format(upper, 4)}]",
                    }
                );
            }
        }
        return new(
            $"Mean {anova.Response} with 95% LSD intervals",
            new(anova.Response),
            new(shown.Length == 1 ? shown[0] : "", lanes),
            curves
        )
        {
            Provenance = anova.Provenance,
        };
    }

    /// <summary>Each term's share of the total sum of squares, largest first.</summary>
    public static Figure VarianceShares(Anova anova)
    {
        var table = anova.ToTable();
        var terms = table
            .Column("source")
            .Zip(table.Numbers("share"))
            .SkipLast(1)
            .OrderBy(term => term.First is "error")
            .ThenByDescending(term => term.Second);
        return Bars(
            new(
                ["source", "percent of the variance"],
                terms.Select(term =>
                    new object?[] { term.First is "error" ? "unexplained" : term.First, 100 * term.Second }
                )
            ),
            "source",
            "percent of the variance"
        ) with
        {
            Title = $"What explains the variance of {anova.Response}",
            YLabel = "",
            Provenance = anova.Provenance,
        };
    }

    /// <summary>Demšar's (2006) diagram: solvers on a line of mean ranks, where a bar joins those that Nemenyi's test cannot tell apart.</summary>
    public static Figure CriticalDifference(Ranking ranking)
    {
        var ranks = ranking.MeanRanks;
        int count = ranks.Count,
            half = (count + 1) / 2;
        int[] reach =
        [
            .. ranks.Select(from =>
                ranks.Count(other => other.MeanRank - from.MeanRank < ranking.CriticalDifference) - 1
            ),
        ];
        // Where Friedman's test finds no difference, no pair is declared different.
        (int From, int To)[] cliques =
            ranking.Friedman.P >= 0.05
                ? [(0, count - 1)]
                :
                [
                    .. reach
                        .Index()
                        .Where(bar => bar.Item > bar.Index && (bar.Index == 0 || bar.Item > reach[bar.Index - 1])),
                ];
        double right = Math.Max(count, 1 + ranking.CriticalDifference),
            pad = 0.4 * (right - 1),
            top = -0.45 * cliques.Length - 1.3,
            bottom = top - 1.1 * (half - 1) - 0.4;
        static Curve Line(params Point[] path) => new("", Palette.Reference, [], path) { Thin = true };
        List<Layer> layers =
        [
            Line((1, 0), (count, 0)),
            Line(
                (1, 1.4),
                (1, 1.8),
                (1, 1.6),
                (1 + ranking.CriticalDifference, 1.6),
                (1 + ranking.CriticalDifference, 1.4),
                (1 + ranking.CriticalDifference, 1.8)
            ),
            new Note((1, 1.85), $"critical difference {Table.Format(ranking.CriticalDifference, 3)}", Side: -1),
            .. Enumerable
                .Range(1, count)
                .Where(rank => count <= 15 || rank % (count / 10) == 1 % (count / 10))
                .SelectMany(rank =>
                    new Layer[] { Line((rank, 0), (rank, 0.2)), new Note((rank, 0.25), $"{rank}", Side: 0) }
                ),
        ];
        foreach (var (i, (name, rank)) in ranks.Index())
        {
            var end = i < half ? new Point(1 - pad, top - 1.1 * i) : (right + pad, top - 1.1 * (count - 1 - i));
            layers.AddRange(
                Line((rank, 0), (rank, end.Second), end),
                new Note(end, Invariant($"{name} ({rank:0.00})"), Side: i < half ? -1 : 1)
            );
        }
        layers.AddRange(
            cliques.Select(
                (bar, i) =>
                    new Area(
                        "",
                        Palette.Colour(0),
                        [
                            Area.Rectangle(
                                (ranks[bar.From].MeanRank - pad / 25, -0.35 - 0.45 * i),
                                (ranks[bar.To].MeanRank + pad / 25, -0.53 - 0.45 * i)
                            ),
                        ]
                    )
            )
        );
        return new(
            $"{ranking.Title} (Friedman p = {Table.Format(ranking.Friedman.P, 2)})",
            Axis.Hidden(1 - 1.05 * pad, right + 1.05 * pad),
            Axis.Hidden(bottom, 2.8),
            layers
        )
        {
            Height = 110 + (int)(28 * (2.8 - bottom)),
            Provenance = ranking.About.Provenance,
        };
    }
}
