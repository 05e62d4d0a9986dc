using ClosedXML.Excel;

namespace NotebookKit.Tests;

/// <summary>Instance files as people save them, and the messages for those that cannot be read.</summary>
public sealed class InstanceTests : IDisposable
{
    private const string PlainKiln = "job,d_lower,d_upper\n1,1.5,3\n2,2,4.25\n";
    private const string PlainJobShop = "job,machine,time\n1,1,3\n1,2,2\n2,2,4\n2,1,1\n";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("job;d_lower;d_upper\r\n1;1,5;3\r\n2;2;4,25\r\n")]
    [InlineData("JOB\tD_Upper\tDue lower (days)\n1\t3\t1.5\n2\t4.25\t2")]
    [InlineData("sep=;\njob;d_lower;d_upper;\n1;1.5;3;\n;;;\n2;2;4.25;\n")]
    [InlineData("Our kiln, week 12\n\n,job,d_lower,d_upper\n,0,\"1,5\",3\n\n,1, 2 ,\"4,25\"\n")]
    [InlineData("job  d_lower  d_upper\n mugs 1.5 3\n cups 2 4.25\n")]
    [InlineData("job,d_lower,d_upper\r2.0,2,4.25\r1.0,1.5,3\r")]
    public void A_kiln_as_people_save_it_is_the_same_kiln(string text) =>
        Assert.Equal(Load("kiln", PlainKiln).Fingerprint, Load("kiln", text).Fingerprint);

    [Theory]
    [InlineData("Machine;Time;Job\n0;3;0\n1;2;0\n1;4;1\n0;1;1")]
    [InlineData("job,machine,time\ndoor,saw,3\n,Drill,2\nframe,drill,4\n,saw,1")]
    [InlineData("job,op,machine,time\nJ2,2,M1,1\nJ1,2,M2,2\nJ2,1,M2,4.0\nJ1,1,M1,3")]
    [InlineData("job,machine,time\n１,1,３\n1,2,2\n2,2,4\n2,1,1")]
    [InlineData("# a comment\n2 2\n1 3 2 2\n2 4 1 1")]
    [InlineData("Our shop\n2,2\n0,3,1,2\n1,4,0,1")]
    public void A_job_shop_as_people_save_it_is_the_same_shop(string text) =>
        Assert.Equal(Load("job-shop", PlainJobShop).Fingerprint, Load("job-shop", text).Fingerprint);

    [Fact]
    public void A_workbook_may_have_a_title_and_other_sheets()
    {
        string file = sandbox["kiln.xlsx"];
        object[][] rows =
        [
            ["Job", "d_lower", "d_upper"],
            [1, 1.5, 3],
            [],
            [2, "2", 4.25],
        ];
        using var book = new XLWorkbook();
        book.AddWorksheet("read me").Cell("A1").Value = "hello";
        var sheet = book.AddWorksheet("jobs");
        sheet.Cell("B1").Value = "Week 12";
        sheet.Cell("B3").InsertData(rows);
        book.SaveAs(file);

        Assert.Equal(Load("kiln", PlainKiln).Fingerprint, Instance.Load<Kiln>(file).Fingerprint);
        Property.Refused(() => Kiln.Load(file), "Instance.Load<Kiln>");
    }

    [Fact]
    public void What_is_filled_in_or_passed_over_is_reported()
    {
        var shop = (FlowShop)Load("flow-shop", "job,stage 2,stage 1,colour\na,4,3,red\n");
        Assert.Equal([3, 4], shop.Jobs[0].Times);
        Assert.Equal(14, shop.Jobs[0].Due);

        string notes = string.Join(' ', shop.Notes);
        Assert.Contains("due at 2 times", notes);
        Assert.Contains("each stage has one", notes);
        Assert.Contains("no time", notes);
        Assert.Contains("'colour'", notes);
    }

    [Theory]
    [InlineData(
        "job,d_lower,d_upper\n1,1,5,3\n",
        "line 2, column 4: this value has no header. If the file has decimal commas"
    )]
    [InlineData("job;d_lower;d_upper\n1;1;1.250\n", "line 2, column 3 ('d_upper'): '1.250' could be 1250 or 1.250")]
    [InlineData("job,d_lower,d_upper\n1,1,2\n\n2,5,4\n", "line 4, column 1: Job 2: dueLower 5 is after")]
    [InlineData("job,d_lower,d_upper\n1,#N/A,2\n", "line 2, column 2 ('d_lower'): '#N/A'")]
    [InlineData("job,d_lower\n1,1\n", "line 1, column 3: the column 'd_upper' is missing")]
    [InlineData("job,d_lower,d_upper\na,1,2\nTotal,1,2", "line 3, column 1 ('job'): this looks like a row of totals")]
    [InlineData("job,d_lower,d_upper\na,1,2\na,1,2", "line 2 already gives")]
    [InlineData("job,d_lower,d_upper,completon\n1,1,2,serial", "Did you mean 'completion'")]
    [InlineData("job,d_lower,d_upper\n\"a,1,2\nb,1,2\n", "line 2: a quotation mark")]
    [InlineData(
        "{\"jobs\": [{\"dueLower\": 1, \"dueUpper\": 2},\n  {\"dueLower\": 3, \"dueUpper\": 2}]}",
        "line 2, column 3: Job 2"
    )]
    public void A_bad_kiln_gets_one_message_with_its_place(string text, string message) =>
        AssertRefusedAtLine("kiln", text, message);

    [Theory]
    [InlineData("job,machine,time\n1,1,2147483648", "line 2, column 3 ('time'): '2147483648' must be a whole number")]
    [InlineData(
        "job,machine,time\n1,1,2\n#DIV/0!,2,2",
        "line 3, column 1 ('job'): '#DIV/0!' must be a number or a name"
    )]
    [InlineData("job,machine,time\n1,-1,2", "line 2, column 2")]
    [InlineData("job,operation,machine,time\n1,1,1,5\n1,1,2,6", "flexible job shop")]
    [InlineData("job,machine,time\n1,M1|M2,5", "flexible job shop")]
    [InlineData("1 2 1.5\n2 2 1 5 2 6 1 1 3", "flexible job shop")]
    [InlineData("""{"jobs": [{"machines": [[1, 2]], "times": [1]}]}""", "flexible job shop")]
    [InlineData("2 3\n1 2 3\n4 5 6", "times without machines")]
    public void A_bad_job_shop_gets_one_message_with_its_place(string text, string message) =>
        AssertRefusedAtLine("job-shop", text, message);

    [Theory]
    [InlineData("2 2\n1 2\n3 4", "could be a job or a machine")]
    [InlineData("1 2\n1 5 0 6", "Read the file as a job shop")]
    [InlineData("job,stage,time,due\n1,1,5,9\n1,2,5,8", "line 3, column 4 ('due'): '8' contradicts line 2")]
    public void A_bad_flow_shop_gets_one_message_with_its_place(string text, string message) =>
        AssertRefusedAtLine("flow-shop", text, message);

    [Fact]
    public void An_open_shop_that_lacks_a_visit_gets_one_message_with_its_place() =>
        AssertRefusedAtLine("open-shop", "job,machine,time\n1,1,5\n1,2,5\n2,1,5", "no row for machine '2'");

    [Theory]
    [InlineData("kiln", "")]
    [InlineData("job-shop", "```json\n{}\n```")]
    public void A_json_file_that_holds_none_is_refused_as_json(string kind, string text) =>
        Property.Refused(() => Load(kind, text, "instance.json"), "line 1, column 1", "not valid JSON");

    private Problem Load(string kind, string text, string file = "instance.txt")
    {
        sandbox.Write(file, text);
        return Instance.Find(kind, sandbox[file]);
    }

    private void AssertRefusedAtLine(string kind, string text, string message) =>
        Property.Refused(() => Load(kind, text), "instance.txt: line ", message);
}
