package dev.heed.supabase;

import static dev.heed.supabase.Calls.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.sync.http.HttpOptions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SetUpTest {
  private static final HttpOptions PLAIN = HttpOptions.defaults();

  @RegisterExtension final Fake server = new Fake();
  private final SupabaseTable<String, Note> notes = server.notes(PLAIN);

  enum Size {
    @JsonProperty("xl")
    LARGE
  }

  @Test
  void filter_quotesColumnsAndValues_andSpellsThemAsARowWould() {
    Filter filter =
        Filter.eq("a,b", "x\"\\),y+")
            .and(Filter.in("n", List.of(2, 1)).or(Filter.not(Filter.isNull("n"))))
            .and(Filter.neq("size", Size.LARGE).or(Filter.gte("at", Instant.EPOCH)));

    read(notes.where(filter), null);

    assertThat(server.lines().get(0))
        .startsWith(
            "GET notes?and=(and(and('a,b'.eq.'x\\'\\\\),y+',"
                + "or('n'.in.('1','2'),not.and('n'.is.null))),"
                + "or('size'.neq.'xl','at'.gte.'1970-01-01T00:00:00Z')))&");
  }

  @Test
  void target_followsTheFilterAndTheSchema_butNotHowRowsAreRead() {
    Observable<String> tag = Heed.observable("a");
    var tagged = notes.where(() -> tag.isPresent() ? Filter.eq("tag", tag.get()) : null);
    String first = tagged.target();

    assertThat(tagged.select("text").changesByWatermark().realtime().target()).isEqualTo(first);
    assertThat(tagged.schema("app").target()).isNotEqualTo(first);
    tag.set("b");
    assertThat(tagged.target()).isNotNull().isNotEqualTo(first);
    tag.set(null);
    assertThat(tagged.target()).isNull();
  }

  @Test
  void filtersAndSelections_addUp() {
    read(notes.where(Filter.eq("a", 1)).where(Filter.eq("b", 2)).select("text").select("b"), null);

    assertThat(server.lines().get(0))
        .startsWith("GET notes?and=(and('a'.eq.'1','b'.eq.'2'))&select='text','b','id'&");
    assertThat(notes.where(() -> null).where(Filter.eq("b", 2)).target()).isNull();
  }

  @Test
  void target_followsTheTokensSubject_butNotItsExpiry() {
    Observable<String> token = Heed.observable(Postgrest.token("ann", Instant.EPOCH));
    var remote = server.notes(PLAIN.account(() -> "me").bearer(token));
    String anns = remote.target();

    token.set(Postgrest.token("ann", Instant.EPOCH.plusSeconds(60)));
    assertThat(remote.target()).isEqualTo(anns);
    for (String other :
        List.of(Postgrest.token("bob", Instant.EPOCH), Fake.API_KEY, "a.!.c", "a.bm8.c", "..")) {
      token.set(other);
      assertThat(remote.target()).isNotNull().isNotEqualTo(anns);
    }
  }

  @Test
  void signedOutUser_hasNoTarget_sinceAnAnonymousReadWouldLookEmpty() {
    assertThat(server.notes(PLAIN.account(() -> "ann").bearer(() -> null)).target()).isNull();
    assertThat(server.notes(PLAIN.account(() -> "ann").bearer(() -> "")).target()).isNull();
  }

  @Test
  void badSettings_areRefusedWithTheRemedy() {
    String url = server.url();
    refused(() -> Supabase.project("127.0.0.1", "key", PLAIN), "must start with http");
    refused(() -> Supabase.project(url + "/rest/v1/", "key", PLAIN), "Leave that part out");
    refused(() -> Supabase.project(url + "?apikey=k", "key", PLAIN), "has a query");
    refused(() -> Supabase.project(url, "key\n", PLAIN), "Copy it again");
    refused(() -> Supabase.postgrest(url, PLAIN).realtimeAt(url), "ws://");
    refused(() -> server.notes(PLAIN.idempotencyKeys()), "PostgREST ignores them");
    refused(() -> server.notes(PLAIN.bearer(() -> "jwt")), "HttpOptions.account");
    refused(() -> server.project(PLAIN).table("..", String.class, Note.class), "another resource");
    refused(() -> notes.select("text", ""), "empty name");
    refused(() -> notes.select("*"), "each name by itself");
    refused(() -> notes.serverColumns("id, text"), "each name by itself");
    var todos = server.project(PLAIN).table("todos", UUID.class, Todo.class);
    refused(() -> todos.serverColumns("createdAt"), "Todo calls it \"created_at\"");
    refused(() -> todos.versionColumn("updatedAt"), "Todo calls it \"updated_at\"");
    refused(() -> notes.schema("a\r\nb"), "printable ASCII");
    refused(() -> notes.pageSize(0), "1 or more");
    refused(() -> notes.fullReadEvery(Duration.ZERO), "positive");
    refused(() -> notes.changesByTimestamp("at", Duration.ofSeconds(-1)), "longest transaction");
    refused(() -> notes.where(Filter.eq("text", List.of())), "text, a number or a boolean");
    refused(() -> notes.where(Filter.eq("text", "a\0")), "U+0000");
    assertThatNullPointerException()
        .isThrownBy(() -> Filter.eq("text", null))
        .withMessageContaining("Use isNull");
    assertThatIllegalStateException()
        .isThrownBy(
            () -> Supabase.postgrest(url, PLAIN).table("n", String.class, Note.class).realtime())
        .withMessageContaining("realtimeAt");
  }

  private static void refused(ThrowingCallable setting, String remedy) {
    assertThatIllegalArgumentException().isThrownBy(setting).withMessageContaining(remedy);
  }
}
