package dev.heed.benchmarks.workload;

import dev.heed.benchmarks.model.ObservableRow;
import dev.heed.benchmarks.model.Row;
import dev.heed.postgres.SharedDocument;

/** An action sets a field of a shared document, which is as large as the peer's row. */
public class PostgresAction extends Heard {
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The other client's listener is the proof.
  Writer heed() {
    ObservableRow theirs = ObservableRow.of(Row.of(0));
    closing(SharedDocument.open(theirs, pool, "row"));
    closing(theirs.count().onChange(change -> hear(change.value())));
    var mine = closing(SharedDocument.open(ObservableRow.of(Row.of(0)), pool, "row"));
    return value -> mine.run(row -> row.count().set(value));
  }
}
