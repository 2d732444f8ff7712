package dev.heed.benchmarks.workload;

/** A row is edited in one sync, which stores the edit locally and then sends it. */
public class PostgresEdit extends Heard {
  @Override
  Writer heed() {
    closing(client().rows().byKey(0L).count().onChange(change -> hear(change.value())));
    return client().rows().byKey(0L).count()::set;
  }
}
