package dev.heed.postgres.kit;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import org.postgresql.ds.PGSimpleDataSource;

/** The one server of a test run. It listens on loopback, and stops with the JVM. */
public final class Postgres {
  private static Path directory;
  private static EmbeddedPostgres server;
  private static int port;

  private Postgres() {}

  public static synchronized int port() {
    if (directory == null) {
      try {
        directory = Files.createTempDirectory("heed-postgres");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      start();
      Runtime.getRuntime().addShutdownHook(new Thread(Postgres::remove));
    }
    return port;
  }

  /** Connects anew each time. {@code name} shows in pg_stat_activity. */
  public static PGSimpleDataSource source(int port, String name) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setServerNames(new String[] {"127.0.0.1"});
    source.setPortNumbers(new int[] {port});
    source.setDatabaseName("postgres");
    source.setUser("postgres");
    source.setSslMode("disable");
    source.setApplicationName(name);
    return source;
  }

  /** Stops the server, runs {@code meanwhile}, and starts it on the same port and data. */
  public static synchronized void restart(Runnable meanwhile) throws IOException {
    server.close();
    try {
      meanwhile.run();
    } finally {
      start();
    }
  }

  private static void start() {
    try {
      server =
          EmbeddedPostgres.builder()
              .setDataDirectory(directory)
              .setCleanDataDirectory(false)
              .setRegisterShutdownHook(false)
              .setPort(port)
              .setLocaleConfig("locale", "C")
              .setServerConfig("listen_addresses", "127.0.0.1")
              .setServerConfig("synchronous_commit", "on")
              .setPGStartupWait(Duration.ofMinutes(1))
              .start();
      port = server.getPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void remove() {
    try {
      server.close();
      try (var files = Files.walk(directory)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
