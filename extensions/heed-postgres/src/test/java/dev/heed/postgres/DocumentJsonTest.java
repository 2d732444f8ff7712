package dev.heed.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.heed.Heed;
import dev.heed.postgres.kit.Fixture;
import dev.heed.postgres.kit.ObservableBoard;
import dev.heed.postgres.kit.Todo;
import dev.heed.postgres.kit.Wire;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.node.ObjectNode;

/** Documents that other versions of a program, or people, have written. */
class DocumentJsonTest extends Fixture {
  private final ObservableBoard board = emptyBoard();

  @Test
  void fieldsOfANewerProgram_survive_unlessTheirRowWasDeleted() {
    store(
        """
        {"count": 1, "owner": "me", "todos": [
          {"id": 1, "title": "a", "done": false, "due": 5},
          {"id": 2, "title": "b", "done": false, "due": 6}]}
        """);
    var shared = share(board, source);

    var removed = shared.run(it -> it.todos().removeKey(2L));
    var added = shared.run(it -> it.todos().add(new Todo(2, "new", false)));
    join(CompletableFuture.allOf(removed, added));
    join(shared.run(it -> it.todos().byKey(1L).done().toggle()));

    assertThat(
            sql(
                "SELECT value ->> 'owner', value #> '{todos,0,due}', value #> '{todos,1,due}' FROM heed_documents"))
        .containsExactly("me|5|null");
  }

  @Test
  void migration_runsOnOldData_andAnOlderProgramThenStopsWriting() {
    var old = share(board, source);
    join(old.run(it -> it.count().set(4)));
    ObservableBoard newer = emptyBoard();
    var inCents =
        options.migration(1, it -> ((ObjectNode) it).put("count", it.get("count").asInt() * 100));
    var shared = closing(SharedDocument.open(newer, source, "board", inCents));

    join(shared.run(it -> it.count().increment()));

    assertThatThrownBy(() -> join(old.run(it -> it.count().increment())))
        .hasMessageContaining("version 1");
    assertThat(board.count().get()).isEqualTo(4);
    assertThat(sql("SELECT version, value ->> 'count' FROM heed_documents"))
        .containsExactly("1|401");
  }

  @Test
  void unreadableDocument_isNamed_andLeftAlone() {
    store("{\"count\": \"many\"}");
    assertThatThrownBy(() -> share(board, source))
        .hasMessageContainingAll("\"board\"", "count", "many");

    sql("UPDATE heed_documents SET format = 2");
    assertThatThrownBy(() -> share(board, source)).hasMessageContaining("Use a newer Heed");
    assertThat(sql("SELECT value FROM heed_documents")).containsExactly("{\"count\": \"many\"}");
  }

  @Test
  void rootMap_keepsItsOrderAndAnyText() {
    var type = new TypeReference<Map<String, String>>() {};
    var mine = Heed.map(Map.<String, String>of());
    var theirs = Heed.map(Map.<String, String>of());
    assertThatThrownBy(() -> SharedDocument.open(mine, source, "map", options))
        .hasMessageContaining("type token");
    var shared = closing(SharedDocument.open(mine, type, source, "map", options));

    join(
        shared.run(
            map -> {
              map.put("zebra", "\0 \ud800 😀 ' \\");
              map.put("a", "");
            }));

    closing(SharedDocument.open(theirs, type, source, "map", options));
    assertThat(theirs.get()).containsExactly(entry("zebra", "\0 \ud800 😀 ' \\"), entry("a", ""));
  }

  @Test
  void actionWhoseResultCannotBeStored_failsAlone() throws IOException {
    Wire wire = closing(new Wire());
    var map = Heed.map(Map.<@Nullable String, Integer>of());
    var type = new TypeReference<Map<@Nullable String, Integer>>() {};
    var shared = closing(SharedDocument.open(map, type, wire.source(), "map", options));
    wire.down();
    var before = shared.run(it -> it.put("a", 1));
    var bad = shared.run(it -> it.put(null, 2));
    var after = shared.run(it -> it.put("c", 3));

    wire.up();

    assertThatThrownBy(() -> join(bad)).hasMessageContaining("Cannot store \"map\"");
    join(CompletableFuture.allOf(before, after));
    assertThat(sql("SELECT value::jsonb FROM heed_documents"))
        .containsExactly("{\"a\": 1, \"c\": 3}");
  }

  private void store(String json) {
    SharedDocument.open(emptyBoard(), source, "board", options).close();
    sql("UPDATE heed_documents SET value = '" + json + "'");
  }
}
