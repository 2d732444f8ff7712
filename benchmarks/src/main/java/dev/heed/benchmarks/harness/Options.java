package dev.heed.benchmarks.harness;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The command line.
 *
 * @param only matches the whole names of the workloads to run
 */
record Options(Pattern only, boolean quick, boolean growth) {
  static final String USAGE = "Usage: benchmarks/run [--quick] [--growth] [--only REGEX]";

  static Options parse(String... arguments) {
    // Those on PostgreSQL would take the run past a quarter of an hour, so they have their own.
    Pattern only = Pattern.compile("(?!Postgres).*");
    boolean quick = false;
    boolean growth = false;
    var rest = List.of(arguments).iterator();
    while (rest.hasNext()) {
      String argument = rest.next();
      switch (argument) {
        case "--quick" -> quick = true;
        case "--growth" -> growth = true;
        case "--only" -> {
          if (!rest.hasNext()) {
            throw new IllegalArgumentException("--only needs a pattern, such as 'Read|Set.*'.");
          }
          only = Pattern.compile(rest.next(), Pattern.CASE_INSENSITIVE);
        }
        default -> throw new IllegalArgumentException("There is no option " + argument + ".");
      }
    }
    Options options = new Options(only, quick, growth);
    List<Workload> choice = growth ? Catalogue.GROWING : Catalogue.WITH_PEERS;
    if (options.select(choice).isEmpty()) {
      throw new IllegalArgumentException(
          "No workload matches '"
              + only
              + "'. Choose from "
              + choice.stream().map(Workload::name).toList()
              + ".");
    }
    return options;
  }

  List<Workload> select(List<Workload> workloads) {
    return workloads.stream().filter(workload -> only.matcher(workload.name()).matches()).toList();
  }
}
