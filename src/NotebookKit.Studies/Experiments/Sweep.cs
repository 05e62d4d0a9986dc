using System.Collections;
using System.Linq.Expressions;

namespace NotebookKit.Studies;

/// <summary>Starts a sweep over a solver's parameters or a problem's readings.</summary>
public static class Sweep
{
    /// <summary>A sweep that starts from these solvers or instances. What is not swept keeps their values.</summary>
    public static Sweep<T> Of<T>(params IEnumerable<T> starts)
        where T : class => new([.. starts], []);
}

/// <summary>Solvers or instances that differ in some settings. Enumerating it gives the full grid, and <see cref="Sample"/> a Latin hypercube.</summary>
/// <typeparam name="T">The kind of solver or problem.</typeparam>
public sealed class Sweep<T> : IEnumerable<T>
    where T : class
{
    private const int Most = 100_000;

    private readonly T[] starts;
    private readonly Factor[] factors;

    internal Sweep(T[] starts, Factor[] factors)
    {
        if (starts.Any(start => start is not (Solver or Problem)))
        {
            throw new BadInputException(
                "A sweep starts from solvers or from instances. Pass those, or a list of them, to Sweep.Of."
            );
        }

        if (factors.CountBy(factor => factor.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw new BadInputException($"{twice} is swept twice. Give all its values at once.");
        (this.starts, this.factors) = (starts, factors);
    }

    /// <summary>Adds a setting with its levels, as in <c>Over(s => s.Population, 50, 200)</c>.</summary>
    public Sweep<T> Over<TValue>(Expression<Func<T, TValue>> setting, params IEnumerable<TValue> levels) =>
        Over(NameOf(setting), [.. levels.Select(level => Settings.Format(level))]);

    /// <summary>Adds a number with its range, for <see cref="Sample"/>. A logarithmic range gives each order of magnitude the same share.</summary>
    public Sweep<T> Between<TValue>(
        Expression<Func<T, TValue>> setting,
        double from,
        double to,
        bool logarithmic = false
    ) => Between(NameOf(setting), from, to, logarithmic);

    /// <summary>
    /// A Latin hypercube (McKay, Beckman and Conover, 1979): each setting's range, or its list of levels, is cut into <paramref name="count"/> equal
    /// parts, and each part is used once. Fractions keep four significant digits. Draws that come out the same are given once.
    /// </summary>
    public IReadOnlyList<T> Sample(int count, long seed = 1)
    {
        var random = new RandomStream(seed);
        Require.Range(count, 1, Most, nameof(count));
        string[][] columns =
        [
            .. factors.Select(factor =>
            {
                int[] parts = new int[count];
                random.Permutation(parts);
                return parts.Select(part => factor.At((part + random.NextDouble()) / count)).ToArray();
            }),
        ];
        return Build(
            Enumerable
                .Range(0, count)
                .Select(row => columns.Select(column => column[row]).ToArray())
                .DistinctBy(row => string.Join(' ', row))
        );
    }

    /// <summary>Every combination of the levels, with the last setting changing fastest.</summary>
    public IEnumerator<T> GetEnumerator()
    {
        if (factors.FirstOrDefault(factor => factor.Levels is null) is { } range)
        {
            throw new BadInputException(
                $"{range.Name} has a range, so the sweep has no grid. Ask for a number of samples, or list its values."
            );
        }

        Require.Range(
            factors.Aggregate(1.0, (size, factor) => size * factor.Levels!.Length),
            1,
            Most,
            "the size of the grid"
        );
        return Build(
                factors.Aggregate(
                    (IEnumerable<string[]>)
                        [
                            [],
                        ],
                    (rows, factor) => from row in rows from level in factor.Levels! select (string[])[.. row, level]
                )
            )
            .GetEnumerator();
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal Sweep<T> Over(string name, string[] levels) =>
        levels.Length == 0
            ? throw new BadInputException($"{name} has no values. Give at least one.")
            : With(name, levels, new(name, levels, share => levels[(int)(share * levels.Length)]));

    internal Sweep<T> Between(string name, double from, double to, bool logarithmic)
    {
        if (!(from < to) || (logarithmic && from <= 0))
        {
            throw new BadInputException(
                Invariant(
                    $"The range of {name} is {from} to {to}, but must rise{(logarithmic ? " from above 0" : "")}."
                )
            );
        }

        bool whole = starts
            .Select(start => Settings.TypeOf(start, name))
            .Any(type => (Nullable.GetUnderlyingType(type) ?? type) != typeof(double));
        double top = whole ? to + 1 : to;
        string At(double share)
        {
            double value = logarithmic ? from * Math.Pow(top / from, share) : from + (top - from) * share;
            int decimals = Math.Clamp(
                3 - (int)Math.Floor(Math.Log10(Math.Min(to - from, Math.Abs(value)) + 1e-300)),
                0,
                15
            );
            return Settings.Format(Math.Clamp(whole ? Math.Floor(value) : Math.Round(value, decimals), from, to));
        }
        return With(name, [Settings.Format(from), Settings.Format(to)], new(name, null, At));
    }

    private static string NameOf(LambdaExpression setting) =>
        (setting.Body is UnaryExpression cast ? cast.Operand : setting.Body)
            is MemberExpression { Expression: ParameterExpression } member
            ? Names.Kebab(member.Member.Name)
            : throw new BadInputException(
                $"{Names.Quote($"{setting}")} does not name a setting. Write it as s => s.Population."
            );

    /// <summary>Tries the values at once, so that a wrong name or value is refused before any run starts.</summary>
    private Sweep<T> With(string name, string[] values, Factor factor)
    {
        foreach (var (start, value) in starts.SelectMany(start => values.Select(value => (start, value))))
            Settings.With(start, name, value);
        return new(starts, [.. factors, factor]);
    }

    private List<T> Build(IEnumerable<string[]> rows) =>
        [.. from start in starts from row in rows select Build(start, row)];

    /// <summary>A solver's label names every swept value, its default too.</summary>
    private T Build(T start, string[] row)
    {
        var built = factors
            .Zip(row)
            .Aggregate(start, (record, level) => Settings.With(record, level.First.Name, level.Second));
        if (built is not Solver solver || start is not Solver first || row.Length == 0)
            return built;
        string swept = Settings.Describe(
            factors.Select(factor => Settings.Of(solver).First(parameter => Names.Same(parameter.Name, factor.Name)))
        );
        var others = Settings
            .Changed(first)
            .Where(parameter => !factors.Any(factor => Names.Same(parameter.Name, factor.Name)));
        return (T)
            (object)(
                solver with
                {
                    Label =
                        first.Label != $"{first}"
                            ? $"{first.Label} ({swept})"
                            : $"{first.Name} ({string.Join(", ", others.Select(other => Settings.Describe([other])).Append(swept))})",
                }
            );
    }

    /// <summary><c>At</c> gives the value at a share of the way from 0 up to 1.</summary>
    internal sealed record Factor(string Name, string[]? Levels, Func<double, string> At);
}
