using Microsoft.Data.Analysis;

namespace NotebookKit.Studies;

/// <summary>Instances of the five problems to and from files and frames. What a reader had to fill in or pass over is in <see cref="Problem.Notes"/>.</summary>
public static class Instance
{
    private static readonly Kind[] Kinds =
    [
        new("kiln", typeof(Kiln), Kiln.Read, KilnTable.Columns, KilnTable.Read, problem =>
            KilnTable.Write((Kiln)problem)
        ),
        new(
            "steel-plant",
            typeof(SteelPlant),
            SteelPlant.Read,
            SteelPlantTable.Columns,
            SteelPlantTable.Read,
            problem => SteelPlantTable.Write((SteelPlant)problem)
        ),
        new("flow-shop", typeof(FlowShop), FlowShop.Read, FlowShopTable.Columns, FlowShopTable.Read, problem =>
            FlowShopTable.Write((FlowShop)problem)
        ),
        new("job-shop", typeof(JobShop), JobShop.Read, JobShopTable.Columns, JobShopTable.Read, problem =>
            JobShopTable.Write((JobShop)problem)
        ),
        new("open-shop", typeof(OpenShop), OpenShop.Read, OpenShopTable.Columns, OpenShopTable.Read, problem =>
            OpenShopTable.Write((OpenShop)problem)
        ),
    ];

    /// <summary>Reads JSON, CSV, xlsx or one of the field's text layouts, whatever the file's ending. <c>FILE#NAME</c> picks one instance of several.</summary>
    public static T Load<T>(string path)
        where T : Problem => (T)Load(KindOf(typeof(T)).Name, path);

    /// <summary>Builds an instance from a frame with the columns of its CSV form.</summary>
    public static T From<T>(DataFrame frame)
        where T : Problem => From<T>(Table.From(frame));

    /// <summary>Builds an instance from a table with the columns of its CSV form. In messages, the header is line 1.</summary>
    public static T From<T>(Table table)
        where T : Problem => (T)KindOf(typeof(T)).Build(SheetFile.FromTable(table), "unnamed", null);

    /// <summary>The instance's CSV form, which <see cref="From{T}(Table)"/> reads back. A reading has a column only if it is not at its default.</summary>
    public static Table ToTable(this Problem problem) => ToTable(problem, problem.Name);

    /// <summary>Saves the instance as the file's ending says: <c>.json</c>, <c>.csv</c> or <c>.xlsx</c>.</summary>
    public static void Save(this Problem problem, string path)
    {
        string format = Names.Find("instance format", Path.GetExtension(path), [".json", ".csv", ".xlsx"], ending =>
                ending
            ),
            stem = Path.GetFileNameWithoutExtension(path);
        if (format == ".xlsx")
            ToTable(problem, stem).Save(path);
        else
            TextFile.Write(path, format == ".json" ? problem.ToJson() : ToTable(problem, stem).ToCsv());
    }

    internal static Problem Load(string kindName, string path)
    {
        var (kind, (file, pick)) = (
            Names.Find("problem", kindName, Kinds, kind => kind.Name),
            InstanceFile.Split(path)
        );
        return TextFile.ReadBytes(file, bytes =>
        {
            string name = Path.GetFileNameWithoutExtension(file);
            if (SheetFile.IsWorkbook(bytes))
                return kind.Build(SheetFile.FromWorkbook(bytes, kind.IsHeader) ?? throw kind.NoHeader(), name, pick);
            string text = TextFile.Decode(bytes);
            if (InstanceFile.IsJson(text))
                return kind.Parse(text, name, pick);
            if (SheetFile.FromText(text, kind.IsHeader) is { } sheet)
                return kind.Build(sheet, name, pick);
            bool hasLayout = kind.Type != typeof(Kiln) && kind.Type != typeof(SteelPlant);
            try
            {
                return hasLayout ? kind.Parse(text, name, pick) : throw kind.NoHeader();
            }
            catch (BadInputException e)
                when (hasLayout
                    && Path.GetExtension(file).ToLowerInvariant() is ".csv" or ".tsv"
                    && !e.Message.Contains(TextLayout.Flexible, StringComparison.Ordinal)
                )
            {
                throw kind.NoHeader();
            }
            catch (BadInputException) when (Path.GetExtension(file).ToLowerInvariant() is ".json")
            {
                // The ending tells which kind of fault to name.
                JsonInput.Parse(text);
                throw;
            }
        });
    }

    private static Kind KindOf(Type type) =>
        Kinds.FirstOrDefault(kind => kind.Type == type)
        ?? throw new BadInputException(
            $"{type.Name} has no file form. Use one of {string.Join(", ", Kinds.Select(kind => kind.Type.Name))}."
        );

    private static Table ToTable(Problem problem, string impliedName)
    {
        var kind = KindOf(problem.GetType());
        (string Name, object? Value)[][] rows = [.. kind.Write(problem)];
        var data = new Table(rows[0].Select(cell => cell.Name), rows.Select(row => row.Select(cell => cell.Value)));
        data = data.Select(data.Columns.Where(column => data.Column(column).Any(value => value is not null)));
        var readings = Settings
            .Of(problem)
            .Except(Settings.Of(kind.Build(SheetFile.FromTable(data), "", null)))
            .Select(reading => (Name: reading.Name.Replace('-', ' '), reading.Value));
        (string Name, object? Value)[] once =
        [
            .. readings,
            .. problem.Name == impliedName ? [] : new[] { ("instance", (object?)problem.Name) },
        ];
        return new([.. data.Columns, .. once.Select(cell => cell.Name)], data.RowCount, (row, column) => column
            < data.Columns.Count
                ? data[row, column]
            : row == 0 ? once[column - data.Columns.Count].Value
            : null) { Digits = 9, Provenance = $"Instance: {Provenance.Of(problem)}." };
    }

    private sealed record Kind(
        string Name,
        Type Type,
        Func<string, string, string?, Problem> Parse,
        Form.Column[] Columns,
        Func<Form, Problem> Read,
        Func<Problem, IEnumerable<(string, object?)[]>> Write
    )
    {
        /// <summary>Two known columns make a header, so that a missing third is reported as such. A sentence that uses their words does not.</summary>
        public bool IsHeader(string[] cells) =>
            Columns.Count(column => Sheet.Has(cells, column.Names))
                + (Type == typeof(FlowShop) ? cells.Count(FlowShopTable.IsStage) : 0)
                is >= 2
                    and var known
            && (cells.Any(cell => cell.Contains(' ')) || 2 * known > cells.Count(cell => cell != "") || known > 2);

        public BadInputException NoHeader() =>
            new(
                $"line 1, column 1: no header was found in the first {Sheet.MostTitleLines} lines. A {Name} table needs the columns {string.Join(", ", Columns.Where(column => column.Needed).Select(column => column.Names[0]))}."
            );

        public Problem Build(Sheet sheet, string name, string? pick) =>
            new Form(sheet, Columns, Type, name, pick).Build(Read);
    }
}
