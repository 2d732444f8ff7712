package dev.heed.supabase;

import static dev.heed.supabase.Calls.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.persist.MemoryStorage;
import dev.heed.sync.Sync;
import dev.heed.sync.SyncOptions;
import dev.heed.sync.http.HttpOptions;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** The engine, the table and Realtime together. */
class LiveSyncTest {
  @RegisterExtension final Fake server = new Fake();
  private final ObservableKeyedArray<String, Note, ObservableNote> notes =
      Heed.list(List.of(), ObservableNote.TYPE);

  @Test
  void event_leadsToARead_andItsPartialRecordIsNotApplied() {
    serve("first");
    try (Sync sync = open()) {
      Peer peer = server.peer();
      JsonNode join = peer.accept();
      awaitText("first");

      serve("second");
      peer.update(join, "{'id':'a'}");

      awaitText("second");
      assertThat(sync.status().get().pending()).isZero();
    }
  }

  @Test
  void changeWhileTheSocketWasDown_isReadOnceTheNewOneIsLive() {
    serve("first");
    try (Sync sync = open()) {
      Peer peer = server.peer();
      peer.accept();
      awaitText("first");

      peer.hangUp();
      Peer again = server.peer();
      JsonNode join = again.expect("phx_join");
      await(sync.sync());
      assertThat(sync.status().get().error()).hasMessageContaining("closed the connection");
      serve("missed");
      again.ok(join);
      again.live(join);

      awaitText("missed");
      assertThat(sync.status().get().error()).isNull();
    }
  }

  @Test
  void closedChannel_isJoinedAgain_andClosingTheSyncClosesTheSocket() {
    serve("first");
    Peer again;
    try (Sync sync = open()) {
      Peer peer = server.peer();
      peer.tell(peer.accept(), "phx_error", "{}");

      again = server.peer();
      await(sync.sync());
      serve("second");
      again.accept();
      awaitText("second");
    }
    assertThat(await(again.closed)).isTrue();
  }

  private Sync open() {
    var quick = SyncOptions.<Note>defaults().backoff(Duration.ofMillis(1), Duration.ofMillis(1));
    var remote = server.notes(HttpOptions.defaults()).realtime();
    return Sync.open(notes, remote, MemoryStorage.create(), "notes", quick);
  }

  private void serve(String text) {
    server.otherwise(line -> line.contains("gt.a") ? "[]" : "[{'id':'a','text':'" + text + "'}]");
  }

  private void awaitText(String text) {
    await(Heed.when(() -> notes.get().equals(List.of(new Note("a", text)))));
  }
}
