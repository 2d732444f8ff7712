package dev.heed.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import dev.heed.postgres.kit.Board;
import dev.heed.postgres.kit.Fixture;
import dev.heed.postgres.kit.Todo;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.Row;
import dev.heed.sync.remote.Write;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Today's Heed on a dump of what release 0.1 stored, which came from another cluster. */
class ReleasesTest extends Fixture {
  private static final Chore FIRST = new Chore(1, "café \"é\"", false, Duration.ofMinutes(90));
  private static final Chore SECOND = new Chore(2, "sweep", true, Duration.ofMinutes(10));

  private final PostgresOptions kept = options.schema("kept");

  @Observable
  record Chore(@Key long id, String title, boolean done, Duration takes) {}

  @BeforeEach
  void restore() throws IOException, SQLException {
    sql("DROP SCHEMA IF EXISTS kept CASCADE");
    sql(connect(), Files.readString(Path.of("src/test/resources/releases/0.1.sql")));
    // Or the receipt would have expired.
    sql("UPDATE kept.heed_writes SET at = now()");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void table_loads_andSyncsBothWays(boolean setsUpAgain) {
    if (setsUpAgain) {
      chores().setUp();
    }
    var rows = Heed.list(List.of(), ObservableReleasesTest_Chore.TYPE);
    var sync = live(rows, chores());
    assertThat(rows.get()).containsExactly(FIRST, SECOND);

    sql("DELETE FROM kept.chores WHERE id = 2");
    await(() -> rows.size() == 1);
    rows.byKey(1L).done().toggle();
    join(sync.sync());

    assertThat(sql("SELECT id, done FROM kept.chores")).containsExactly("1|t");
    assertThat(sql("SELECT count(*) FROM pg_trigger WHERE tgrelid = 'kept.chores'::regclass"))
        .containsExactly("2");
  }

  @Test
  void cursorThatAClientStored_leadsToAFullRead() {
    var page = join(chores().list(new Read("", "1a3eb0411e4b9c55 21179:21179:", null)));

    assertThat(page.full()).isTrue();
    assertThat(page.rows()).extracting(Row::value).containsExactly(FIRST, SECOND);
  }

  @Test
  void createThatWasApplied_isKnownWhenItIsResent() {
    String id = "00000000-0000-4000-8000-000000000001";
    var table = chores();
    var write = new Write<>("", id, FIRST, null, null, table.mapper().createObjectNode(), true);

    assertThat(join(table.create(-1L, write)).key()).isEqualTo(1L);
    assertThat(sql("SELECT id FROM kept.chores")).containsExactly("1", "2");
  }

  @Test
  void document_loads_commits_andHearsAnOldClient() {
    var board = emptyBoard();
    var migrated =
        kept.migration(
            1,
            tree -> {
              throw new AssertionError("It has had this migration.");
            });
    var shared = closing(SharedDocument.open(board, source, "board", migrated));
    assertThat(board.get()).isEqualTo(new Board(7, List.of(new Todo(1, "it's \"é\"", true))));

    join(shared.run(it -> it.count().increment()));
    assertThat(sql("SELECT revision, value ->> 'count' FROM kept.heed_documents"))
        .containsExactly("3|8");

    // The first change may be found by the read that follows subscribing. The second is not.
    for (int count : List.of(20, 21)) {
      sql(
          """
          UPDATE kept.heed_documents SET revision = revision + 1, value = '{"count": %d, "todos": []}';
          NOTIFY heed, '7dd2e250df6df39e 0123456789abcdef'
          """
              .formatted(count));
      await(() -> board.count().get() == count);
    }
  }

  private PostgresTable<Long, Chore> chores() {
    return PostgresTable.of(source, "chores", Long.class, Chore.class, kept).serverKeys();
  }
}
