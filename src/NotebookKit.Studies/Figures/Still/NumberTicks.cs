using System.Globalization;

namespace NotebookKit.Studies;

/// <summary>The ticks on a still figure's axes of numbers.</summary>
internal static class NumberTicks
{
    private const int FewestIntervals = 3;
    private const int MostTicks = 30;

    /// <summary>A round step may be this many times shorter than the step that was wanted.</summary>
    private const double StepTolerance = 1.4;

    /// <summary>A logarithmic axis of fewer decades than this has ticks at 2 and 5 too.</summary>
    private const double FewDecades = 1.5;

    /// <summary>A logarithmic axis skips one more power of ten between ticks for each this many decades.</summary>
    private const int DecadesPerSkip = 8;

    /// <summary>Fewer ticks than ScottPlot's own, at a round step, and all with the same decimals.</summary>
    public static Tick[] Linear(double least, double most, double wantedIntervals)
    {
        double step = RoundStep((most - least) / Math.Max(FewestIntervals, wantedIntervals));
        double firstMultiple = Math.Ceiling(least / step);
        string format = LinearFormat(Math.Max(Math.Abs(least), Math.Abs(most)), step);
        string Label(double value) => value.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');

        var values = Enumerable.Range(0, MostTicks).Select(i => (firstMultiple + i) * step);
        return [.. values.Where(value => value <= most).Select(value => new Tick(value, Label(value)))];
    }

    /// <summary>Ticks at powers of ten. The ends and the ticks' positions are logarithms.</summary>
    public static Tick[] Logarithmic(double least, double most)
    {
        double decades = most - least;
        int[] factors = decades < FewDecades ? [1, 2, 5] : [1];
        int stride = 1 + (int)decades / DecadesPerSkip;
        var powers = Enumerable.Range((int)Math.Floor(least), (int)decades + 2).Where(power => power % stride == 0);
        double[] values = [.. powers.SelectMany(power => factors.Select(factor => factor * Math.Pow(10, power)))];

        bool asPowers = factors.Length == 1 && values.Any(value => value is > 1e5 or < 1e-4);
        string Label(double value) => asPowers ? PowerOfTen(value) : Invariant($"{value:#,0.#########}");
        return [.. values.Select(value => new Tick(Math.Log10(value), Label(value)))];
    }

    private static double RoundStep(double wanted)
    {
        double[] factors = [1, 2, 5, 10];
        double power = Math.Pow(10, Math.Floor(Math.Log10(wanted)));
        return factors.Select(factor => factor * power).First(step => step * StepTolerance >= wanted);
    }

    private static string LinearFormat(double largest, double step)
    {
        const double roundingError = 1e-9;
        const int mostDecimals = 15;
        if (largest is > 1e9 or < 1e-5)
            return "0.#########e0";

        int decimals = Math.Clamp(-(int)Math.Floor(Math.Log10(step) + roundingError), 0, mostDecimals);
        bool groupsThousands = largest >= 10_000;
        return groupsThousands ? $"N{decimals}" : $"F{decimals}";
    }

    private static string PowerOfTen(double value)
    {
        const string plain = "-0123456789";
        const string raised = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
        string exponent = Invariant($"{(int)Math.Round(Math.Log10(value))}");
        return "10" + string.Concat(exponent.Select(sign => raised[plain.IndexOf(sign)]));
    }
}
