package dev.heed.postgres;

import dev.heed.postgres.Mapping.Fetched;
import dev.heed.sync.remote.Page;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads all rows, or those that {@link TableSetup the log} names. Either is one statement, and so
 * shows each transaction whole or not at all.
 *
 * <p>A cursor is a snapshot and a hash of the table's {@link Era}. A new era takes a full read.
 */
final class TableReader<K, R> {
  private static final Duration BETWEEN_PRUNINGS = Duration.ofHours(1);

  /**
   * A row with only a last column: the format, the snapshot, how far the log is pruned, and the
   * era.
   */
  private static final String HEAD =
      """
      SELECT %5$sconcat_ws(' ', format, pg_current_snapshot(), pruned, %4$s)
      FROM %1$s, pg_trigger g
      WHERE id = '%2$s' AND g.tgrelid = %3$d::oid AND g.tgname = 'heed_%2$s'
      UNION ALL
      """;

  /** The subqueries and the upper bound lead to one plan for any cursor, which uses the indexes. */
  private static final String CHANGES =
      """
      SELECT %4$s, NULL FROM %1$s c
      LEFT JOIN LATERAL (SELECT xmin%6$s FROM %3$s t WHERE %5$s LIMIT 1) t ON true
      WHERE c.source = '%2$s'
        AND c.xid >= (SELECT pg_snapshot_xmin(?::pg_snapshot))
        AND c.xid < (SELECT pg_snapshot_xmax(pg_current_snapshot()))
        AND NOT pg_visible_in_snapshot(c.xid, (SELECT ?::pg_snapshot))
      """;

  private final Database database;
  private final TableSpec spec;
  private final RowJson<K, R> json;
  private volatile @Nullable Queries queries;
  private volatile Instant nextPruning = Instant.MIN;

  /** {@code shape} is a hash of the columns that they read. */
  private record Queries(Mapping mapping, String all, String changes, String shape) {}

  private record Head(String snapshot, long pruned, String era) {
    String cursor() {
      return era + " " + snapshot;
    }

    /** Whether the log has all that has happened since {@code cursor}. */
    boolean follows(String[] cursor) {
      boolean lost = pruned >= bound(cursor[1], 0) && pruned < bound(snapshot, 1);
      return era.equals(cursor[0]) && !lost && bound(cursor[1], 1) <= bound(snapshot, 1);
    }

    /** A snapshot is written "oldest running:first not yet ended:running ones". */
    private static long bound(String snapshot, int which) {
      return Long.parseLong(snapshot.split(":", 3)[which]);
    }
  }

  private record Answer(
      boolean full, Mapping mapping, Head head, List<Fetched> rows, List<Fetched> gone) {}

  TableReader(Database database, TableSpec spec, RowJson<K, R> json) {
    this.database = database;
    this.spec = spec;
    this.json = json;
  }

  Page<K, R> read(@Nullable String cursor) {
    String[] since = cursor == null ? new String[0] : cursor.split(" ", -1);
    Answer answer =
        database.read(
            "read " + spec.table(),
            connection -> {
              Answer changes = since.length == 2 ? changes(connection, since) : null;
              return changes != null ? changes : all(connection);
            });
    pruneIfDue();
    return new Page<>(
        answer.full(),
        json.read(answer.mapping(), answer.rows()),
        json.readKeys(answer.mapping(), answer.gone()),
        answer.head().cursor(),
        null);
  }

  private Answer all(Connection connection) throws SQLException {
    Queries fresh = prepare(connection);
    Answer answer = fetch(connection, fresh, fresh.all());
    if (answer == null) {
      throw Catalog.notSetUp(spec);
    }
    return answer;
  }

  /** Null if it takes a full read. */
  private @Nullable Answer changes(Connection connection, String[] since) throws SQLException {
    Queries known = queries;
    known = known != null ? known : prepare(connection);
    try {
      Answer answer = fetch(connection, known, known.changes(), since[1], since[1]);
      return answer != null && answer.head().follows(since) ? answer : null;
    } catch (SQLException e) {
      if (Failures.isOutdated(e)) {
        return null;
      }
      throw e;
    }
  }

  /** Null if the table has lost its set-up. Only a read of changes has {@code values}. */
  private @Nullable Answer fetch(Connection connection, Queries from, String sql, Object... values)
      throws SQLException {
    Mapping mapping = from.mapping();
    Sql.RowReader<Fetched> reader = mapping.reader();
    int last = mapping.width() + 1;
    List<Head> head = new ArrayList<>();
    List<Fetched> rows = new ArrayList<>();
    List<Fetched> gone = new ArrayList<>();
    Sql.each(
        connection,
        sql,
        row -> {
          String text = row.getString(last);
          if (text != null) {
            return head.add(head(text, from));
          }
          Fetched fetched = reader.read(row);
          return (fetched.version() == null ? gone : rows).add(fetched);
        },
        values);
    return head.isEmpty() ? null : new Answer(values.length == 0, mapping, head.get(0), rows, gone);
  }

  private Head head(String text, Queries from) {
    String[] parts = text.split(" ", 4);
    TableSetup.requireFormat(Integer.parseInt(parts[0]), spec);
    return new Head(parts[1], Long.parseLong(parts[2]), Sql.hash(parts[3], from.shape()));
  }

  private Queries prepare(Connection connection) throws SQLException {
    Mapping mapping = Catalog.read(connection, spec, json);
    if (!mapping.logged()) {
      throw Catalog.notSetUp(spec);
    }
    String head =
        HEAD.formatted(
            spec.own("heed_tables"),
            spec.id(),
            mapping.oid(),
            Era.select(mapping),
            "NULL, ".repeat(mapping.width()));
    String logged = "(c.key::" + mapping.key().type() + ")";
    String changes =
        CHANGES.formatted(
            spec.own("heed_changes"),
            spec.id(),
            spec.table(),
            mapping.select(logged),
            // In a type such as citext, a key that is spelled otherwise by now is still equal.
            "%s = %s AND %s = %s"
                .formatted(
                    mapping.keyColumn(),
                    logged,
                    mapping.key().select(mapping.keyColumn(), spec),
                    mapping.key().select(logged, spec)),
            mapping.fields().values().stream()
                .map(column -> ", " + Sql.name(column.name()))
                .collect(Collectors.joining()));
    String all =
        "SELECT " + mapping.select(mapping.keyColumn()) + ", NULL FROM " + spec.table() + " t";
    Queries made = new Queries(mapping, head + all, head + changes, Sql.hash(all));
    queries = made;
    return made;
  }

  private void pruneIfDue() {
    if (Instant.now().isAfter(nextPruning)) {
      nextPruning = Instant.now().plus(BETWEEN_PRUNINGS);
      database.tidy(connection -> TableSetup.prune(connection, spec));
    }
  }
}
