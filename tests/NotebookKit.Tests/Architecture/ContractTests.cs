using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using NotebookKit.Interactive;

namespace NotebookKit.Tests;

/// <summary>The projects meet through their public contracts, and keep no state in statics.</summary>
public class ContractTests
{
    private static readonly Assembly[] Projects =
    [
        typeof(Problem).Assembly,
        typeof(ExactSolver).Assembly,
        typeof(Experiment).Assembly,
        typeof(Catalogue).Assembly,
        typeof(Notebook).Assembly,
        Assembly.Load("nbkit"),
    ];

    [Fact]
    public void Only_the_tests_and_benchmarks_see_internals()
    {
        var grants = Projects.SelectMany(project => project.GetCustomAttributes<InternalsVisibleToAttribute>());
        var friends = grants.Select(grant => grant.AssemblyName).Distinct().Order();
        Assert.Equal(["NotebookKit.Benchmarks", "NotebookKit.Tests"], friends);
    }

    [Fact]
    public void No_static_property_can_be_set()
    {
        const BindingFlags statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        var settable =
            from type in Projects.SelectMany(project => project.GetTypes())
            from property in type.GetProperties(statics)
            where property.CanWrite
            select $"{type.Name}.{property.Name}";
        Assert.Empty(settable);
    }

    [Fact]
    public void The_sixth_problem_needs_only_the_public_api()
    {
        string file = Path.Combine(
            Repository.Root,
            "tests",
            "NotebookKit.Tests",
            "Architecture",
            "SixthProblemTests.cs"
        );
        const string usings = "global using NotebookKit.Studies; global using Xunit;";

        var compilation = Sources.Compile([file], usings, assembly => assembly != "NotebookKit.Tests");

        Assert.Empty(compilation.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error));
    }
}
