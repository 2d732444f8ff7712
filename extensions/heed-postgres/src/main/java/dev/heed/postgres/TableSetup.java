package dev.heed.postgres;

import java.sql.Connection;
import java.sql.SQLException;

/**
 * The log that a table needs. It lies beside the table, so other programs see no new column.
 *
 * <p>A trigger notes each key that is written, with the id of the transaction. A reader keeps the
 * snapshot of its last read, and asks for the keys whose transactions that snapshot could not see.
 * That is exact in whatever order they commit, which no time or sequence number is.
 */
final class TableSetup {
  static final int FORMAT = 1;

  /** How long the log and the receipts of writes are kept. */
  static final String RETENTION = "interval '30 days'";

  /** "heed" in ASCII. Two sessions that create one table at once would otherwise collide. */
  static final String LOCK = "pg_advisory_xact_lock(1751475556)";

  /** Ends an insert into the log, which has one entry for a key. */
  static final String RENEW =
      "ON CONFLICT (source, key) DO UPDATE SET xid = excluded.xid, at = excluded.at";

  /**
   * It must never fail another program's write. So it does nothing without its log or its key
   * column, whose return begins a new {@link Era}. A session keeps its plan for {@code NEW.id} when
   * the column changes type, and only EXECUTE gets past that. The inner block writes nothing, and
   * so uses up no transaction id.
   */
  private static final String LOG =
      """

          DECLARE
            old_key text;
            new_key text;
          BEGIN
            IF to_regclass(%6$s) IS NULL THEN
              RETURN NULL;
            END IF;
            BEGIN
              old_key := to_jsonb(OLD.%3$s) #>> '{}';
              new_key := to_jsonb(NEW.%3$s) #>> '{}';
            EXCEPTION
              WHEN undefined_column THEN
                NULL;
              WHEN datatype_mismatch THEN
                EXECUTE %7$s
                INTO old_key, new_key USING OLD, NEW;
            END;
            IF old_key IS NOT NULL THEN
              INSERT INTO %1$s.heed_changes (source, key) VALUES ('%2$s', old_key)
              %5$s;
            END IF;
            IF new_key IS NOT NULL AND new_key IS DISTINCT FROM old_key THEN
              INSERT INTO %1$s.heed_changes (source, key) VALUES ('%2$s', new_key)
              %5$s;
            END IF;
            PERFORM pg_notify('%4$s', '%2$s');
            RETURN NULL;
          END
        \
      """;

  private static final String KEYS =
      "SELECT to_jsonb(($1).%1$s) #>> '{}', to_jsonb(($2).%1$s) #>> '{}'";

  /** Each part is made only if it is missing, so a role that has nothing to do needs no rights. */
  private static final String SCRIPT =
      """

      BEGIN
        PERFORM %9$s;
        -- Fails if there is no such table or column.
        PERFORM t.%4$s FROM %3$s AS t LIMIT 0;

        IF to_regclass(%11$s || '.heed_tables') IS NULL THEN
          CREATE TABLE %1$s.heed_tables (
            id text PRIMARY KEY,
            name text NOT NULL,
            key text NOT NULL,
            format integer NOT NULL,
            pruned xid8 NOT NULL DEFAULT '0');
        ELSIF EXISTS (SELECT FROM %1$s.heed_tables WHERE format > %8$d) THEN
          RAISE 'heed_tables has a format above %8$d. Use a newer Heed.';
        END IF;
        IF to_regclass(%11$s || '.heed_changes') IS NULL THEN
          CREATE TABLE %1$s.heed_changes (
            source text COLLATE "C",
            key text COLLATE "C",
            xid xid8 NOT NULL DEFAULT pg_current_xact_id(),
            at timestamptz NOT NULL DEFAULT now(),
            PRIMARY KEY (source, key),
            UNIQUE (source, xid, key));
          PERFORM pg_notify('%12$s', id) FROM %1$s.heed_tables;
        END IF;
        IF to_regclass(%11$s || '.heed_writes') IS NULL THEN
          CREATE TABLE %1$s.heed_writes (
            id uuid PRIMARY KEY,
            key text,
            at timestamptz NOT NULL DEFAULT now());
        END IF;
        IF to_regprocedure(%11$s || '.heed_json(anyelement)') IS NULL THEN
          CREATE FUNCTION %1$s.heed_json(anyelement) RETURNS text LANGUAGE sql STABLE STRICT
            SET TimeZone = 'UTC' SET IntervalStyle = 'iso_8601'
            AS 'SELECT pg_catalog.to_json($1)::text';
        END IF;
        IF EXISTS (SELECT FROM %1$s.heed_tables WHERE id = '%2$s') AND 2 = (
            SELECT count(*) FROM pg_trigger
            WHERE tgrelid = %10$s::regclass AND tgname IN ('heed_%2$s', 'heed_%2$s_truncate')) THEN
          RETURN;
        END IF;

        INSERT INTO %1$s.heed_tables (id, name, key, format)
        VALUES ('%2$s', %5$s, %6$s, %8$d) ON CONFLICT DO NOTHING;
        -- The trigger runs as its owner, so those who write to the table need no further rights.
        -- Had the owner none on the log, every write would fail, so this does first.
        INSERT INTO %1$s.heed_changes (source, key) SELECT '', '' WHERE false
        %13$s;
        DROP FUNCTION IF EXISTS %1$s.heed_%2$s() CASCADE;
        CREATE FUNCTION %1$s.heed_%2$s() RETURNS trigger LANGUAGE plpgsql
          SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS %7$s;
        REVOKE ALL ON FUNCTION %1$s.heed_%2$s() FROM PUBLIC;
        CREATE TRIGGER heed_%2$s AFTER INSERT OR UPDATE OR DELETE ON %3$s
          FOR EACH ROW EXECUTE FUNCTION %1$s.heed_%2$s();
        CREATE TRIGGER heed_%2$s_truncate AFTER TRUNCATE ON %3$s
          EXECUTE FUNCTION %1$s.heed_%2$s();
        ALTER TABLE %3$s
          ENABLE ALWAYS TRIGGER heed_%2$s, ENABLE ALWAYS TRIGGER heed_%2$s_truncate;
        PERFORM pg_notify('%12$s', '%2$s');
      END
      """;

  /** An id from the future comes from a dump of another cluster, and says nothing of this one. */
  private static final String PRUNE =
      """
      WITH receipts AS (
        DELETE FROM %1$s.heed_writes WHERE id IN (
          SELECT id FROM %1$s.heed_writes WHERE at < now() - %3$s
          LIMIT 100000 FOR UPDATE SKIP LOCKED)),
      gone AS (
        DELETE FROM %1$s.heed_changes WHERE source = '%2$s' AND key IN (
          SELECT key FROM %1$s.heed_changes WHERE source = '%2$s' AND at < now() - %3$s
          LIMIT 100000 FOR UPDATE SKIP LOCKED)
        RETURNING xid)
      UPDATE %1$s.heed_tables
      SET pruned = greatest(
        CASE WHEN pruned < pg_current_xact_id() THEN pruned ELSE '0' END,
        (SELECT xid FROM gone WHERE xid < pg_current_xact_id() ORDER BY xid DESC LIMIT 1))
      WHERE id = '%2$s' AND EXISTS (SELECT FROM gone)
      """;

  private TableSetup() {}

  /** One statement, so that it is atomic in any tool. */
  static String script(TableSpec spec) {
    String schema = Sql.name(spec.schema());
    String key = Sql.name(spec.key());
    String log =
        LOG.formatted(
            schema,
            spec.id(),
            key,
            Notifications.CHANNEL,
            RENEW,
            Sql.literal(spec.own("heed_changes")),
            Sql.literal(KEYS.formatted(key)));
    String body =
        SCRIPT.formatted(
            schema,
            spec.id(),
            spec.table(),
            key,
            Sql.literal(spec.name()),
            Sql.literal(spec.key()),
            Sql.block("log", log),
            FORMAT,
            LOCK,
            Sql.literal(spec.table()),
            Sql.literal(schema),
            Notifications.CHANNEL,
            RENEW);
    return "DO " + Sql.block("heed", body) + ";\n";
  }

  static void requireFormat(int format, TableSpec spec) {
    if (format > FORMAT) {
      throw Catalog.misfit(spec, "its log has format " + format + ". Use a newer Heed.");
    }
  }

  /** Drops old entries, and notes how far, so that a reader who needed them reads everything. */
  static int prune(Connection connection, TableSpec spec) throws SQLException {
    return Sql.update(connection, PRUNE.formatted(Sql.name(spec.schema()), spec.id(), RETENTION));
  }
}
