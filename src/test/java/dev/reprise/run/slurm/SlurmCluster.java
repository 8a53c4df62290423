package dev.reprise.run.slurm;

import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Real Slurm with two nodes, in a network namespace of its own. Each node is a process namespace,
 * so killing it takes its jobs along, as a power cut would.
 */
final class SlurmCluster implements AutoCloseable {
  private static final String CONFIGURATION =
      """
      ClusterName=test
      SlurmctldHost=localhost(127.0.0.1)
      SlurmUser=root
      AuthType=auth/none
      CredType=cred/none
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      MpiDefault=none
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SlurmdParameters=config_overrides
      SchedulerParameters=batch_sched_delay=0,sched_interval=1
      SlurmdTimeout=6
      KillWait=2
      ReturnToService=2
      StateSaveLocation=@/state
      SlurmdSpoolDir=@/spool-%n
      SlurmctldPidFile=@/controller.pid
      SlurmdPidFile=@/%n.pid
      SlurmdLogFile=@/%n.log
      NodeName=n1 NodeHostname=localhost NodeAddr=127.0.0.1 Port=17001 CPUs=2 RealMemory=4000
      NodeName=n2 NodeHostname=localhost NodeAddr=127.0.0.1 Port=17002 CPUs=2 RealMemory=4000
      PartitionName=all Nodes=n1,n2 Default=YES State=UP
      """;

  private final Path folder;
  private final Process controller;
  private final Map<String, Process> nodes = new HashMap<>();

  SlurmCluster(Path folder) throws IOException, InterruptedException {
    Stream.of("sbatch", "slurmctld", "slurmd", "nsenter", "ip").forEach(Needs::program);
    Needs.succeeds("unshare", "-n", "-p", "-f", "--mount-proc", "true");
    this.folder = folder;
    Files.writeString(folder.resolve("slurm.conf"), CONFIGURATION.replace("@", folder.toString()));
    String start =
        "ip link set lo up && ip addr add 127.0.0.2/8 dev lo && touch \"$0/up\" && exec slurmctld -D -f \"$0/slurm.conf\"";
    controller =
        RealProcess.start(
            List.of("unshare", "-n", "sh", "-c", start, folder.toString()),
            folder.resolve("controller.out"));
    RealProcess.await("the network", () -> Files.exists(folder.resolve("up")));
    for (String node : List.of("n1", "n2")) {
      List<String> command =
          List.of(
              "unshare", "-p", "-f", "--kill-child", "--mount-proc", "slurmd", "-D", "-N", node);
      nodes.put(node, start(command, folder.resolve(node + ".out")));
    }
    RealProcess.await("both nodes", () -> ask("sinfo", "-h", "-o", "%D %T").equals("2 idle"));
  }

  Process start(List<String> command, Path log) throws IOException {
    List<String> inside =
        new ArrayList<>(
            List.of(
                "nsenter",
                "--net=/proc/" + controller.pid() + "/ns/net",
                "env",
                "SLURM_CONF=" + folder.resolve("slurm.conf")));
    inside.addAll(command);
    return RealProcess.start(inside, log);
  }

  String ask(String... command) {
    try {
      start(List.of(command), folder.resolve("answer")).waitFor();
      Thread.sleep(100);
      return Files.readString(folder.resolve("answer")).strip();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  void kill(String node) {
    nodes.get(node).destroyForcibly();
  }

  @Override
  public void close() {
    for (Process process : Stream.concat(nodes.values().stream(), Stream.of(controller)).toList()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }
}
