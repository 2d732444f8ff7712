package dev.heed.supabase;

import static dev.heed.supabase.Calls.await;
import static dev.heed.supabase.Calls.failure;
import static dev.heed.supabase.Calls.firstPage;
import static dev.heed.supabase.Calls.fresh;
import static dev.heed.supabase.Calls.read;
import static dev.heed.sync.Report.Kind.CONFLICT;
import static dev.heed.sync.Report.Kind.REFUSED;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.sync.Report;
import dev.heed.sync.http.HttpOptions;
import dev.heed.sync.remote.RemoteException;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Row level security and tokens, against the real PostgREST. */
class UsersIT {
  /** PostgREST takes a token for so many seconds after its expiry. */
  private static final int LEEWAY = 30;

  @RegisterExtension final Postgrest server = new Postgrest();
  private final Observable<String> user = Heed.observable("ann");
  private final Observable<String> token = Heed.observable(lasting("ann"));
  private final AtomicInteger refreshes = new AtomicInteger();
  private final HttpOptions session =
      HttpOptions.defaults()
          .account(user)
          .bearer(token)
          .onUnauthorized(
              () -> {
                refreshes.incrementAndGet();
                token.set(lasting(user.get()));
                return completedFuture(null);
              });

  @Test
  @Timeout(120)
  void twoUsers_eachGetAllTheirRowsPastTheCap_andNoEditIsLostWhenATokenExpires() {
    server.sql(
        "insert into owned (text, owner) select 'ann ' || n, 'ann' from generate_series(1, 2500) n");
    server.sql(
        "insert into owned (text, owner) select 'bob ' || n, 'bob' from generate_series(1, 1200) n");
    var anns = owned(Supabase.postgrest(server.url(), session)).pageSize(5000);
    assertThat(await(firstPage(anns)).rows()).hasSize(1000);

    try (Client ann = new Client(anns);
        Client bob = new Client(owned(server.as("bob")))) {
      assertThat(ann.texts()).hasSize(2500).allMatch(text -> text.startsWith("ann"));
      assertThat(bob.texts()).hasSize(1200).allMatch(text -> text.startsWith("bob"));
      assertThat(refreshes).hasValue(0);

      token.set(Postgrest.token("ann", Instant.now().plusSeconds(2 - LEEWAY)));
      int added = 0;
      for (; refreshes.get() == 0; added++) {
        ann.add("new");
        ann.sync();
      }

      assertThat(server.sql("select owner from owned where text = 'new'"))
          .hasSize(added)
          .containsOnly("ann");
      assertThat(refreshes).hasValue(1);
      assertThat(ann.reports).isEmpty();
      assertThat(bob.sync().texts()).hasSize(1200);
    }
  }

  @Test
  void tokenThatExpiredBeforeAWrite_isRefreshed_andTheWriteIsAppliedOnce() {
    var remote = owned(Supabase.postgrest(server.url(), session));
    token.set(Postgrest.token("ann", Instant.now().minusSeconds(2 * LEEWAY)));
    UUID id = UUID.randomUUID();

    await(remote.create(id, fresh(remote, Todo.of(id, "milk"), false)));

    assertThat(refreshes).hasValue(1);
    assertThat(server.sql("select owner from owned")).containsExactly("ann");
  }

  @ParameterizedTest
  @ValueSource(strings = {"update", "soft delete", "hard delete"})
  void writeThatAPolicyHid_isReportedAndRolledBack(String write) {
    server.sql("insert into owned (text, owner, shared) values ('bobs', 'bob', true)");
    var remote =
        write.equals("hard delete")
            ? server.as("ann").table("owned", UUID.class, Todo.class)
            : owned(server.as("ann")).versionColumn("updated_at");
    try (Client ann = new Client(remote)) {
      if (write.equals("update")) {
        ann.row("bobs").text().set("mine");
      } else {
        ann.todos.clear();
      }

      assertThatThrownBy(ann::sync).hasMessageContaining("a policy hides it");

      assertThat(ann.reports).extracting(Report::kind).containsExactly(REFUSED);
      assertThat(ann.texts()).containsExactly("bobs");
      assertThat(server.sql("select text from owned where not deleted")).containsExactly("bobs");
    }
  }

  @Test
  void editOfARowThatIsNoLongerVisible_isReported_andOverwritesNothing() {
    server.sql("insert into owned (text, owner) values ('given away', 'ann')");
    try (Client ann = new Client(owned(server.as("ann")))) {
      server.sql("update owned set owner = 'bob'");
      ann.row("given away").text().set("mine");

      assertThatThrownBy(ann::sync).hasMessageContaining("23505");

      assertThat(ann.reports).extracting(Report::kind).containsExactly(CONFLICT, REFUSED);
      assertThat(ann.texts()).isEmpty();
      assertThat(server.sql("select text from owned")).containsExactly("given away");
    }
  }

  @Test
  void softDeleteOfARowThatIsNoLongerVisible_isReported_andTheNextReadDropsTheRow() {
    server.sql("insert into owned (text, owner) values ('given away', 'ann')");
    try (Client ann = new Client(owned(server.as("ann")))) {
      server.sql("update owned set owner = 'bob'");
      ann.todos.clear();

      assertThatThrownBy(ann::sync).hasMessageContaining("a policy hides it");

      assertThat(ann.reports).extracting(Report::kind).containsExactly(REFUSED);
      assertThat(ann.sync().texts()).isEmpty();
      assertThat(server.sql("select deleted from owned")).containsExactly("f");
    }
  }

  @Test
  void insertThatAPolicyForbids_isReported_andBlocksNoOther() {
    try (Client ann = new Client(owned(server.as("ann")))) {
      ann.add("forbidden");
      ann.add("allowed");

      assertThatThrownBy(ann::sync).hasMessageContaining("403 (42501)");

      assertThat(ann.reports).extracting(it -> it.local().text()).containsExactly("forbidden");
      assertThat(ann.texts()).containsExactly("allowed");
      assertThat(server.sql("select text from owned")).containsExactly("allowed");
    }
  }

  @Test
  void anonymousCaller_seesAnEmptyTable_andIsRefusedWithA401() {
    server.sql("insert into owned (text, owner) values ('milk', 'ann')");
    var remote = owned(server.anonymous());
    UUID id = UUID.randomUUID();

    RemoteException failure = failure(remote.create(id, fresh(remote, Todo.of(id, "x"), false)));

    assertThat(read(remote, null).rows()).isEmpty();
    assertThat(failure.kind()).isEqualTo(RemoteException.Kind.REFUSED);
    assertThat(failure).hasMessageContaining("401 (42501)");
  }

  @Test
  void signingOutKeepsTheRows_andTheNextUserNeitherSeesNorSendsThem() {
    server.sql("insert into owned (text, owner) values ('anns', 'ann'), ('bobs', 'bob')");
    try (Client device = new Client(owned(Supabase.postgrest(server.url(), session)))) {
      token.set(null);
      device.add("offline");
      var round = device.sync.sync();
      assertThat(device.texts()).containsExactly("anns", "offline");

      signIn("bob");
      await(round);
      assertThat(device.sync().texts()).containsExactly("bobs");

      signIn("ann");
      assertThat(device.sync().texts()).containsExactly("anns", "offline");
      assertThat(server.sql("select owner from owned where text = 'offline'"))
          .containsExactly("ann");
    }
  }

  @Test
  void tokenThatIsSetBeforeItsAccount_carriesNoEditOfTheLastUser() {
    try (Client device = new Client(owned(Supabase.postgrest(server.url(), session)))) {
      device.add("private");

      token.set(lasting("bob"));
      assertThat(device.sync().texts()).isEmpty();
      user.set("bob");
      assertThat(device.sync().texts()).isEmpty();

      signIn("ann");
      device.sync();
      assertThat(server.sql("select owner from owned")).containsExactly("ann");
    }
  }

  private void signIn(String name) {
    Heed.batch(
        () -> {
          user.set(name);
          token.set(lasting(name));
        });
  }

  private static SupabaseTable<UUID, Todo> owned(Supabase server) {
    return Client.table(server, "owned").changesByWatermark();
  }

  private static String lasting(String user) {
    return Postgrest.token(user, Instant.now().plusSeconds(3600));
  }
}
