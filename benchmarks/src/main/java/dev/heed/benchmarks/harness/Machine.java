package dev.heed.benchmarks.harness;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Describes what the figures were measured on. */
final class Machine {
  private Machine() {}

  static List<String> describe(Options options) throws IOException, InterruptedException {
    // The forks choose their collector as this JVM did: by the machine.
    List<String> collectors =
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .map(GarbageCollectorMXBean::getName)
            .toList();
    String heap = options.growth() ? "1 GB" : "256 MB, and 1 GB for EditRow";
    return List.of(
        "JDK: " + System.getProperty("java.vm.name") + " " + Runtime.version(),
        "GC: " + String.join(", ", collectors) + "; heap " + heap,
        "Node: " + NodePeers.version(),
        "CPU: " + processor() + ", " + Runtime.getRuntime().availableProcessors() + " cores",
        "System: " + System.getProperty("os.name") + " " + System.getProperty("os.arch"));
  }

  private static String processor() throws IOException, InterruptedException {
    if (System.getProperty("os.name").startsWith("Mac")) {
      return Command.run(Path.of("."), List.of("sysctl", "-n", "machdep.cpu.brand_string")).strip();
    }
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse("unknown model");
  }
}
