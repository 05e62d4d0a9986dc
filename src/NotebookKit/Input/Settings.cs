using System.Globalization;
using System.Reflection;

namespace NotebookKit;

/// <summary>The parameters of a solver and the readings of a problem, by name: every settable number, switch and choice of the record.</summary>
internal static class Settings
{
    public static IEnumerable<PropertyInfo> Of(Type type) => type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
        .Where(p => p.SetMethod is { IsPublic: true } && IsScalar(p.PropertyType))
        .OrderBy(p => p.Name, StringComparer.Ordinal);

    public static IEnumerable<(string Name, string Value)> Values(object record) => Of(record.GetType()).Select(p => (Names.Kebab(p.Name), Format(p.GetValue(record))));

    /// <summary>A copy of the record with one setting changed, as a <c>with</c> expression would make it.</summary>
    public static T With<T>(T record, string name, string text) where T : class
    {
        var property = Names.Find("setting", name, Of(record.GetType()), p => Names.Kebab(p.Name));
        object copy = record.GetType().GetMethod("<Clone>$")!.Invoke(record, null)!;
        property.SetMethod!.Invoke(copy, BindingFlags.DoNotWrapExceptions, null, [Parse(Names.Kebab(property.Name), text, property.PropertyType)], null);
        return (T)copy;
    }

    public static bool IsScalar(Type type) => (Nullable.GetUnderlyingType(type) ?? type) is var plain
        && (plain.IsEnum || plain == typeof(int) || plain == typeof(long) || plain == typeof(double) || plain == typeof(bool));

    public static object? Parse(string name, string text, Type type)
    {
        var culture = CultureInfo.InvariantCulture;
        if (Nullable.GetUnderlyingType(type) is { } plain) return Names.Same(text, "default") ? null : Parse(name, text, plain);
        if (type.IsEnum) return Names.Find(name, text, Enum.GetValues(type).Cast<Enum>(), Names.Kebab);
        if (type == typeof(bool)) return Names.Find(name, text, [true, false], value => Format(value));
        if (type == typeof(int) && int.TryParse(text, NumberStyles.Float, culture, out int small)) return small;
        if (type == typeof(long) && long.TryParse(text, NumberStyles.Float, culture, out long large)) return large;
        if (type == typeof(double) && double.TryParse(text, NumberStyles.Float, culture, out double real) && double.IsFinite(real)) return real;
        string wanted = type == typeof(double) ? "a number such as 0.5" : $"a whole number of at most {(type == typeof(int) ? 9 : 18)} digits";
        throw new BadInputException($"{name} is {Names.Quote(text)}, but must be {wanted}.");
    }

    public static string Format(object? value) => value switch
    {
        null => "default",
        bool flag => flag ? "true" : "false",
        Enum choice => Names.Kebab(choice),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };
}
