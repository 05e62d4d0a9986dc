namespace NotebookKit.Tests;

/// <summary>A complaint carries its place as data, so that no caller need parse its message.</summary>
public sealed class BadInputExceptionTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("job,machine,time\n1,1,5\n1,2,x", 3, 3)]
    [InlineData("Our shop\n\njob,machine,time\n", 3, null)]
    [InlineData("job,machine,time\n\"1,1,5\n1,2,5\n", 2, null)]
    [InlineData("1 2\n\n0 1 1 x", 3, 7)]
    [InlineData("# flexible\n1 2 1.5\n2 2 1 5 2 6 1 1 3", 2, 1)]
    [InlineData("{\n\"jobs\": [}", 2, 10)]
    [InlineData("{\"jobs\": [\n  {\"machines\": [1], \"times\": [true]}]}", 2, 31)]
    [InlineData("{\"jobs\": [\n  {\"machines\": [1], \"times\": [-1]}]}", 2, 3)]
    public void A_fault_in_an_instance_has_its_file_line_and_column(string text, int line, int? column)
    {
        string file = Write(text);
        AssertPlace(() => Instance.Load<JobShop>(file), file, line, column);
    }

    [Theory]
    [InlineData("1 2\n3 x", 2, null)]
    [InlineData("run,a,b\n1,1,2\n1,x,3", 3, 2)]
    public void A_fault_in_a_file_of_points_has_its_place(string text, int line, int? column)
    {
        string file = Write(text);
        AssertPlace(() => PointsFile.Load(file), file, line, column);
    }

    [Fact]
    public void A_fault_in_an_experiment_has_the_place_of_its_value()
    {
        string file = Write("{\"problem\": \"kiln\", \"instances\": [\"stand-in\"],\n\"solvers\": [\"nsga9\"]}");
        AssertPlace(() => ExperimentFile.Load(file), file, line: 2, column: 13);
    }

    [Fact]
    public void What_is_not_known_of_a_place_is_null()
    {
        string missing = sandbox["missing.txt"];
        AssertPlace(() => JobShop.Load(missing), missing, line: null, column: null);
        AssertPlace(() => JobShop.Parse("1 2\n0 1 1 x"), file: null, line: 2, column: 7);
        AssertPlace(() => JobShop.Lawrence(0), file: null, line: null, column: null);
    }

    private static void AssertPlace(Func<object> read, string? file, int? line, int? column)
    {
        var fault = Assert.Throws<BadInputException>(read);
        Assert.Equal((file, line, column), (fault.File, fault.Line, fault.Column));
    }

    private string Write(string text)
    {
        sandbox.Write("input.txt", text);
        return sandbox["input.txt"];
    }
}
