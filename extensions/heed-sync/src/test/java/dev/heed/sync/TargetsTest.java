package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.sync.kit.Account;
import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.ObservableAccount;
import dev.heed.sync.kit.Profile;
import dev.heed.sync.kit.Server;
import dev.heed.sync.kit.Todo;
import dev.heed.sync.remote.Remote;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TargetsTest extends Bench {
  private final Observable<String> user = Heed.observable("ann");

  @BeforeEach
  void signIn() {
    server.target = user;
    serve(MILK);
  }

  @Test
  void targetThatIsNotObservable_isNoticedBeforeTheNextCall() {
    var plain = new AtomicReference<>("ann");
    server.target = plain::get;
    open();
    offline = true;
    todos.add(EGGS);
    run();
    server.writes.clear();
    plain.set("bob");
    offline = false;
    waitLong();

    assertThat(server.writes).isEmpty();
    assertThat(todos.get()).containsExactly(MILK);
  }

  @Test
  void conditionThatIsNotObservable_isNoticedAtTheNextEdit() {
    var online = new AtomicBoolean();
    open(this.<Todo>options().onlyWhile(online::get));
    online.set(true);
    todos.add(EGGS);
    run();

    assertSettledOn(MILK, EGGS);
  }

  @Test
  void serverThatHasMoved_getsTheEditsForItsOldAddress() {
    editOfflineThenMove();
    open(this.<Todo>options().movedFrom(former()));
    assertThat(todos.get()).containsExactly(MILK, EGGS);
    offline = false;
    waitLong();

    assertSettledOn(MILK, EGGS);
    assertThat(server.writes).extracting("target").containsExactly("ann at the new address");
  }

  @Test
  void moveThatIsDeclaredARunLate_bringsBackWhatWasPutAside() {
    editOfflineThenMove();
    offline = false;
    open();
    assertSettledOn(MILK);
    assertThat(status().putAside()).isOne();
    crash();
    open(this.<Todo>options().movedFrom(former()));

    assertThat(status().putAside()).isZero();
    assertSettledOn(MILK, EGGS);
  }

  private void editOfflineThenMove() {
    open();
    offline = true;
    todos.add(EGGS);
    run();
    crash();
    server.writes.clear();
    user.set("ann at the new address");
  }

  private Remote former() {
    var old = new Server<>(Todo.class);
    old.target = () -> "ann";
    return old.collection(this);
  }

  @Test
  void lateAnswerForTheOldTarget_isDropped() {
    slow = true;
    open();
    server.put(1, null);
    serve(EGGS);
    user.set("bob");
    List<List<Todo>> heard = new ArrayList<>();
    todos.onChange(change -> heard.add(change.value()));
    answer();

    assertThat(heard).containsExactly(List.of(EGGS));
  }

  @Test
  void writeInFlight_isResentWhenItsTargetReturns() {
    server.honoursKeys = true;
    open();
    slow = true;
    todos.add(EGGS);
    run();
    user.set("bob");
    assertThat(todos.get()).isEmpty();
    answer();
    user.set("ann");
    run();

    assertThat(server.writes)
        .hasSize(2)
        .extracting("target", "idempotencyKey")
        .containsOnly(tuple("ann", server.writes.get(0).idempotencyKey()));
    assertSettledOn(MILK, EGGS);
  }

  @Test
  void clearingInTheCommitThatSignsOut_deletesNothing() {
    open();
    Heed.batch(
        () -> {
          todos.clear();
          user.set(null);
        });
    user.set("ann");
    waitLong();

    assertSettledOn(MILK);
  }

  @Test
  void editInTheCommitThatSwitchesUsers_isReported_andSentForNeither() {
    open();
    Heed.batch(
        () -> {
          user.set("bob");
          todos.add(EGGS);
        });
    run();
    user.set("ann");
    run();

    assertThat(writes()).isEmpty();
    assertThat(reports)
        .extracting("kind", "local")
        .containsExactly(tuple(Report.Kind.REFUSED, EGGS));
  }

  @Test
  void forget_emptiesTheList_andKeepsEditsForTheirUser() {
    open();
    user.set(null);
    todos.add(EGGS);
    sync.forget();
    assertThat(todos.get()).isEmpty();
    assertThat(status().pending()).isZero();
    user.set("ann");
    run();

    assertSettledOn(MILK, EGGS);
  }

  @Test
  void parentThatGoesAndReturns_deletesNothing() {
    var account = ObservableAccount.of(new Account(Profile.BLANK));
    todos = account.profile().todos();
    sync = running(Sync.open(todos, server.collection(this), storage(), "todos", options()));
    account.profile().delete();
    waitLong();
    account.profile().set(Profile.BLANK);
    waitLong();

    assertSettledOn(MILK);
    assertThat(reports).isEmpty();
  }
}
