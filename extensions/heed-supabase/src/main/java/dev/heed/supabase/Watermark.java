package dev.heed.supabase;

import dev.heed.sync.internal.http.Unreadable;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A row is stamped with the id of the transaction that wrote it, and the mark is the oldest id that
 * is still running. All below that have ended, so no row can turn up behind it.
 */
record Watermark() implements Changes {
  /** Safe to run again. Rows that are there get the stamp 0, since a first read is full anyway. */
  static String sql(Table table) {
    String schema = Syntax.identifier(table.schemaOrPublic());
    return """
    alter table %2$s add column if not exists heed_xid xid8 not null default '0';
    create index if not exists %3$s on %2$s (heed_xid);

    create or replace function %1$s.heed_stamp() returns trigger
    language plpgsql set search_path = '' as $$
    begin
      new.heed_xid := pg_current_xact_id();
      return new;
    end $$;

    drop trigger if exists heed_stamp on %2$s;
    create trigger heed_stamp before insert or update on %2$s
    for each row execute function %1$s.heed_stamp();

    create or replace function %1$s.heed_watermark() returns text
    language sql stable set search_path = '' as $$
      select pg_snapshot_xmin(pg_current_snapshot())::text
    $$;

    notify pgrst, 'reload schema';
    """
        .formatted(
            schema,
            schema + "." + Syntax.identifier(table.name),
            // The name goes last, since PostgreSQL cuts a long one short.
            Syntax.identifier("heed_xid_%08x_%s".formatted(table.name.hashCode(), table.name)));
  }

  @Override
  public String column() {
    return "heed_xid";
  }

  @Override
  public URI markUrl(URI table) {
    return table.resolve("rpc/heed_watermark");
  }

  @Override
  public String mark(JsonNode answer) {
    String text = answer.asString("");
    if (!text.matches("[0-9]{1,18}")) {
      throw new Unreadable("that is no transaction id. Run the table's watermarkSql() again.");
    }
    return text;
  }

  /** A mark falls only when the database has been restored. */
  @Override
  public @Nullable String since(Cursor last, String mark) {
    return Long.parseLong(mark) < Long.parseLong(last.mark()) ? null : "gte." + last.mark();
  }

  /** The transaction at the mark can run for any time. */
  @Override
  public boolean isSettledAfter(long millis) {
    return false;
  }
}
