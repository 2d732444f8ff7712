package dev.heed.supabase;

import static dev.heed.supabase.Calls.await;
import static dev.heed.supabase.Calls.firstPage;
import static dev.heed.supabase.Calls.read;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.persist.MemoryStorage;
import dev.heed.sync.Sync;
import dev.heed.sync.remote.Read;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What each way to read changes finds and misses, against the real PostgREST. */
class ChangesIT {
  @RegisterExtension final Postgrest server = new Postgrest();
  @RegisterExtension final Fake realtime = new Fake();
  private final Time time = new Time();

  @ParameterizedTest
  @ValueSource(strings = {"watermark", "timestamp"})
  void lateCommit_arrives(String mode) throws SQLException {
    try (Client client = new Client(owned(mode))) {
      commitLate(client);

      assertThat(client.sync().texts()).containsExactly("fast", "slow");
    }
  }

  @Test
  void commitThatIsLaterThanTheOverlap_isMissed_untilAFullRead() throws SQLException {
    try (Client client = new Client(owned().changesByTimestamp("updated_at", Duration.ZERO))) {
      commitLate(client);

      assertThat(client.sync().texts()).containsExactly("fast");
      time.advance(ofHours(1));
      assertThat(client.sync().texts()).containsExactly("fast", "slow");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"watermark", "timestamp"})
  void rowsOfOneTransaction_allArriveAcrossPages_andThenOnlyChangesDo(String mode) {
    var remote = owned(mode);
    server.sql(insert("first"));
    String cursor = read(remote, null).cursor();
    server.sql("insert into owned (text, owner) select n, 'ann' from generate_series(1, 2500) n");

    var bulk = read(remote, cursor);
    time.advance(ofMinutes(2));
    cursor = read(remote, bulk.cursor()).cursor();
    // The watermark is the whole server's, so any transaction that was open keeps rows coming.
    for (int i = 0; i < 50 && !read(remote, cursor).rows().isEmpty(); i++) {
      cursor = read(remote, cursor).cursor();
    }
    server.sql("update owned set done = true where text = '7'");

    assertThat(bulk.full()).isFalse();
    assertThat(bulk.rows()).filteredOn(row -> !row.text().equals("first")).hasSize(2500);
    assertThat(read(remote, cursor).rows()).extracting(Todo::text).containsExactly("7");
  }

  @Test
  void rowThatChangesOnAnEarlierPageDuringARead_comesWithTheNext() {
    var remote = owned().changesByTimestamp("updated_at", Duration.ZERO).pageSize(1);
    server.sql(insert("one") + ";" + insert("two"));
    var page = await(firstPage(remote));
    UUID passed = page.rows().get(0).key();

    server.sql("update owned set text = 'behind' where id = '" + passed + "'");
    server.sql("update owned set text = 'ahead' where id <> '" + passed + "'");
    while (page.next() != null) {
      page = await(remote.list(new Read(remote.target(), null, page.next())));
    }

    assertThat(read(remote, page.cursor()).rows()).extracting(Todo::text).contains("behind");
  }

  @ParameterizedTest
  @ValueSource(strings = {"watermark", "timestamp"})
  void rowThatLeavesOrEntersTheFilter_doesSoHere(String mode) {
    server.sql(insert("leaves") + ";" + insert("stays") + ";" + insert("enters"));
    server.sql("update owned set done = true where text = 'enters'");
    try (Client client = new Client(owned(mode).where(Filter.eq("done", false)))) {
      assertThat(client.texts()).containsExactly("leaves", "stays");

      server.sql("update owned set done = (text = 'leaves')");

      assertThat(client.sync().texts()).containsExactly("enters", "stays");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"watermark", "timestamp"})
  void hardDeleteAndLostVisibility_showOnlyInAFullRead(String mode) {
    server.sql(
        insert("hard") + ";" + insert("given") + ";" + insert("soft") + ";" + insert("kept"));
    try (Client client = new Client(owned(mode))) {
      server.sql("delete from owned where text = 'hard'");
      server.sql("update owned set owner = 'bob' where text = 'given'");
      server.sql("update owned set deleted = true where text = 'soft'");

      assertThat(client.sync().texts()).containsExactly("given", "hard", "kept");
      time.advance(ofHours(1));
      assertThat(client.sync().texts()).containsExactly("kept");
    }
  }

  @Test
  void watermarkSql_canRunAgain() {
    server.sql(owned().watermarkSql());
    server.sql(insert("milk"));

    assertThat(server.sql("select heed_xid > '0' from owned")).containsExactly("t");
    assertThat(
            server.sql("select 1 from pg_indexes where tablename = 'owned' and indexdef ~ 'xid'"))
        .hasSize(1);
  }

  @Test
  void realtimeEvent_andAReconnect_bringTheRealRows() {
    Supabase both = server.as("ann").realtimeAt(realtime.url().replace("http", "ws") + "/socket");
    var remote = Client.table(both, "owned").changesByWatermark().realtime();
    var todos = Heed.list(List.<Todo>of(), ObservableTodo.TYPE);
    try (Sync sync = Sync.open(todos, remote, MemoryStorage.create(), "todos")) {
      Peer peer = realtime.peer();
      JsonNode join = peer.accept();
      await(sync.sync());

      server.sql(insert("told"));
      peer.update(join, "{}");
      await(Heed.when(() -> todos.size() == 1));

      peer.hangUp();
      Peer again = realtime.peer();
      await(sync.sync());
      server.sql(insert("missed"));
      again.accept();
      await(Heed.when(() -> todos.size() == 2));

      assertThat(todos.get()).extracting(Todo::text).containsExactly("told", "missed");
    }
  }

  /** The slow row is stamped first, and commits after the client has read the fast one. */
  private void commitLate(Client client) throws SQLException {
    try (Connection slow = server.begin(insert("slow"))) {
      server.sql(insert("fast"));
      assertThat(client.sync().sync().texts()).containsExactly("fast");
      slow.commit();
    }
  }

  private SupabaseTable<UUID, Todo> owned() {
    return Client.table(server.as("ann"), "owned").clock(time);
  }

  private SupabaseTable<UUID, Todo> owned(String mode) {
    return mode.equals("watermark")
        ? owned().changesByWatermark()
        : owned().changesByTimestamp("updated_at", ofMinutes(1));
  }

  private static String insert(String text) {
    return "insert into owned (text, owner) values ('" + text + "', 'ann')";
  }
}
