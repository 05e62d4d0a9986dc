using System.Diagnostics;
using System.Net;

namespace NotebookKit.Tests;

/// <summary>A real Slurm of one node, on loopback and with its own key, which a sandbox's commands then use.</summary>
internal sealed class Cluster : IDisposable
{
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan StopLimit = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(250);

    // Slurm's file cannot hold the space in a sandbox's name.
    private readonly string folder = Directory.CreateTempSubdirectory("slurm").FullName;
    private readonly Stack<Process> daemons = [];
    private readonly Sandbox sandbox;

    public Cluster(Sandbox sandbox, string furtherSetting = "")
    {
        this.sandbox = sandbox;
        Configure(furtherSetting);
        StartMunge();
        Start("slurmctld", "-D");
        Start("slurmd", "-D");
        WaitUntil(() =>
            sandbox.Execute("sinfo", "--noheader", "--format=%T").Output.StartsWith("idle", StringComparison.Ordinal)
        );
    }

    /// <summary>Makes one task of every array fail before it starts, as on a faulty node. 0 is no task.</summary>
    public void FailTask(int task) =>
        File.WriteAllText($"{folder}/prolog", $"#!/bin/sh\n[ \"$SLURM_ARRAY_TASK_ID\" != {task} ]\n");

    public void Dispose()
    {
        foreach (var daemon in daemons)
        {
            daemon.Kill(entireProcessTree: true);
            daemon.WaitForExit(StopLimit);
            daemon.Dispose();
        }
        Directory.Delete(folder, recursive: true);
    }

    private void Configure(string furtherSetting)
    {
        string host = Dns.GetHostName().Split('.')[0];
        string settings = $"""
            ClusterName=test
            SlurmctldHost={host}(127.0.0.1)
            SlurmctldPort={Loopback.FreePort()}
            SlurmdPort={Loopback.FreePort()}
            SlurmUser={Environment.UserName}
            SlurmdUser={Environment.UserName}
            AuthInfo=socket={folder}/munge.sock
            CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
            StateSaveLocation={folder}/state
            SlurmdSpoolDir={folder}/spool
            SlurmctldPidFile={folder}/slurmctld.pid
            SlurmdPidFile={folder}/slurmd.pid
            TaskProlog={folder}/prolog
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            MpiDefault=none
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU
            SlurmdParameters=config_overrides
            NodeName={host} NodeAddr=127.0.0.1 CPUs=4
            PartitionName=test Nodes=ALL Default=YES State=UP
            {furtherSetting}

            """;
        string file = $"{folder}/slurm.conf";
        File.WriteAllText(file, settings);
        sandbox.Variables["SLURM_CONF"] = file;

        FailTask(0);
        sandbox.Execute("chmod", "755", folder, $"{folder}/prolog");
    }

    private void StartMunge()
    {
        sandbox.Execute("mungekey", "--create", $"--keyfile={folder}/key");
        Start(
            "munged",
            "--foreground",
            "--force",
            $"--key-file={folder}/key",
            $"--socket={folder}/munge.sock",
            $"--pid-file={folder}/munged.pid",
            $"--seed-file={folder}/seed"
        );
        WaitUntil(() => File.Exists($"{folder}/munge.sock"));
    }

    /// <summary>The daemon's output is read and dropped, since a full pipe would block it.</summary>
    private void Start(string program, params string[] arguments)
    {
        var daemon = sandbox.Start(program, arguments);
        daemons.Push(daemon);
        daemon.BeginOutputReadLine();
        daemon.BeginErrorReadLine();
    }

    private void WaitUntil(Func<bool> isReady)
    {
        var clock = Stopwatch.StartNew();
        while (!isReady())
        {
            if (clock.Elapsed > StartLimit || daemons.Any(daemon => daemon.HasExited))
            {
                Dispose();
                Assert.Fail("Slurm did not start.");
            }
            Thread.Sleep(PollInterval);
        }
    }
}
