package dev.heed.benchmarks.harness;

import static dev.heed.benchmarks.harness.Metric.ALLOCATION;
import static dev.heed.benchmarks.harness.Metric.COMPILATION;
import static dev.heed.benchmarks.harness.Metric.TIME;
import static dev.heed.benchmarks.harness.Target.absolute;
import static dev.heed.benchmarks.harness.Target.ratio;

import dev.heed.benchmarks.harness.Workload.Kind;
import java.util.List;
import java.util.stream.Stream;

/** Every workload and every target. A new row of the tables is a new line here. */
final class Catalogue {
  private static final Workload READ = timed("Read", "Read a field four records deep", 0);
  private static final Workload SET_TOP = timed("SetTop", "Set a top-level field", 0);
  private static final Workload SET_DEEP = timed("SetDeep", "Set a field four records deep", 0);
  private static final Workload EDIT_ROW =
      timed("EditRow", "Edit one row by key among %,d, all observed", 100_000);
  private static final Workload APPEND =
      timed("AppendRemove", "Append and remove among %,d", 10_000);
  private static final Workload SWAP = timed("Swap", "Swap two rows among %,d", 10_000);
  private static final Workload CHAIN = timed("Chain", "A chain of %,d computeds", 100);
  private static final Workload DIAMOND =
      timed("Diamond", "One source, %,d computeds, one sum", 100);
  private static final Workload BATCH = timed("Batch", "%,d writes in a batch, one sum", 100);
  private static final Workload HEAP =
      new Workload("Heap", Kind.HEAP, "Heap for %,d rows, unobserved", 100_000);
  private static final Workload HEAP_OBSERVED =
      new Workload("HeapObserved", Kind.HEAP, "Heap for %,d rows, a listener on each", 100_000);
  private static final Workload COMPILE =
      new Workload("Compile", Kind.COMPILE, "Compile %,d records of six components", 500);
  private static final Workload SQLITE_LOAD =
      timed("SqliteLoad", "Load %,d rows from SQLite", 100_000);
  private static final Workload SQLITE_EDIT =
      timed("SqliteEdit", "Edit, insert and remove a row among %,d in SQLite, and flush", 100_000);
  private static final Workload POSTGRES_LOAD =
      timed("PostgresLoad", "First load of %,d rows from PostgreSQL", 100_000);
  private static final Workload POSTGRES_UPDATE =
      timed("PostgresUpdate", "An UPDATE in PostgreSQL, until another client hears", 0);
  private static final Workload POSTGRES_ACTION =
      timed("PostgresAction", "An action on a shared document, until another client hears", 0);
  private static final Workload QUERY_EDIT =
      timed("QueryEdit", "Edit one row of %,d under a filtered, sorted page of 50", 100_000);
  private static final Workload QUERY_INDEXED =
      timed("QueryIndexed", "Change an indexed condition that matches 1%% of %,d rows", 100_000);
  private static final Workload QUERY_SEARCH =
      timed("QuerySearch", "Change a free-text search of %,d rows", 100_000);
  private static final Workload QUERY_EDIT_SMALL = QUERY_EDIT.withSize(10_000);
  private static final Workload SQLITE_EDIT_SMALL = SQLITE_EDIT.withSize(1_000);
  private static final Workload EDIT_ROW_SMALL = EDIT_ROW.withSize(1_000);

  /** What every library runs, as far as it can. */
  static final List<Workload> WITH_PEERS =
      List.of(
          READ,
          SET_TOP,
          SET_DEEP,
          EDIT_ROW,
          APPEND,
          SWAP,
          CHAIN,
          DIAMOND,
          BATCH,
          timed("ReplaceEqual", "Replace %,d rows with an equal copy", 10_000),
          timed("ReplaceOne", "Replace %,d rows, one of them changed", 10_000),
          timed("InsertMiddle", "Insert and remove in the middle of %,d", 10_000),
          timed("WalkRead", "Walk four records deep and read", 0),
          timed("WalkSet", "Walk four records deep and set", 0),
          timed("ReadWhileWriting", "Two threads read while one writes", 0),
          timed("TwoWriters", "Two threads write separate roots", 0),
          SQLITE_LOAD,
          SQLITE_EDIT,
          POSTGRES_LOAD,
          POSTGRES_UPDATE,
          POSTGRES_ACTION,
          timed("PostgresEdit", "An edit of a synced row, until another client hears", 0),
          QUERY_EDIT,
          QUERY_INDEXED,
          QUERY_SEARCH,
          HEAP,
          HEAP_OBSERVED,
          COMPILE);

  /** What only Heed runs, to be compared with itself. */
  static final List<Workload> HEED_ONLY =
      List.of(SQLITE_EDIT_SMALL, EDIT_ROW_SMALL, QUERY_EDIT_SMALL);

  /** What has a size, and so can be run at ten times that size. */
  static final List<Workload> GROWING =
      Stream.concat(
              Stream.of(timed("Depth", "Set and read a field %d records deep", 4)),
              WITH_PEERS.stream().filter(workload -> workload.size() > 0))
          .toList();

  static final List<Target> TARGETS =
      List.of(
          ratio(READ, TIME, "javafx", 3, "at most 3× JavaFX"),
          // JMH's own bookkeeping keeps the figure just above zero. One object would add 16.
          absolute(READ, ALLOCATION, 0.5, "0 bytes allocated"),
          ratio(SET_TOP, TIME, "rxjava", 1.5, "at most 1.5× RxJava"),
          ratio(SET_DEEP, TIME, "floor", 3, "at most 3× the floor"),
          ratio(EDIT_ROW, TIME, "legend-state", 0.2, "5× faster than Legend-State"),
          new Target(
              "at most 5× the time at 1,000 rows",
              Figure.of(EDIT_ROW, Figure.HEED, TIME),
              Figure.of(EDIT_ROW_SMALL, Figure.HEED, TIME),
              5),
          ratio(APPEND, TIME, "mobx", 1, "faster than MobX"),
          ratio(SWAP, TIME, "mobx", 1, "faster than MobX"),
          ratio(CHAIN, TIME, "javafx", 1, "no slower than JavaFX"),
          // A benchmark that notifies more than once fails, and leaves no figure to judge.
          ratio(DIAMOND, TIME, "javafx", 0.2, "5× faster than JavaFX, and notifies once"),
          ratio(BATCH, TIME, "javafx", 0.5, "2× faster than JavaFX"),
          ratio(SQLITE_LOAD, TIME, "jackson", 2, "at most 2× Jackson's parse"),
          new Target(
              "at most 3× the time at 1,000 rows",
              Figure.of(SQLITE_EDIT, Figure.HEED, TIME),
              Figure.of(SQLITE_EDIT_SMALL, Figure.HEED, TIME),
              3),
          ratio(POSTGRES_LOAD, TIME, "jdbc", 3, "at most 3× a bare SELECT"),
          ratio(POSTGRES_UPDATE, TIME, "jdbc", 2, "at most 2× a bare UPDATE with NOTIFY"),
          ratio(POSTGRES_ACTION, TIME, "jdbc", 2, "at most 2× a bare UPDATE with NOTIFY"),
          ratio(QUERY_EDIT, TIME, "stream", 0.01, "100× faster than a stream"),
          ratio(QUERY_EDIT, TIME, "javafx", 1, "no slower than JavaFX"),
          new Target(
              "at most 3× the time at 10,000 rows",
              Figure.of(QUERY_EDIT, Figure.HEED, TIME),
              Figure.of(QUERY_EDIT_SMALL, Figure.HEED, TIME),
              3),
          ratio(QUERY_INDEXED, TIME, "stream", 0.1, "10× faster than a stream"),
          new Target(
              "10× faster than a stream, with an index that has no order",
              Figure.of(QUERY_INDEXED, "heed-unordered", TIME),
              Figure.of(QUERY_INDEXED, "stream", TIME),
              0.1),
          ratio(QUERY_SEARCH, TIME, "stream", 1, "no slower than a stream"),
          ratio(HEAP, Metric.HEAP, "plain", 2, "at most 2× the plain list"),
          absolute(HEAP_OBSERVED, Metric.HEAP, 400, "at most 400 bytes a row"),
          ratio(COMPILE, COMPILATION, "record-builder", 0.6, "at most 0.6× record-builder"));

  private Catalogue() {}

  private static Workload timed(String name, String title, int size) {
    return new Workload(name, Kind.TIMED, title, size);
  }
}
