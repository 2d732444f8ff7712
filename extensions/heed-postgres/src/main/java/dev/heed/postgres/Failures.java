package dev.heed.postgres;

import dev.heed.sync.remote.RemoteException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;

/** What the server's error codes mean for a call. */
final class Failures {
  static final System.Logger LOG = System.getLogger("dev.heed.postgres");

  private static final int MOST_ATTEMPTS = 3;
  private static final String FOREIGN_KEY = "23503";

  /** A foreign key may hold once another sync has sent its row. */
  private static final int MOST_ATTEMPTS_AT_FOREIGN_KEY = 5;

  /** The connection, the server's operator or resources, or a transaction that idled too long. */
  private static final Set<String> BROKEN = Set.of("08", "53", "57", "58", "XX", "25P03", "40003");

  /** A deadlock, a lock, a login, or a server that is a standby for now. */
  private static final Set<String> PASSING = Set.of("40", "55P03", "28", "25006");

  /** Bad data, a constraint, a check option, a limit, a trigger's own error, or a permission. */
  private static final Set<String> FINAL = Set.of("22", "23", "44", "54", "P0", "42501");

  private Failures() {}

  /** {@code committing} says whether the statement that failed could have made a commit. */
  static RemoteException of(String what, SQLException failure, boolean committing) {
    // A pool that times out gives no code.
    String code = Objects.requireNonNullElse(failure.getSQLState(), "08");
    String message = "Cannot " + what + ": " + describe(failure);
    if (isIn(BROKEN, code)) {
      return committing
          ? RemoteException.unknown(message, failure)
          : RemoteException.retry(message, failure);
    } else if (isIn(PASSING, code)) {
      return RemoteException.retry(message, failure);
    } else if (code.equals(FOREIGN_KEY)) {
      return RemoteException.retry(message, failure).atMost(MOST_ATTEMPTS_AT_FOREIGN_KEY);
    } else if (isIn(FINAL, code)) {
      return RemoteException.refused(message, failure);
    }
    // An error of the driver's own may have come after the commit.
    return committing && !isOutdated(failure)
        ? RemoteException.unknown(message, failure).atMost(MOST_ATTEMPTS)
        : RemoteException.retry(message, failure).atMost(MOST_ATTEMPTS);
  }

  /**
   * The database does not fit the program. That is not the fault of an edit, which is therefore
   * held and not rolled back.
   */
  static RemoteException misfit(String message, @Nullable Throwable cause) {
    return RemoteException.retry(message, cause).atMost(1);
  }

  /** Whether waiting is all that it takes. */
  static boolean passes(RemoteException failure) {
    return failure.kind() != RemoteException.Kind.REFUSED
        && failure.mostAttempts() == Integer.MAX_VALUE;
  }

  static boolean isDenied(SQLException failure) {
    return "42501".equals(failure.getSQLState());
  }

  /** Whether the statement names something that is no longer there, or no longer of its type. */
  static boolean isOutdated(SQLException failure) {
    return isIn(Set.of("42", "3F", "22"), String.valueOf(failure.getSQLState()));
  }

  /** Leaves a constraint's detail to the cause: it quotes whole rows, and messages get logged. */
  private static String describe(SQLException failure) {
    ServerErrorMessage said =
        failure instanceof PSQLException own ? own.getServerErrorMessage() : null;
    if (said == null || said.getMessage() == null) {
      return String.valueOf(failure.getMessage());
    }
    boolean isConstraint = String.valueOf(failure.getSQLState()).startsWith("23");
    String detail = isConstraint ? null : said.getDetail();
    String hint = said.getHint();
    if (isDenied(failure) && said.getMessage().matches(".*heed_(tables|changes|writes).*")) {
      hint = "Grant this role the use of heed_tables, heed_changes and heed_writes.";
    } else if (isDenied(failure) && said.getMessage().matches(".*heed_(documents|commits).*")) {
      hint = "Grant this role the use of heed_documents and heed_commits.";
    }
    return said.getMessage()
        + (detail == null && hint == null ? "" : ".")
        + (detail == null ? "" : " " + detail)
        + (hint == null ? "" : " " + hint);
  }

  private static boolean isIn(Set<String> prefixes, String code) {
    return prefixes.stream().anyMatch(code::startsWith);
  }
}
