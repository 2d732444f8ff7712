package dev.heed.benchmarks.harness;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.management.JMException;
import org.openjdk.jmh.runner.RunnerException;

/** Decides what to measure and how often. A failure is noted, and the run goes on. */
final class Session {
  static final int GROWTH = 10;

  final Results results = new Results();
  final List<String> failures = new ArrayList<>();

  private final Options options;
  private final Jmh jmh;
  private final NodePeers node;

  private interface Step {
    void run() throws IOException, InterruptedException, JMException, RunnerException;
  }

  Session(Options options) {
    this.options = options;
    this.jmh = new Jmh(options, results);
    this.node = new NodePeers(options, results);
  }

  void compareWithPeers() throws InterruptedException {
    for (Workload workload : options.select(Catalogue.WITH_PEERS)) {
      switch (workload.kind()) {
        case TIMED -> attempt(workload, "JVM libraries", () -> jmh.measureAll(workload));
        case HEAP -> measure(workload, HeapProbe.libraries(workload));
        case COMPILE -> measure(workload, CompileProbe.LIBRARIES);
      }
      if (workload.kind() != Workload.Kind.COMPILE) {
        measure(workload, NodePeers.LIBRARIES);
      }
    }
    for (Workload workload : options.select(Catalogue.HEED_ONLY)) {
      measure(workload, List.of(Figure.HEED));
    }
    if (!options.quick()) {
      repeatJudgedTimes();
    }
  }

  void grow() throws InterruptedException {
    for (Workload workload : options.select(Catalogue.GROWING)) {
      measure(workload, List.of(Figure.HEED));
      measure(workload.withSize(workload.size() * GROWTH), List.of(Figure.HEED));
    }
  }

  /** A time that decides a target gets a second process, since no two compile alike. */
  private void repeatJudgedTimes() throws InterruptedException {
    for (Figure figure : Catalogue.TARGETS.stream().flatMap(Target::figures).distinct().toList()) {
      boolean isTime = figure.metric() == Metric.TIME || figure.metric() == Metric.COMPILATION;
      if (isTime && results.all().containsKey(figure)) {
        measure(figure.workload(), List.of(figure.library()));
      }
    }
  }

  private void measure(Workload workload, List<String> libraries) throws InterruptedException {
    for (String library : libraries) {
      attempt(workload, library, step(workload, library));
    }
  }

  private Step step(Workload workload, String library) {
    if (NodePeers.LIBRARIES.contains(library)) {
      return () -> node.measure(workload, library);
    }
    return switch (workload.kind()) {
      case TIMED -> () -> jmh.measure(workload, library);
      case HEAP -> () -> HeapProbe.measure(workload, library, results);
      case COMPILE -> () -> CompileProbe.measure(workload, library, results);
    };
  }

  private void attempt(Workload workload, String who, Step step) throws InterruptedException {
    String name = workload.describe() + " (" + who + ")";
    System.err.println(name);
    try {
      step.run();
    } catch (IOException | JMException | RunnerException | RuntimeException e) {
      System.getLogger(Session.class.getName()).log(System.Logger.Level.ERROR, name + " failed", e);
      failures.add(name);
    }
  }
}
