package dev.heed.benchmarks.workload;

import java.sql.SQLException;

/** Another program updates a row of a synced table. */
public class PostgresUpdate extends Heard {
  @Override
  Writer heed() throws SQLException {
    closing(client().rows().byKey(0L).count().onChange(change -> hear(change.value())));
    return statement(UPDATE);
  }
}
