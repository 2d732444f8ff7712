package dev.heed.postgres;

import dev.heed.Subscription;
import dev.heed.sync.remote.Remote.Watcher;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * One connection that listens for all the tables and documents of a database, so that they cannot
 * drain a pool. Any role may listen, so a notification carries no data: only a topic, and perhaps
 * after a space its sender, who needs no telling.
 */
final class Notifications {
  static final String CHANNEL = "heed";

  /** The driver's wait cannot be interrupted, so this is how long it takes to notice a close. */
  private static final int WAIT_MILLIS = 200;

  /** Also the lock for the fields below. */
  private static final Map<Database, Notifications> RUNNING = new HashMap<>();

  private final Database database;
  private final List<Entry> entries = new ArrayList<>();
  private boolean live;

  private record Entry(String topic, @Nullable String sender, Watcher watcher) {
    /** Any further words are left to later versions. */
    boolean wants(PGNotification heard) {
      String[] words = heard.getParameter().split(" ", 3);
      return words[0].equals(topic) && (words.length == 1 || !words[1].equals(sender));
    }
  }

  private Notifications(Database database) {
    this.database = database;
  }

  /** Keeps the contract of {@link dev.heed.sync.remote.Remote#subscribe}. */
  static Subscription subscribe(
      Database database, String topic, @Nullable String sender, Watcher watcher) {
    Entry entry = new Entry(topic, sender, watcher);
    Notifications shared;
    boolean live;
    synchronized (RUNNING) {
      shared = RUNNING.computeIfAbsent(database, Notifications::start);
      shared.entries.add(entry);
      live = shared.live;
    }
    if (live) {
      watcher.changed();
    }
    return () -> {
      synchronized (RUNNING) {
        shared.entries.remove(entry);
      }
    };
  }

  static boolean holdsConnection(Database database) {
    synchronized (RUNNING) {
      Notifications shared = RUNNING.get(database);
      return shared != null && shared.live;
    }
  }

  private static Notifications start(Database database) {
    Notifications made = new Notifications(database);
    Thread thread = new Thread(null, made::run, "heed-postgres-listen", 0, false);
    thread.setDaemon(true);
    thread.start();
    return made;
  }

  private void run() {
    try {
      database.read("listen for changes", this::listen);
    } catch (RuntimeException | Error failure) {
      List<Entry> told;
      synchronized (RUNNING) {
        RUNNING.remove(database, this);
        told = List.copyOf(entries);
      }
      told.forEach(entry -> entry.watcher().failed(failure));
    }
  }

  private boolean listen(Connection connection) throws SQLException {
    PGConnection driver = connection.unwrap(PGConnection.class);
    try (Statement statement = connection.createStatement()) {
      statement.execute("LISTEN " + CHANNEL);
      try {
        goLive().forEach(entry -> entry.watcher().changed());
        relay(driver, statement);
      } finally {
        // This also shows a pool that the connection is broken, which the driver's wait does not.
        unlisten(driver, statement);
      }
    }
    return true;
  }

  private void relay(PGConnection driver, Statement statement) throws SQLException {
    long pulse = TimeUnit.MILLISECONDS.toNanos(database.timeoutMillis()) / 3;
    long checked = System.nanoTime();
    while (isWanted()) {
      tell(driver.getNotifications(WAIT_MILLIS));
      if (System.nanoTime() - checked > pulse) {
        // The wait sends nothing, and so would never notice a dead link.
        statement.execute("SELECT 1");
        checked = System.nanoTime();
      }
    }
  }

  private static void unlisten(PGConnection driver, Statement statement) {
    try {
      statement.execute("UNLISTEN " + CHANNEL);
      driver.getNotifications();
    } catch (SQLException broken) {
      Failures.LOG.log(System.Logger.Level.DEBUG, "Cannot stop listening", broken);
    }
  }

  private void tell(PGNotification[] heard) {
    List<Entry> all;
    synchronized (RUNNING) {
      all = List.copyOf(entries);
    }
    for (Entry entry : all) {
      if (Arrays.stream(heard).anyMatch(entry::wants)) {
        entry.watcher().changed();
      }
    }
  }

  private List<Entry> goLive() {
    synchronized (RUNNING) {
      live = true;
      return List.copyOf(entries);
    }
  }

  private boolean isWanted() {
    synchronized (RUNNING) {
      if (entries.isEmpty()) {
        RUNNING.remove(database, this);
      }
      return !entries.isEmpty();
    }
  }
}
