using System.Globalization;
using System.Reflection;

namespace NotebookKit;

/// <summary>The parameters of a solver and the readings of a problem, by name: every settable number, switch and choice of the record.</summary>
internal static class Settings
{
    private static readonly System.Runtime.CompilerServices.ConditionalWeakTable<Type, PropertyInfo[]> Known = [];

    public static IEnumerable<PropertyInfo> Of(Type type) =>
        Known.GetValue(type, _ =>
            [
                .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                    .Where(p =>
                        p.SetMethod is { IsPublic: true }
                        && IsScalar(p.PropertyType)
                        && p.DeclaringType != typeof(Solver)
                    )
                    .OrderBy(p => p.Name, StringComparer.Ordinal),
            ]
        );

    public static IEnumerable<(string Name, object? Value)> Typed(object record) =>
        Of(record.GetType()).Select(p => (Names.Kebab(p.Name), p.GetValue(record)));

    public static IEnumerable<(string Name, string Value)> Values(object record) =>
        Typed(record).Select(setting => (setting.Name, Format(setting.Value)));

    public static string Describe(IEnumerable<(string Name, object? Value)> settings) =>
        string.Join(", ", settings.Select(setting => $"{setting.Name}={Format(setting.Value)}"));

    public static PropertyInfo Find(object record, string name) =>
        Names.Find(
            record is Solver solver ? $"parameter of {solver.Name}:" : "reading",
            name,
            Of(record.GetType()),
            p => Names.Kebab(p.Name)
        );

    /// <summary>A copy of the record with one setting changed, as a <c>with</c> expression would make it.</summary>
    public static T With<T>(T record, string name, string text)
        where T : class
    {
        var property = Find(record, name);
        object copy = record.GetType().GetMethod("<Clone>$")!.Invoke(record, null)!;
        property.SetMethod!.Invoke(
            copy,
            BindingFlags.DoNotWrapExceptions,
            null,
            [Parse(Names.Kebab(property.Name), text, property.PropertyType)],
            null
        );
        return (T)copy;
    }

    public static bool IsScalar(Type type) =>
        (Nullable.GetUnderlyingType(type) ?? type) is var plain
        && (
            plain.IsEnum
            || plain == typeof(int)
            || plain == typeof(long)
            || plain == typeof(double)
            || plain == typeof(bool)
        );

    public static object? Parse(string name, string text, Type type)
    {
        var culture = CultureInfo.InvariantCulture;
        if (Nullable.GetUnderlyingType(type) is { } plain)
            return Names.Same(text, "default") ? null : Parse(name, text, plain);
        if (type.IsEnum)
            return Names.Find(name, text, Enum.GetValues(type).Cast<Enum>(), Names.Kebab);
        if (type == typeof(bool))
            return Names.Find(name, text, [true, false], value => Format(value));
        if (type == typeof(int) && int.TryParse(text, NumberStyles.Float, culture, out int small))
            return small;
        if (type == typeof(long) && long.TryParse(text, NumberStyles.Float, culture, out long large))
            return large;
        if (
            type == typeof(double)
            && double.TryParse(text, NumberStyles.Float, culture, out double real)
            && double.IsFinite(real)
        )
        {
            return real;
        }

        string wanted =
            type == typeof(double)
                ? "a number such as 0.5"
                : $"a whole number of at most {(type == typeof(int) ? 9 : 18)} digits";
        throw new BadInputException($"{name} is {Names.Quote(text)}, but must be {wanted}.");
    }

    public static string Format(object? value) =>
        value switch
        {
            null => "default",
            bool flag => flag ? "true" : "false",
            Enum choice => Names.Kebab(choice),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };
}
