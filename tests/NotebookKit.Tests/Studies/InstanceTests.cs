using System.Text;
using ClosedXML.Excel;

namespace NotebookKit.Tests;

public sealed class InstanceTests : IDisposable
{
    private const string Kilns = "job,d_lower,d_upper\n1,1.5,3\n2,2,4.25\n",
        Shop = "job,machine,time\n1,1,3\n1,2,2\n2,2,4\n2,1,1\n";

    private static readonly Problem[] Awkward =
    [
        new Kiln([new(1.5, 3, "=1+1"), new(2, 4.125, "a, \"b\"\nc"), new(1, 1, "7"), new(0, 2)])
        {
            Completion = Completion.Serial,
            CarsPerFiring = 2,
            Name = "own name",
        },
        new SteelPlant(
            SteelPlant.Example.Groups.Select((group, k) => group with { Name = $"crew {9 - k}" }),
            SteelPlant.Example.Works
        )
        {
            Penalty = 2.5,
        },
        new FlowShop([2, 1], [new([1, 0], 5, "x") { Transport = [9] }, new([3, 4], 6)], [2], [3])
        {
            TransportModel = TransportModel.SingleTransporter,
            ResourceNames = ["cut", "sew"],
        },
        new JobShop([new([3, 1, 3], [1, 0, 2147483647], "twin"), new([1], [5], "twin")])
        {
            ResourceNames = ["Säge", null, "-3"],
        },
        OpenShop.Generate(3, 2, asymmetric: true) with
        {
            Beta = 0.125,
        },
    ];

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("json"), InlineData("csv"), InlineData("xlsx")]
    public void Every_problem_comes_back_from_its_files(string ending) =>
        Property.InGerman(() => Assert.All(Awkward, problem =>
            {
                problem.Save(sandbox[$"saved.{ending}"]);
                var read = Instance.Load(problem.Kind, sandbox[$"saved.{ending}"]);
                Assert.Equal((problem.Fingerprint, problem.Name), (read.Fingerprint, read.Name));
                Assert.Equal(
                    Table.From(problem).ToCsv().Split('\n').Select(line => line.Split(',')[0]),
                    Table.From(read).ToCsv().Split('\n').Select(line => line.Split(',')[0])
                );
                Assert.Equal(problem.ResourceName(1, 1), read.ResourceName(1, 1));
                Assert.Empty(read.Notes);
            }));

    [Fact]
    public void Every_problem_builds_from_a_frame() =>
        Assert.Equal(
            Awkward.Select(problem => problem.Fingerprint),
            [
                Instance.From<Kiln>(Awkward[0].ToTable().ToDataFrame()).Fingerprint,
                Instance.From<SteelPlant>(Awkward[1].ToTable().ToDataFrame()).Fingerprint,
                Instance.From<FlowShop>(Awkward[2].ToTable().ToDataFrame()).Fingerprint,
                Instance.From<JobShop>(Awkward[3].ToTable().ToDataFrame()).Fingerprint,
                Instance.From<OpenShop>(Awkward[4].ToTable().ToDataFrame()).Fingerprint,
            ]
        );

    [Theory]
    [
        InlineData("kiln"),
        InlineData("steel-plant"),
        InlineData("flow-shop"),
        InlineData("job-shop"),
        InlineData("open-shop")
    ]
    public void The_three_templates_of_a_problem_agree(string kind) =>
        Assert.Single(
            new[] { "json", "csv", "xlsx" }
                .Select(ending =>
                    Instance.Load(kind, Path.Combine(Repository.Root, "data", "templates", $"{kind}.{ending}")).ToJson()
                )
                .Distinct()
        );

    [Theory]
    [
        InlineData("job;d_lower;d_upper\r\n1;1,5;3\r\n2;2;4,25\r\n"),
        InlineData("JOB\tD_Upper\tDue lower (days)\n1\t3\t1.5\n2\t4.25\t2"),
        InlineData("sep=;\njob;d_lower;d_upper;\n1;1.5;3;\n;;;\n2;2;4.25;\n")
    ]
    [
        InlineData("Our kiln, week 12\n\n,job,d_lower,d_upper\n,0,\"1,5\",3\n\n,1, 2 ,\"4,25\"\n"),
        InlineData("job  d_lower  d_upper\n mugs 1.5 3\n cups 2 4.25\n"),
        InlineData("job,d_lower,d_upper\r2.0,2,4.25\r1.0,1.5,3\r")
    ]
    public void A_kiln_as_people_save_it_is_the_same_kiln(string text) =>
        Assert.Equal(Load("kiln", Kilns).Fingerprint, Load("kiln", text).Fingerprint);

    [Theory]
    [
        InlineData("Machine;Time;Job\n0;3;0\n1;2;0\n1;4;1\n0;1;1"),
        InlineData("job,machine,time\ndoor,saw,3\n,Drill,2\nframe,drill,4\n,saw,1"),
        InlineData("job,op,machine,time\nJ2,2,M1,1\nJ1,2,M2,2\nJ2,1,M2,4.0\nJ1,1,M1,3")
    ]
    [
        InlineData("job,machine,time\n１,1,３\n1,2,2\n2,2,4\n2,1,1"),
        InlineData("# a comment\n2 2\n1 3 2 2\n2 4 1 1"),
        InlineData("Our shop\n2,2\n0,3,1,2\n1,4,0,1")
    ]
    public void A_job_shop_as_people_save_it_is_the_same_shop(string text) =>
        Assert.Equal(Load("job-shop", Shop).Fingerprint, Load("job-shop", text).Fingerprint);

    [Fact]
    public void Every_usual_encoding_keeps_a_name() =>
        Assert.All(
            [
                new UTF8Encoding(true),
                Encoding.Unicode,
                new UnicodeEncoding(false, false),
                Encoding.BigEndianUnicode,
                CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
            ],
            encoding =>
            {
                File.WriteAllText(sandbox["k.csv"], "job,d_lower,d_upper\nKrüge €,1,2\n", encoding);
                Assert.Equal("Krüge €", Instance.Load<Kiln>(sandbox["k.csv"]).Jobs[0].Name);
            }
        );

    [Fact]
    public void A_workbook_may_have_a_title_and_other_sheets()
    {
        using (var book = new XLWorkbook())
        {
            book.AddWorksheet("read me").Cell("A1").Value = "hello";
            var sheet = book.AddWorksheet("jobs");
            sheet.Cell("B1").Value = "Week 12";
            sheet
                .Cell("B3")
                .InsertData(new object[][] { ["Job", "d_lower", "d_upper"], [1, 1.5, 3], [], [2, "2", 4.25] });
            book.SaveAs(sandbox["k.xlsx"]);
        }
        Assert.Equal(Load("kiln", Kilns).Fingerprint, Instance.Load<Kiln>(sandbox["k.xlsx"]).Fingerprint);
        Property.Refused(() => Kiln.Load(sandbox["k.xlsx"]), "Instance.Load<Kiln>");
    }

    [Fact]
    public void What_is_filled_in_or_passed_over_is_reported()
    {
        var shop = (FlowShop)Load("flow-shop", "job,stage 2,stage 1,colour\na,4,3,red\n");
        Assert.Equal([3, 4, 14], [.. shop.Jobs[0].Times, shop.Jobs[0].Due]);
        Assert.All(["due at 2 times", "each stage has one", "no time", "'colour'"], words =>
            Assert.Contains(words, string.Join(' ', shop.Notes))
        );
    }

    [Theory]
    [InlineData(
        "kiln",
        "job,d_lower,d_upper\n1,1,5,3\n",
        "line 2, column 4: this value has no header. If the file has decimal commas"
    )]
    [InlineData(
        "kiln",
        "job;d_lower;d_upper\n1;1;1.250\n",
        "line 2, column 3 ('d_upper'): '1.250' could be 1250 or 1.250"
    )]
    [InlineData("kiln", "job,d_lower,d_upper\n1,1,2\n\n2,5,4\n", "line 4, column 1: Job 2: dueLower 5 is after")]
    [InlineData("kiln", "job,d_lower,d_upper\n1,#N/A,2\n", "line 2, column 2 ('d_lower'): '#N/A'")]
    [InlineData("kiln", "job,d_lower\n1,1\n", "line 1, column 3: the column 'd_upper' is missing")]
    [InlineData(
        "kiln",
        "job,d_lower,d_upper\na,1,2\nTotal,1,2",
        "line 3, column 1 ('job'): this looks like a row of totals"
    )]
    [InlineData("kiln", "job,d_lower,d_upper\na,1,2\na,1,2", "line 2 already gives")]
    [InlineData("kiln", "job,d_lower,d_upper,completon\n1,1,2,serial", "Did you mean 'completion'")]
    [InlineData("kiln", "job,d_lower,d_upper\n\"a,1,2\nb,1,2\n", "line 2: a quotation mark")]
    [InlineData(
        "kiln",
        "{\"jobs\": [{\"dueLower\": 1, \"dueUpper\": 2},\n  {\"dueLower\": 3, \"dueUpper\": 2}]}",
        "line 2, column 3: Job 2"
    )]
    [InlineData(
        "job-shop",
        "job,machine,time\n1,1,2147483648",
        "line 2, column 3 ('time'): '2147483648' must be a whole number"
    )]
    [InlineData(
        "job-shop",
        "job,machine,time\n1,1,2\n#DIV/0!,2,2",
        "line 3, column 1 ('job'): '#DIV/0!' must be a number or a name"
    )]
    [InlineData("job-shop", "job,machine,time\n1,-1,2", "line 2, column 2")]
    [InlineData("job-shop", "job,operation,machine,time\n1,1,1,5\n1,1,2,6", "flexible job shop")]
    [InlineData("job-shop", "job,machine,time\n1,M1|M2,5", "flexible job shop")]
    [InlineData("job-shop", "1 2 1.5\n2 2 1 5 2 6 1 1 3", "flexible job shop")]
    [InlineData("job-shop", "{\"jobs\": [{\"machines\": [[1, 2]], \"times\": [1]}]}", "flexible job shop")]
    [InlineData("job-shop", "2 3\n1 2 3\n4 5 6", "times without machines")]
    [InlineData("flow-shop", "2 2\n1 2\n3 4", "could be a job or a machine")]
    [InlineData("flow-shop", "1 2\n1 5 0 6", "Read the file as a job shop")]
    [InlineData(
        "flow-shop",
        "job,stage,time,due\n1,1,5,9\n1,2,5,8",
        "line 3, column 4 ('due'): '8' contradicts line 2"
    )]
    [InlineData("open-shop", "job,machine,time\n1,1,5\n1,2,5\n2,1,5", "no row for machine '2'")]
    public void A_bad_file_gets_one_message_with_its_place(string kind, string text, string message) =>
        Property.Refused(() => Load(kind, text), "instance.txt: line ", message);

    [Fact]
    public void Past_the_limits_nothing_is_allocated_for_what_a_header_claims()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Property.Refused(() => JobShop.Parse("2000000000 2000000000\n"), "limit of 1000000");
        Property.Refused(() => JobShop.Parse("1000 1000\n0 1"), "needs 2000");
        Property.Refused(() => JobShop.Parse(new string('[', 10_000)), "limit of 64");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Theory]
    [InlineData("kiln", "")]
    [InlineData("job-shop", "```json\n{}\n```")]
    public void A_json_file_that_holds_none_is_refused_as_json(string kind, string text) =>
        Property.Refused(
            () => Instance.Load(kind, sandbox[sandbox.Write("instance.json", text)]),
            "line 1, column 1",
            "not valid JSON"
        );

    [Fact]
    public void A_hundred_thousand_operations_load()
    {
        var shop = new JobShop(
            Enumerable
                .Range(0, 5000)
                .Select(job => new Route(
                    [.. Enumerable.Range(0, 20).Select(i => 1 + (job + i) % 20)],
                    [.. Enumerable.Range(job, 20)]
                ))
        );
        Assert.All([shop.ToText(), shop.ToJson(), shop.ToTable().ToCsv()], text =>
            Assert.Equal(shop.Fingerprint, Load("job-shop", text).Fingerprint)
        );
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_and_never_crashes()
    {
        (string Kind, string Text)[] samples =
        [
            .. Awkward.SelectMany(problem =>
                new[] { (problem.Kind, problem.ToJson()), (problem.Kind, problem.ToTable().ToCsv()) }
            ),
            .. from kind in (string[])["job-shop", "flow-shop", "open-shop"]
            from text in (string[])
                [
                    "instance a\n+++\n2 2\n0 3 1 2\n0 4 1 1\n",
                    "number of jobs\n2 2 9\ntimes\n1 2\n3 4\nmachines\n1 2\n1 2\n",
                ]
            select (kind, text),
            ("points", "solver,run,a,b\nx,1,1.5,2\nx,2,3,4\n"),
            ("points", "1 2\n3 4\n\n5 6\n"),
            (
                "experiment",
                """{"problem": "kiln", "instances": ["stand-in"], "set": {"plateau": [1, 2]}, "solvers": ["auto", {"name": "nsga2", "samples": 2, "mutation": {"from": 0.1, "to": 1, "log": true}}], "runs": 2, "seed": 1, "seconds": 1}"""
            ),
        ];
        string[] pieces =
        [
            "",
            "0",
            "-1",
            "1e400",
            "1e-30",
            "99999999999",
            "2147483647",
            "0.5",
            ",",
            ";",
            "\"",
            "\n",
            " ",
            "[",
            "]",
            "{",
            "}",
            "null",
            "#",
            "é",
            "\0",
            "1,000",
            "x",
        ];
        Gen.Select(Gen.OneOf(samples), Gen.Select(Gen.Double[0, 0.999], Gen.Int[0, 4], Gen.OneOf(pieces)).Array[1, 3])
            .Holds(
                sample =>
                {
                    string file = sandbox[
                        sandbox.Write(
                            "damaged.txt",
                            sample.Item2.Aggregate(sample.Item1.Text, (text, edit) =>
                                (int)(edit.Item1 * text.Length) is var at
                                    ? text[..at] + edit.Item3 + text[Math.Min(text.Length, at + edit.Item2)..]
                                    : ""
                            )
                        )
                    ];
                    var error = Record.Exception(() =>
                        sample.Item1.Kind switch
                        {
                            "points" => new Results(PointsFile.LoadRuns(file)).Compare(),
                            "experiment" => Catalogue.Experiment(file),
                            var kind => (object)
                                new Auto().Solve(Instance.Load(kind, file), Budget.Evaluations(120)).Front[0].Schedule!,
                        }
                    );
                    Assert.True(
                        error is null || (error is BadInputException && !error.Message.Contains('\n')),
                        $"{File.ReadAllText(file)}\n{error}"
                    );
                },
                4000
            );
    }

    private Problem Load(string kind, string text) => Instance.Load(kind, sandbox[sandbox.Write("instance.txt", text)]);
}
