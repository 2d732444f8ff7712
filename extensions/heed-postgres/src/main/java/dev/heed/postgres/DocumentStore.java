package dev.heed.postgres;

import dev.heed.Subscription;
import dev.heed.sync.remote.Remote;
import dev.heed.sync.remote.RemoteException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The row of one document, as one client uses it.
 *
 * <p>A commit is one statement, so no lock outlives a round trip. It replaces the value only if the
 * row is as it was read, and leaves a receipt. An attempt without an answer is sent again as it
 * was: of all its copies one at most can find the row unchanged. Once a copy has found it changed,
 * none ever will, and so the receipt is final.
 */
final class DocumentStore {
  private static final int FORMAT = 1;

  private static final String CREATE =
      """
      CREATE TABLE IF NOT EXISTS %1$s.heed_documents (
        name text PRIMARY KEY,
        format integer NOT NULL,
        version integer NOT NULL,
        revision bigint NOT NULL DEFAULT 0,
        pruned bigint NOT NULL DEFAULT 0,
        claimant uuid,
        claimed_until timestamptz,
        value json NOT NULL);
      CREATE TABLE IF NOT EXISTS %1$s.heed_commits (
        name text,
        client uuid,
        attempt bigint NOT NULL,
        revision bigint NOT NULL,
        at timestamptz NOT NULL DEFAULT now(),
        PRIMARY KEY (name, client))
      """;

  private static final String EXIST =
      """
      SELECT to_regclass(? || '.heed_documents') IS NOT NULL
        AND to_regclass(? || '.heed_commits') IS NOT NULL
      """;

  private static final String INSERT =
      """
      INSERT INTO %1$s.heed_documents (name, format, version, value)
      VALUES (?, %2$d, ?, ?::json) ON CONFLICT DO NOTHING
      """;

  /** With xmin, even an edit by hand counts as a change. */
  private static final String READ =
      """
      SELECT format, revision, xmin::text, pruned,
        coalesce((SELECT attempt FROM %1$s.heed_commits WHERE name = d.name AND client = ?), 0),
        version, CASE WHEN revision = ? AND xmin = ?::xid THEN NULL ELSE value END,
        CASE WHEN claimant <> ? AND claimed_until > now()
          THEN ceil(1000 * extract(epoch FROM claimed_until - now()))::bigint ELSE 0 END
      FROM %1$s.heed_documents d WHERE name = ?
      """;

  private static final String COMMIT =
      """
      WITH moved AS (
        UPDATE %1$s.heed_documents
        SET revision = revision + 1, claimant = NULL, version = ?, value = ?::json
        WHERE name = ? AND revision = ? AND xmin = ?::xid
        RETURNING name, revision, xmin::text AS writer),
      receipt AS (
        INSERT INTO %1$s.heed_commits (name, client, attempt, revision)
        SELECT name, ?, ?, revision FROM moved
        ON CONFLICT (name, client) DO UPDATE
        SET attempt = excluded.attempt, revision = excluded.revision, at = excluded.at)
      SELECT revision, writer, pg_notify('%2$s', '%3$s ' || ?) FROM moved
      """;

  private static final String CLAIM =
      """
      UPDATE %1$s.heed_documents SET claimant = ?, claimed_until = now() + ?::interval
      WHERE name = ? AND (claimant IS NULL OR claimant = ? OR claimed_until <= now())
      """;

  private static final String PRUNE =
      """
      WITH gone AS (
        DELETE FROM %1$s.heed_commits WHERE name = ? AND at < now() - %2$s RETURNING revision)
      UPDATE %1$s.heed_documents SET pruned = greatest(pruned, (SELECT max(revision) FROM gone))
      WHERE name = ? AND EXISTS (SELECT FROM gone)
      """;

  final String name;
  private final Database database;
  private final String schema;
  private final String topic;
  private final Content initial;
  private final UUID client = UUID.randomUUID();
  private final String sender = Sql.hash(client.toString());
  private final String read;
  private final String commit;

  /** {@code version} is that of the last migration that it has had. */
  record Content(int version, String json) {}

  /** Tells one state of the row from every other. */
  record Stamp(long revision, String writer) {
    static final Stamp NONE = new Stamp(-1, "0");
  }

  /**
   * What a read found.
   *
   * @param content null if the row still has the stamp that was given
   * @param attempt this client's last that committed, or 0
   * @param pruned the highest revision whose receipt was deleted
   * @param claimed for how long another client asks to be let go first
   */
  record Stored(
      Stamp stamp, @Nullable Content content, long attempt, long pruned, Duration claimed) {}

  DocumentStore(Database database, PostgresOptions.Values options, String name, Content initial) {
    this.database = database;
    this.name = name;
    this.initial = initial;
    schema = Sql.name(options.schema);
    topic = Sql.hash(options.schema, name);
    read = READ.formatted(schema);
    commit = COMMIT.formatted(schema, Notifications.CHANNEL, topic);
  }

  /** Creates the tables, and needs the right to only if they are missing. */
  void setUp() {
    database.transaction(
        "open \"" + name + "\" in the schema " + schema,
        connection -> {
          if (!Sql.query(connection, EXIST, row -> row.getBoolean(1), schema, schema).get(0)) {
            try (Statement statement = connection.createStatement()) {
              statement.execute("SELECT " + TableSetup.LOCK + ";" + CREATE.formatted(schema));
            }
          }
          return true;
        });
  }

  /** Deletes the receipts of clients that have long been silent. */
  void prune() {
    String sql = PRUNE.formatted(schema, TableSetup.RETENTION);
    database.tidy(connection -> Sql.update(connection, sql, name, name));
  }

  /** Creates the document if it is missing. */
  Stored read(Stamp known) {
    return database.read(
        "read \"" + name + "\"",
        connection -> {
          List<Stored> found = select(connection, known);
          if (found.isEmpty()) {
            String sql = INSERT.formatted(schema, FORMAT);
            Sql.update(connection, sql, name, initial.version(), initial.json());
            found = select(connection, known);
          }
          if (found.isEmpty()) {
            throw RemoteException.refused(
                "Cannot read \"" + name + "\": a policy hides it, or it was just deleted.", null);
          }
          return found.get(0);
        });
  }

  /** Null if the row no longer has the stamp {@code base}. */
  @Nullable Stamp commit(long attempt, Stamp base, Content content) {
    List<Stamp> moved =
        database.write(
            "commit to \"" + name + "\"",
            connection ->
                Sql.query(
                    connection,
                    commit,
                    row -> new Stamp(row.getLong(1), row.getString(2)),
                    content.version(),
                    content.json(),
                    name,
                    base.revision(),
                    base.writer(),
                    client,
                    attempt,
                    sender));
    return moved.isEmpty() ? null : moved.get(0);
  }

  /** Asks the others to wait, unless one of them has. Their next commits fail, so they see it. */
  void claim(Duration time) {
    database.read(
        "commit to \"" + name + "\"",
        connection ->
            Sql.update(connection, CLAIM.formatted(schema), client, time.toString(), name, client));
  }

  Subscription subscribe(Remote.Watcher watcher) {
    return Notifications.subscribe(database, topic, sender, watcher);
  }

  private List<Stored> select(Connection connection, Stamp known) throws SQLException {
    return Sql.query(
        connection, read, this::stored, client, known.revision(), known.writer(), client, name);
  }

  private Stored stored(ResultSet row) throws SQLException {
    if (row.getInt(1) > FORMAT) {
      throw RemoteException.refused(
          "Cannot read \"%s\": it has format %d. Use a newer Heed.".formatted(name, row.getInt(1)),
          null);
    }
    String json = row.getString(7);
    return new Stored(
        new Stamp(row.getLong(2), row.getString(3)),
        json == null ? null : new Content(row.getInt(6), json),
        row.getLong(5),
        row.getLong(4),
        Duration.ofMillis(row.getLong(8)));
  }
}
