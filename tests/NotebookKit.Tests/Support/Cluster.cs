using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace NotebookKit.Tests;

/// <summary>A real Slurm of one node, on loopback and with its own key, which a sandbox's commands then use.</summary>
internal sealed class Cluster : IDisposable
{
    // Slurm's file cannot hold the space in a sandbox's name.
    private readonly string folder = Directory.CreateTempSubdirectory("slurm").FullName;
    private readonly List<Process> daemons = [];
    private readonly Sandbox sandbox;

    public Cluster(Sandbox sandbox)
    {
        this.sandbox = sandbox;
        string host = Dns.GetHostName().Split('.')[0];
        File.WriteAllText(
            sandbox.Variables["SLURM_CONF"] = $"{folder}/slurm.conf",
            $"""
            ClusterName=test
            SlurmctldHost={host}(127.0.0.1)
            SlurmctldPort={FreePort()}
            SlurmdPort={FreePort()}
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

            """
        );
        FailTask(0);
        sandbox.Execute("chmod", "755", folder, $"{folder}/prolog");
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
        Await(() => File.Exists($"{folder}/munge.sock"));
        Start("slurmctld", "-D");
        Start("slurmd", "-D");
        Await(() => sandbox.Execute("sinfo", "--noheader", "--format=%T").Output.Trim() == "idle");
    }

    /// <summary>Makes one task of every array fail before it starts, as on a faulty node.</summary>
    public void FailTask(int task) =>
        File.WriteAllText($"{folder}/prolog", $"#!/bin/sh\n[ \"$SLURM_ARRAY_TASK_ID\" != {task} ]\n");

    public void Dispose()
    {
        foreach (var daemon in daemons.AsEnumerable().Reverse())
        {
            daemon.Kill(entireProcessTree: true);
            daemon.WaitForExit(5000);
            daemon.Dispose();
        }
        Directory.Delete(folder, recursive: true);
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private void Start(string program, params string[] arguments)
    {
        daemons.Add(sandbox.Start(program, arguments));
        daemons[^1].BeginOutputReadLine();
        daemons[^1].BeginErrorReadLine();
    }

    private void Await(Func<bool> ready)
    {
        for (int tries = 0; !ready(); tries++, Thread.Sleep(250))
        {
            if (tries < 240 && !daemons.Any(daemon => daemon.HasExited))
                continue;
            Dispose();
            Assert.Fail("Slurm did not start.");
        }
    }
}
