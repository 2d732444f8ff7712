package dev.heed.sync.http;

import static dev.heed.sync.http.Calls.MILK;
import static dev.heed.sync.http.Calls.MILK_JSON;
import static dev.heed.sync.http.Calls.PLAIN;
import static dev.heed.sync.http.Calls.await;
import static dev.heed.sync.http.Calls.failure;
import static dev.heed.sync.http.Calls.list;
import static dev.heed.sync.http.Calls.pages;
import static dev.heed.sync.http.Calls.todos;
import static dev.heed.sync.http.Loopback.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.sync.remote.Page;
import dev.heed.sync.remote.Row;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListsTest {
  private static final String A = MILK_JSON;
  private static final String B = "{'id':'b c','title':'tea','done':true}";

  @RegisterExtension final Loopback server = new Loopback();
  @RegisterExtension final Loopback elsewhere = new Loopback();
  private final HttpCollection<String, Todo> remote = todos(server, PLAIN);
  private final HttpCollection<String, Todo> feed =
      remote.rowsAt("/rows").changesSince("since", "/cursor").deletedAt("/deleted");

  @Test
  void array_isTheFullList_evenWhenEmpty() {
    server.then(200, "[" + A + "]").then(200, "[]");

    assertThat(await(list(remote))).isEqualTo(Page.all(List.of(new Row<>("a", MILK, null))));
    assertThat(await(list(remote))).isEqualTo(Page.all(List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "200 | `` | the body is empty",
        "200 | {} | Point to the rows with rowsAt",
        "200 | null | no array",
        "200 | [null] | a row has no field",
        "200 | [{'id':'a','title':'x','done':'maybe'}] | done",
        "304 | `` | answered 304",
        "404 | [] | answered 404"
      })
  void anythingElse_isNotAnEmptyList(int status, String body, String why) {
    server.then(status, body);

    assertThat(failure(list(remote))).hasMessageContaining(why);
  }

  @Test
  void unchangedList_isNotSentAgain_norGivenToAnotherAccount() {
    Observable<String> user = Heed.observable("ann");
    var own = todos(server, PLAIN.account(user));
    server.then(200, "[" + A + "]", "ETag", "W/\"1\"").then(304, "").then(200, "[]");

    Page<String, Todo> first = await(list(own));
    assertThat(await(list(own))).isEqualTo(first);
    user.set("bob");
    assertThat(await(list(own)).rows()).isEmpty();

    assertThat(first.cursor()).isNull();
    assertThat(server.headers("If-None-Match")).containsExactly(null, "W/\"1\"", null);
  }

  @Test
  void versionField_givesEachRowItsEtag() {
    server.then(200, "[{'id':'a','title':'','done':true,'v':'W/\\'3\\''}," + B + "]");

    assertThat(await(list(remote.versionField("v"))).rows())
        .extracting(Row::version)
        .containsExactly("W/\"3\"", null);
  }

  @Test
  void linkHeader_leadsToTheNextPage() {
    String links = "</x?a=1,2>; rel=\"prev\", <?page=2>; title=\"next\"; rel=\"last next\"";
    server.then(200, "[" + A + "]", "Link", links);
    server.then(200, "[" + B + "]", "Link", "</x>; rel=\"next-archive\"");

    assertThat(keys(pages(remote, null))).containsExactly("a", "b c");
    assertThat(server.lines()).containsExactly("GET /todos", "GET /todos?page=2");
  }

  @Test
  void nextPageAtAnotherOrigin_isAnError() {
    server.then(200, "[]", "Link", "<" + elsewhere.url("/todos") + ">; rel=next");

    assertThat(failure(list(remote))).hasMessageContaining("not at the same origin");
    assertThat(elsewhere.asked).isEmpty();
  }

  @Test
  void pagesInACircle_areAnError() {
    AtomicInteger page = new AtomicInteger();
    server.otherwise(
        exchange ->
            reply(200, "[]", "Link", "<?p=" + page.incrementAndGet() % 3 + ">; rel=next")
                .give(exchange));

    assertThatThrownBy(() -> pages(remote, null)).hasMessageContaining("its pages do not end");
  }

  @Test
  void pageByUrl() {
    server.then(200, "{'rows':[" + A + "],'next':'" + server.url("/todos?o=1") + "'}");
    server.then(200, "{'rows':[" + B + "],'next':null}");

    assertThat(keys(pages(remote.rowsAt("/rows").pageByUrl("/next"), null)))
        .containsExactly("a", "b c");
    assertThat(server.lines()).last().isEqualTo("GET /todos?o=1");
  }

  @Test
  void pageByKey_goesOnUntilAnEmptyPage() {
    server.then(200, "[" + A + "]").then(200, "[" + B + "]").then(200, "[]");

    assertThat(keys(pages(remote.pageByKey("after"), null))).containsExactly("a", "b c");
    assertThat(server.lines())
        .containsExactly("GET /todos", "GET /todos?after=a", "GET /todos?after=b%20c");
  }

  @Test
  void pageByKey_thatTheServerIgnores_isAnError() {
    server.otherwise(reply(200, "[" + A + "," + B + "]"));

    assertThatThrownBy(() -> pages(remote.pageByKey("after"), null))
        .hasMessageContaining("its pages do not end");
  }

  @Test
  void changes_areNotTheFullList_onAnyPage() {
    server.then(200, "{'rows':[],'more':'t&1'}");
    server.then(200, "{'rows':[" + A + ",{'id':'x','gone':true}],'deleted':['y'],'cursor':12}");

    var pages = pages(feed.softDelete("gone").pageByToken("page", "/more"), "10:00+01:00");

    assertThat(pages).noneMatch(Page::full);
    assertThat(keys(pages)).containsExactly("a");
    assertThat(pages.get(1).deleted()).containsExactly("y", "x");
    assertThat(pages.get(1).cursor()).isEqualTo("12");
    assertThat(server.lines()).last().isEqualTo("GET /todos?since=10%3A00%2B01%3A00&page=t%261");
  }

  @Test
  void expiredCursor_leadsToAFullList() {
    server.then(410, "").then(200, "{'rows':[],'cursor':'c2'}");

    assertThat(pages(feed, "c1"))
        .containsExactly(Page.<String, Todo>all(List.of()).withCursor("c2"));
    assertThat(server.lines()).containsExactly("GET /todos?since=c1", "GET /todos");
  }

  @Test
  void malformedPointer_isRefusedAtOnce() {
    assertThatThrownBy(() -> remote.rowsAt("data.rows")).hasMessageContaining("\"/data/rows\"");
  }

  private static List<String> keys(List<Page<String, Todo>> pages) {
    return pages.stream().flatMap(page -> page.rows().stream()).map(Row::key).toList();
  }
}
