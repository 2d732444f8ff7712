package dev.heed.supabase;

import static dev.heed.supabase.Calls.await;
import static dev.heed.supabase.Calls.json;
import static dev.heed.supabase.Calls.next;
import static dev.heed.sync.remote.RemoteException.Kind.REFUSED;
import static dev.heed.sync.remote.RemoteException.Kind.RETRY;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.Subscription;
import dev.heed.sync.http.HttpOptions;
import dev.heed.sync.remote.Remote;
import dev.heed.sync.remote.RemoteException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RealtimeTest {
  @RegisterExtension final Fake server = new Fake();
  private final Time time = new Time();
  private final Observable<String> user = Heed.observable("ann");
  private final Observable<String> token = Heed.observable("jwt-0");
  private final AtomicInteger refreshes = new AtomicInteger();
  private final HttpOptions options =
      HttpOptions.defaults()
          .account(user)
          .bearer(token)
          .scheduler(time)
          .onUnauthorized(
              () -> {
                token.set("jwt-" + refreshes.incrementAndGet());
                return completedFuture(null);
              });
  private final Supabase project = server.project(options);

  /** Each event that a subscription tells of, in order. */
  private static final class Heard implements Remote.Watcher {
    final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    Subscription subscription;

    @Override
    public void changed() {
      events.add("changed");
    }

    @Override
    public void failed(Throwable cause) {
      events.add(cause);
    }

    void change() {
      assertThat(next(events)).isEqualTo("changed");
    }

    RemoteException failure() {
      Object event = next(events);
      assertThat(event).isInstanceOf(RemoteException.class);
      return (RemoteException) event;
    }
  }

  @Test
  void join_namesTheTableAndTheToken_butNotTheFilter() {
    watch(notes(project).schema("app").where(Filter.eq("text", "x")));

    Peer peer = server.peer();
    JsonNode join = peer.expect("phx_join");

    assertThat(peer.target)
        .isEqualTo("/realtime/v1/websocket?apikey=" + Fake.API_KEY + "&vsn=1.0.0");
    assertThat(join)
        .isEqualTo(
            json(
                """
                {'topic':'realtime:heed-1','event':'phx_join','ref':'1','join_ref':'1','payload':{
                 'access_token':'jwt-0','config':{'private':false,
                 'postgres_changes':[{'event':'*','schema':'app','table':'notes'}]}}}
                """));
  }

  @Test
  void anonymousJoin_atAUrlOfItsOwn_hasNoToken() {
    String url = server.url().replace("http", "ws") + "/socket/websocket";
    watch(notes(Supabase.postgrest(server.url(), HttpOptions.defaults()).realtimeAt(url)));

    Peer peer = server.peer();

    assertThat(peer.expect("phx_join").path("payload").propertyNames()).containsExactly("config");
    assertThat(peer.target).isEqualTo("/socket/websocket?vsn=1.0.0");
  }

  @Test
  void okReply_isNotYetLive() {
    Heard heard = watch(notes(project));
    Peer peer = server.peer();
    JsonNode join = peer.expect("phx_join");

    peer.ok(join);
    peer.system(join, "system", "ok", "Replication connection established");
    peer.tell(join, "phx_error", "{}");

    assertThat(heard.failure()).hasMessageContaining("phx_error");
  }

  @Test
  void eachConfirmationAndEachChange_asksForARead() {
    Heard heard = watch(notes(project));
    Peer peer = server.peer();
    JsonNode join = peer.accept();

    peer.tell(join, "presence_state", "{}");
    peer.update(join, "{'id':'a','text':'" + "é".repeat(200_000) + "'}");
    peer.live(join);
    peer.tell(join, "phx_close", "{}");

    heard.change();
    heard.change();
    heard.change();
    assertThat(heard.failure()).hasMessageContaining("phx_close");
  }

  @Test
  void joinThatIsNeverConfirmed_failsAtTheDeadline() {
    Heard heard = watch(notes(project));
    Peer peer = server.peer();
    peer.ok(peer.expect("phx_join"));

    time.advance(ofSeconds(30));

    assertThat(heard.failure()).hasMessageContaining("not confirmed in time");
  }

  @Test
  void heartbeats_goOnWhileTheyAreAnswered_andOneWithoutAnAnswerEndsTheSocket() {
    Heard heard = watch(notes(project));
    Peer peer = server.peer();
    JsonNode join = peer.accept();
    heard.change();

    for (int beat = 2; beat < 5; beat++) {
      time.advance(ofSeconds(20));
      JsonNode frame = peer.expect("heartbeat");
      String expected =
          "{'topic':'phoenix','event':'heartbeat','ref':'%d','join_ref':null,'payload':{}}";
      assertThat(frame).isEqualTo(json(expected.formatted(beat)));
      peer.ok(frame);
      peer.update(join, "{}");
      heard.change();
    }
    time.advance(ofSeconds(20));
    peer.expect("heartbeat");
    time.advance(ofSeconds(20));

    assertThat(heard.failure()).hasMessageContaining("did not answer a heartbeat");
    assertThat(await(peer.closed)).isFalse();
    assertThat(time.isIdle()).isTrue();
  }

  @Test
  void newTokens_goToTheChannel_inOrder() {
    watch(notes(project));
    Peer peer = server.peer();
    JsonNode join = peer.accept();

    for (int i = 1; i <= 3; i++) {
      token.set("new-" + i);
      JsonNode push = peer.expect("access_token");
      assertThat(push.path("payload")).isEqualTo(json("{'access_token':'new-" + i + "'}"));
      assertThat(push.path("topic")).isEqualTo(join.path("topic"));
      assertThat(push.path("join_ref")).isEqualTo(join.path("ref"));
      assertThat(push.path("ref")).isNotEqualTo(join.path("ref"));
    }
  }

  @Test
  void tokenThatIsNotObservable_goesWithTheNextHeartbeat() {
    AtomicReference<String> plain = new AtomicReference<>("one");
    Heard heard = watch(notes(server.project(options.bearer(plain::get))));
    Peer peer = server.peer();
    peer.accept();
    heard.change();

    plain.set("two");
    time.advance(ofSeconds(20));

    peer.expect("heartbeat");
    assertThat(tokenIn(peer.expect("access_token"))).isEqualTo("two");
  }

  @Test
  void anotherUsersToken_neverGoesToTheChannel() {
    Heard heard = watch(notes(project));
    Peer peer = server.peer();
    peer.accept();
    heard.change();

    Heed.batch(
        () -> {
          user.set("bob");
          token.set("bobs");
        });

    assertThat(heard.failure()).hasMessageContaining("account has changed");
    peer.expect("phx_leave");
  }

  @Test
  void expiry_refreshesAndRejoins_eachTime() {
    Heard heard = watch(notes(project));
    Peer peer = server.peer();
    JsonNode join = peer.accept();
    heard.change();

    for (int i = 1; i <= 2; i++) {
      peer.expire(join);
      JsonNode again = peer.accept();
      assertThat(peer.expect("phx_leave").path("topic")).isEqualTo(join.path("topic"));
      assertThat(tokenIn(again)).isEqualTo("jwt-" + i);
      heard.change();
      join = again;
    }
    assertThat(server.peers).hasSize(1);
  }

  @Test
  void expiredJoin_isRefreshedOnce_andThenLeftToTheEnginesBackoff() {
    Heard heard = watch(notes(project));
    Peer peer = server.peer();
    String reason = "InvalidJWTExpiration: Token has expired 300 seconds ago";

    peer.turnDown(peer.expect("phx_join"), reason);
    peer.turnDown(peer.expect("phx_join"), reason);

    assertThat(heard.failure().kind()).isEqualTo(RETRY);
    assertThat(refreshes).hasValue(1);
  }

  @Test
  void refreshThatFails_isReported_withoutItsMessage() {
    var failure = new IllegalStateException("refresh token r-123456");
    HttpOptions failing = options.onUnauthorized(() -> CompletableFuture.failedFuture(failure));
    Heard heard = watch(notes(server.project(failing)));
    Peer peer = server.peer();

    peer.expire(peer.expect("phx_join"));

    assertThat(heard.failure())
        .hasMessageContaining("refresh failed with java.lang.IllegalStateException")
        .hasMessageNotContaining("r-123456");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MalformedJWT", "JwtSignatureError", "Unauthorized", "TenantNotFound"})
  void tokenThatWillNeverDo_isNotTriedAgain_butANewOneIs(String code) {
    Heard first = watch(notes(project));
    Peer peer = server.peer();
    peer.turnDown(peer.expect("phx_join"), code + ": jwt-0 is no good");
    RemoteException failure = first.failure();

    assertThat(watch(notes(project)).failure()).isSameAs(failure);
    token.set("other");
    watch(notes(project));

    assertThat(failure.kind()).isEqualTo(REFUSED);
    assertThat(failure).hasMessageContaining(code + ": *** is no good");
    assertThat(tokenIn(server.peer().expect("phx_join"))).isEqualTo("other");
    assertThat(refreshes).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ClientJoinRateLimitReached: slow down", "Unknown Error on Channel"})
  void joinErrorThatMayPass_isTriedAgain(String reason) {
    Heard heard = watch(notes(project));
    Peer peer = server.peer();

    peer.turnDown(peer.expect("phx_join"), reason);

    assertThat(heard.failure()).hasMessageContaining(reason);
    watch(notes(project));
    assertThat(tokenIn(server.peer().expect("phx_join"))).isEqualTo("jwt-0");
  }

  @Test
  void tableOutsideThePublication_isReported_thoughTheChannelStaysOpen() {
    Heard heard = watch(notes(project));
    Peer peer = server.peer();
    JsonNode join = peer.expect("phx_join");

    peer.ok(join);
    peer.system(join, "postgres_changes", "error", "Unable to subscribe to changes");

    assertThat(heard.failure())
        .hasMessageContainingAll("notes", "supabase_realtime", "Unable to subscribe");
  }

  @Test
  void tables_shareOneSocket_whichClosesWithTheLast() {
    Heard notes = watch(notes(project));
    Heard tags = watch(project.table("tags", String.class, Note.class));
    Peer peer = server.peer();
    JsonNode notesJoin = peer.accept();
    JsonNode tagsJoin = peer.accept();
    notes.change();
    tags.change();

    notes.subscription.close();
    assertThat(peer.expect("phx_leave").path("topic")).isEqualTo(notesJoin.path("topic"));
    peer.update(notesJoin, "{}");
    peer.update(tagsJoin, "{}");
    tags.change();
    tags.subscription.close();

    assertThat(await(peer.closed)).isTrue();
    assertThat(notes.events).isEmpty();
    assertThat(server.peers).hasSize(1);
    assertThat(time.isIdle()).isTrue();
  }

  @Test
  void manyJoinsAtOnce_areSentOneAfterAnother() {
    for (int i = 0; i < 100; i++) {
      watch(notes(project));
    }

    Peer peer = server.peer();
    for (int i = 1; i <= 100; i++) {
      assertThat(peer.expect("phx_join").path("ref").asString()).isEqualTo("" + i);
    }
  }

  @Test
  void socketThatCloses_failsAllItsChannels() {
    Heard first = watch(notes(project));
    Heard second = watch(notes(project));

    server.peer().hangUp();

    assertThat(first.failure()).hasMessageContaining("1012");
    assertThat(second.failure()).hasMessageContaining("1012");
  }

  @Test
  void refusedHandshake_namesNoKey_andPassesRetryAfterOn() {
    server.then(429, "slow down, " + Fake.API_KEY, "Retry-After", "7");

    RemoteException failure = watch(notes(project)).failure();

    assertThat(failure).hasMessageContaining("answered 429").hasMessageNotContaining("Zq81");
    assertThat(failure).hasNoCause();
    assertThat(failure.leastDelay()).hasSeconds(7);
  }

  @Test
  void messageThatIsTooLongOrNotJson_endsTheSocket() {
    Supabase small = server.project(options.maxBytes(1000));

    Heard first = watch(notes(small));
    server.peer().send("x".repeat(1001));
    assertThat(first.failure()).hasMessageContaining("Raise maxBytes");

    Heard second = watch(notes(small));
    server.peer().send("hello");
    assertThat(second.failure()).hasMessageContaining("not JSON");
  }

  @Test
  void withoutRealtime_nothingIsStarted() {
    var notes = notes(project);

    Subscription subscription = notes.subscribe(notes.target(), new Heard());

    assertThat(time.isIdle()).isTrue();
    subscription.close();
  }

  private static SupabaseTable<String, Note> notes(Supabase project) {
    return project.table("notes", String.class, Note.class);
  }

  private static Heard watch(SupabaseTable<String, Note> table) {
    Heard heard = new Heard();
    heard.subscription = table.realtime().subscribe(table.target(), heard);
    return heard;
  }

  private static String tokenIn(JsonNode frame) {
    return frame.path("payload").path("access_token").asString();
  }
}
