namespace NotebookKit.Cli;

/// <summary>One execution's dealings with its notebook's record, which it replays, writes or leaves alone.</summary>
/// <param name="assignment">The execution.</param>
/// <param name="send">Reports to the runner.</param>
internal sealed class RecordSession(Assignment assignment, Action<Report> send) : IServiceProvider
{
    private readonly string path = RecordFile.PathOf(assignment.Folder, assignment.Name);
    private RecordReplay? replay;
    private RecordWriter? writer;

    public object? GetService(Type serviceType) =>
        serviceType == typeof(IRunRecord) ? (IRunRecord?)replay ?? writer : null;

    /// <summary>Starts once the parameters are set. False if the notebook cannot go on, which is reported.</summary>
    public bool Open(Dictionary<string, string> parameters)
    {
        var header = RecordHeader.Of(parameters, assignment.Cells.Select(cell => cell.Source));
        if (assignment.Record == RecordUse.Write)
            writer = new RecordWriter(header);
        if (assignment.Record != RecordUse.Replay)
            return true;

        try
        {
            replay = new RecordReplay(path, header, unfit: reason => send(new Report.RecordUnfit(reason)));
            return replay.CheckParameters();
        }
        catch (BadInputException fault)
        {
            send(new Report.CellFailed(fault.Message));
            return false;
        }
    }

    /// <summary>Reports the runs that the last cell took from the record.</summary>
    public void EndCell()
    {
        int recalled = replay?.CountNewRuns() ?? 0;
        if (recalled > 0)
            send(new Report.RunsRecalled(recalled));
    }

    /// <summary>Checks or writes the record. False if that fails, which is reported.</summary>
    public bool Close(bool hasShownClaims)
    {
        try
        {
            if (replay is not null)
            {
                send(new Report.ProgressMade("computing a sample of the recorded runs again"));
                send(new Report.SampleAgreed(replay.CheckSample()));
            }
            if (hasShownClaims)
                writer?.Save(path);
            return true;
        }
        catch (BadInputException fault)
        {
            send(new Report.CellFailed(fault.Message));
            return false;
        }
    }
}
