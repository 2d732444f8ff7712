package dev.heed.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.postgres.kit.Fixture;
import dev.heed.postgres.kit.ObservableBoard;
import dev.heed.postgres.kit.Postgres;
import dev.heed.postgres.kit.Todo;
import dev.heed.sync.remote.Remote.Watcher;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;

/** What becomes of the connections of a pool that resets nothing. */
class ConnectionsTest extends Fixture {
  private static final String SETTINGS =
      "SELECT name, setting FROM pg_settings WHERE name !~ '^plpgsql'"
          + " UNION ALL SELECT pg_listening_channels(), '' ORDER BY 1";

  private final BlockingQueue<Connection> idle = new LinkedBlockingQueue<>();

  @Test
  void allSyncsAndDocuments_shareOneListener_andHandEveryConnectionBackAsItWas() throws Exception {
    todos();
    sql("ALTER TABLE todos ADD CHECK (title <> '')");
    for (int i = 0; i < 2; i++) {
      Connection connection = connect();
      connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
      connection.setNetworkTimeout(Runnable::run, 77_000);
      connection.setAutoCommit(false);
      idle.add(connection);
    }
    List<String> before = settingsOf(idle.element());
    DataSource pool = proxy(DataSource.class, this::answer);
    var mine = noTodos();
    var theirs = noTodos();
    ObservableBoard board = emptyBoard();

    try (var writer = live(mine, todos(pool));
        var reader = live(theirs, todos(pool));
        var me = share(emptyBoard(), pool);
        var them = share(board, pool)) {
      mine.addAll(List.of(new Todo(1, "", false), new Todo(2, "tea", false)));
      join(me.run(it -> it.count().increment()));
      await(() -> theirs.containsKey(2L) && board.count().get() == 1);
      await(
          () ->
              Stream.of(writer.status(), reader.status(), them.status())
                  .noneMatch(it -> it.get().syncing()));
    }

    for (Connection connection : List.of(take(), take())) {
      assertThat(connection.getAutoCommit()).isFalse();
      assertThat(connection.getNetworkTimeout()).isEqualTo(77_000);
      PGConnection driver = connection.unwrap(PGConnection.class);
      assertThat(driver.getNotifications()).isEmpty();
      assertThat(sql("SELECT state FROM pg_stat_activity WHERE pid = " + driver.getBackendPID()))
          .containsExactly("idle");
      assertThat(settingsOf(connection)).isEqualTo(before);
    }
    assertThat(reports).hasSize(1);
  }

  @Test
  void notification_comesAtTheCommit_onceATransaction_andHoldsNoData() throws SQLException {
    todos();
    Connection listener = connect();
    sql(listener, "LISTEN heed");
    PGConnection driver = listener.unwrap(PGConnection.class);

    sql("BEGIN; INSERT INTO todos VALUES (1, 'secret', false), (2, 'secret', false)");
    sql(listener, "SELECT 1");
    assertThat(driver.getNotifications()).isEmpty();
    sql("COMMIT");

    assertThat(driver.getNotifications(60_000))
        .singleElement()
        .satisfies(
            it ->
                assertThat(it.getParameter()).isEqualTo(sql("SELECT id FROM heed_tables").get(0)));
  }

  @Test
  void sender_isNotToldOfItsOwnNotification() throws InterruptedException {
    BlockingQueue<String> told = new LinkedBlockingQueue<>();
    Database database = options.values.database(source);
    for (String sender : List.of("me", "you")) {
      Watcher watcher =
          new Watcher() {
            @Override
            public void changed() {
              told.add(sender);
            }

            @Override
            public void failed(Throwable cause) {
              told.add(cause.toString());
            }
          };
      closing(Notifications.subscribe(database, schema, sender, watcher));
      assertThat(told.poll(60, TimeUnit.SECONDS)).isEqualTo(sender);
    }

    sql("NOTIFY heed, '" + schema + " me more'");

    assertThat(told.poll(60, TimeUnit.SECONDS)).isEqualTo("you");
  }

  @Test
  void poolOfOne_isToldThatItNeedsTwo() {
    var one = pool(Postgres.source(Postgres.port(), "one"));
    one.setMaximumPoolSize(1);
    one.setConnectionTimeout(250);

    var shared = share(emptyBoard(), one);

    await(() -> String.valueOf(shared.status().get().error()).contains("needs at least two"));
  }

  private static List<String> settingsOf(Connection connection) throws SQLException {
    List<String> settings = sql(connection, SETTINGS);
    connection.rollback();
    return settings;
  }

  private Connection take() throws InterruptedException {
    return Objects.requireNonNull(idle.poll(60, TimeUnit.SECONDS), "None came back");
  }

  private Object answer(Object pool, Method method, Object[] args) throws InterruptedException {
    return switch (method.getName()) {
      case "hashCode" -> System.identityHashCode(pool);
      case "equals" -> pool == args[0];
      case "getConnection" -> lend(take());
      default -> throw new UnsupportedOperationException(method.getName());
    };
  }

  private Connection lend(Connection real) {
    return proxy(
        Connection.class,
        (self, method, args) -> {
          try {
            return method.getName().equals("close") ? idle.add(real) : method.invoke(real, args);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        });
  }

  private static <I> I proxy(Class<I> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            ConnectionsTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
