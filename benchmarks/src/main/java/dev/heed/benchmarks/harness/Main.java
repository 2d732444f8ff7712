package dev.heed.benchmarks.harness;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Measures, and prints Markdown to standard output and progress to standard error. The status is 1
 * if a benchmark failed; a missed target is a result, and no failure.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Options options;
    try {
      options = Options.parse(arguments);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.err.println(Options.USAGE);
      System.exit(2);
      return;
    }
    System.exit(run(options) ? 0 : 1);
  }

  private static boolean run(Options options) throws IOException, InterruptedException {
    long start = System.nanoTime();
    List<String> setting = new ArrayList<>(Machine.describe(options));
    Session session = new Session(options);
    Report report =
        new Report(session.results, new PrintStream(System.out, true, StandardCharsets.UTF_8));
    if (options.growth()) {
      session.grow();
      report.growth(options.select(Catalogue.GROWING), Session.GROWTH);
    } else {
      session.compareWithPeers();
      List<Workload> ran = options.select(Catalogue.WITH_PEERS);
      report.targets(
          Catalogue.TARGETS.stream()
              .filter(target -> ran.contains(target.heed().workload()))
              .toList());
    }
    report.figures();

    setting.add("Duration: " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s");
    if (options.quick()) {
      setting.add("Quick mode: nothing was warm, so the times and their verdicts mean little.");
    }
    report.list("Setting", setting);
    if (!session.failures.isEmpty()) {
      report.list("Failed", session.failures);
    }
    return session.failures.isEmpty();
  }
}
