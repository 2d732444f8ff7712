package dev.heed.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a workload in the JavaScript libraries, in one process each. */
final class NodePeers {
  static final List<String> LIBRARIES = List.of("legend-state", "mobx");

  private static final Path DIRECTORY = Path.of("benchmarks", "node");

  private final Options options;
  private final Results results;

  NodePeers(Options options, Results results) {
    this.options = options;
    this.results = results;
  }

  static String version() throws IOException, InterruptedException {
    return Command.run(DIRECTORY, List.of("node", "--version")).strip();
  }

  void measure(Workload workload, String library) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("node", "--expose-gc", "measure.js", library));
    command.add(workload.name());
    command.add(Integer.toString(workload.size()));
    // The warm-up in milliseconds, the number of samples, and the milliseconds of each.
    command.addAll(options.quick() ? List.of("100", "3", "30") : List.of("800", "5", "150"));
    for (String line : Command.run(DIRECTORY, command).lines().toList()) {
      int space = line.indexOf(' ');
      Metric metric = Metric.valueOf(line.substring(0, space));
      results.add(Figure.of(workload, library, metric), Double.parseDouble(line.substring(space)));
    }
  }
}
