package dev.heed.postgres;

import dev.heed.sync.remote.RemoteException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Borrows connections, and hands each back as it was. Every failure leaves as a {@link
 * RemoteException} that starts with {@code what} and tells whether anything may have been
 * committed.
 */
record Database(DataSource source, int timeoutMillis) {
  /** Something to do on a connection. */
  interface Work<V extends @Nullable Object> {
    V run(Connection connection) throws SQLException;
  }

  /** Runs statements that each commit by themselves, and that it does no harm to repeat. */
  <V extends @Nullable Object> V read(String what, Work<V> work) {
    try (Loan loan = new Loan(borrow(what))) {
      return work.run(loan.prepare(timeoutMillis));
    } catch (SQLException e) {
      throw Failures.of(what, e, false);
    }
  }

  /** Runs one statement that commits by itself. */
  <V extends @Nullable Object> V write(String what, Work<V> work) {
    return read(what, connection -> committing(what, connection, work));
  }

  <V extends @Nullable Object> V transaction(String what, Work<V> work) {
    return read(
        what,
        connection -> {
          connection.setAutoCommit(false);
          try (Statement statement = connection.createStatement()) {
            // The server must free the locks of a client that has vanished without a word.
            statement.execute(
                "SET TRANSACTION ISOLATION LEVEL READ COMMITTED;"
                    + ("SET LOCAL idle_in_transaction_session_timeout = " + timeoutMillis)
                    + ("; SET LOCAL lock_timeout = " + (timeoutMillis / 2 + 1)));
          }
          V result = work.run(connection);
          return committing(
              what,
              connection,
              same -> {
                same.commit();
                return result;
              });
        });
  }

  /**
   * Housekeeping. If it fails, as it does for a role that only reads, another client will do it.
   */
  void tidy(Work<Integer> work) {
    try {
      transaction("delete old entries", work);
    } catch (RemoteException failure) {
      Failures.LOG.log(System.Logger.Level.DEBUG, "Left old entries in place", failure);
    }
  }

  private Connection borrow(String what) throws SQLException {
    try {
      return source.getConnection();
    } catch (SQLException e) {
      // A pool gives a code only if it failed to connect, and then it is not merely full.
      if (e.getSQLState() == null && Notifications.holdsConnection(this)) {
        throw RemoteException.retry(
            "Cannot %s: %s. One connection listens for changes, so the pool needs at least two."
                .formatted(what, e.getMessage()),
            e);
      }
      throw e;
    }
  }

  private static <V extends @Nullable Object> V committing(
      String what, Connection connection, Work<V> work) {
    try {
      return work.run(connection);
    } catch (SQLException e) {
      throw Failures.of(what, e, true);
    }
  }

  /** Closing never throws, since what was committed stands whatever becomes of the connection. */
  private static final class Loan implements AutoCloseable {
    private final Connection connection;
    private boolean autoCommit;
    private int networkTimeout;

    Loan(Connection connection) {
      this.connection = connection;
    }

    Connection prepare(int timeoutMillis) throws SQLException {
      autoCommit = connection.getAutoCommit();
      networkTimeout = connection.getNetworkTimeout();
      connection.setNetworkTimeout(Runnable::run, timeoutMillis);
      connection.setAutoCommit(true);
      return connection;
    }

    @Override
    public void close() {
      try (connection) {
        try {
          if (!connection.getAutoCommit()) {
            connection.rollback();
          }
          connection.setAutoCommit(autoCommit);
          connection.setNetworkTimeout(Runnable::run, networkTimeout);
        } catch (SQLException broken) {
          connection.abort(Runnable::run);
        }
      } catch (SQLException e) {
        Failures.LOG.log(System.Logger.Level.DEBUG, "Cannot close a connection", e);
      }
    }
  }
}
