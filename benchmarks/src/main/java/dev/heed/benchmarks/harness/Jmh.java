package dev.heed.benchmarks.harness;

import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a workload's JMH class, in one fork a library. */
final class Jmh {
  private final Options options;
  private final Results results;

  Jmh(Options options, Results results) {
    this.options = options;
    this.results = results;
  }

  void measureAll(Workload workload) throws RunnerException {
    run(workload, settings(workload, "\\w+"));
  }

  /** A library is either a value of the parameter {@code library}, or a benchmark method. */
  void measure(Workload workload, String library) throws RunnerException {
    run(workload, settings(workload, "(run|" + library + ")").param("library", library));
  }

  private ChainedOptionsBuilder settings(Workload workload, String methods) {
    ChainedOptionsBuilder settings =
        new OptionsBuilder()
            .include("\\.workload\\." + workload.name() + "\\." + methods + "$")
            .param("size", Integer.toString(workload.size()))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (options.growth()) {
      // Both sizes get the heap that the largest state needs.
      settings.jvmArgs("-Xms1g", "-Xmx1g");
    }
    if (options.quick()) {
      settings.warmupIterations(1).warmupTime(TimeValue.milliseconds(100));
      settings.measurementIterations(3).measurementTime(TimeValue.milliseconds(30));
    }
    return settings;
  }

  private void run(Workload workload, ChainedOptionsBuilder settings) throws RunnerException {
    for (RunResult run : new Runner(settings.build()).run()) {
      String library = library(run.getParams());
      for (BenchmarkResult fork : run.getBenchmarkResults()) {
        fork.getIterationResults().forEach(iteration -> add(workload, library, iteration));
      }
    }
  }

  private void add(Workload workload, String library, IterationResult iteration) {
    var secondary = iteration.getSecondaryResults();
    Collection<String> roles = iteration.getBenchmarkParams().getThreadGroupLabels();
    if (roles.size() > 1) {
      for (String role : roles) {
        results.add(
            new Figure(workload, library, role, Metric.TIME), score(secondary.get(role), role));
      }
    } else {
      results.add(
          Figure.of(workload, library, Metric.TIME), iteration.getPrimaryResult().getScore());
      String allocation = "gc.alloc.rate.norm";
      results.add(
          Figure.of(workload, library, Metric.ALLOCATION),
          score(secondary.get(allocation), allocation));
    }
  }

  private static double score(@Nullable Result<?> result, String label) {
    return Objects.requireNonNull(result, "JMH did not report " + label).getScore();
  }

  private static String library(BenchmarkParams parameters) {
    String benchmark = parameters.getBenchmark();
    return parameters.getParamsKeys().contains("library")
        ? parameters.getParam("library")
        : benchmark.substring(benchmark.lastIndexOf('.') + 1);
  }
}
