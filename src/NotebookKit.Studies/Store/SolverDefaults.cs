using System.Collections;
using System.Reflection;

namespace NotebookKit.Studies;

/// <summary>Finds a parameter's default by making the solver anew with only what its constructor demands.</summary>
internal static class SolverDefaults
{
    /// <summary>False also for a parameter that has no default, since the constructor demands it.</summary>
    public static bool IsAtDefault(Solver solver, PropertyInfo parameter)
    {
        var type = solver.GetType();
        var constructor = type.GetConstructors().MinBy(candidate => candidate.GetParameters().Length);
        if (constructor is null)
            return false;

        var arguments = new List<object?>();
        foreach (var argument in constructor.GetParameters())
        {
            if (argument.IsOptional)
            {
                arguments.Add(Type.Missing);
                continue;
            }
            var demanded = type.GetProperties().FirstOrDefault(property => Names.Same(property.Name, argument.Name!));
            if (demanded?.PropertyType != argument.ParameterType || demanded.Name == parameter.Name)
                return false;
            arguments.Add(demanded.GetValue(solver));
        }
        object defaults = constructor.Invoke([.. arguments]);
        return SameValue(parameter.GetValue(solver), parameter.GetValue(defaults));
    }

    private static bool SameValue(object? one, object? other) =>
        one is IEnumerable first && other is IEnumerable second
            ? first.Cast<object?>().SequenceEqual(second.Cast<object?>())
            : Equals(one, other);
}
