package dev.heed.supabase;

import dev.heed.sync.internal.http.Json;
import dev.heed.sync.internal.http.Response;
import dev.heed.sync.internal.http.Unreadable;
import dev.heed.sync.remote.RemoteException;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** An answer of PostgREST, whose error codes say more than its statuses. */
final class Answer {
  private final Response response;
  private final JsonNode error;

  Answer(Response response) {
    this.response = response;
    error = response.status() >= 400 ? errorIn(response) : MissingNode.getInstance();
  }

  /** Whether the key, or another unique column, is taken. */
  boolean isDuplicate() {
    return code().equals("23505");
  }

  /** Whether a write that was to hit one row hit none or several, and so was rolled back. */
  boolean missed() {
    return code().equals("PGRST116");
  }

  /** Whether a grant or a policy forbids it. The status is 401 for a caller without a token. */
  boolean isForbidden() {
    return code().equals("42501");
  }

  void requireSuccess() {
    if (response.status() >= 400) {
      throw failure();
    }
    response.requireSuccess(false);
  }

  <T> T read(Function<JsonNode, T> reader) {
    requireSuccess();
    return response.read(() -> reader.apply(Json.parse(response.body())));
  }

  RemoteException refusal() {
    return RemoteException.refused(message(), null);
  }

  private RemoteException failure() {
    RemoteException usual = response.failure();
    String code = code();
    RemoteException failure;
    if (code.equals("PGRST003") || (code.startsWith("40") && !code.equals("40003"))) {
      // No connection was free, or the transaction was rolled back.
      failure = RemoteException.retry(message(), null);
    } else if (response.status() == 503) {
      // The connection to the database may have broken during the commit.
      failure = RemoteException.unknown(message(), null);
    } else if (usual.kind() == RemoteException.Kind.GONE || code.matches("PGRST(106|204)|42703")) {
      // This is never about a row. A migration can mend it, so the edit is kept.
      String remedy =
          serverMessage().matches(".*heed_(watermark|xid).*")
              ? " Run the table's watermarkSql() on the database."
              : " Check the URL and the names, and that the schema is migrated and reloaded.";
      failure = RemoteException.retry(message() + remedy, null).atMost(Response.FEW_ATTEMPTS);
    } else if (code.equals("23503")) {
      // The row that it refers to may be on its way, in another sync.
      failure = RemoteException.retry(message(), null).atMost(Response.FEW_ATTEMPTS);
    } else {
      failure =
          switch (usual.kind()) {
            case RETRY -> RemoteException.retry(message(), null).atMost(usual.mostAttempts());
            case UNKNOWN -> RemoteException.unknown(message(), null).atMost(usual.mostAttempts());
            // PostgREST has no versions, so its conflicts are constraints.
            case CONFLICT, GONE, REFUSED -> refusal();
          };
    }
    return failure.notBefore(usual.leastDelay());
  }

  /** Leaves out the error's details, which can spell out the row. */
  private String message() {
    if (code().isEmpty()) {
      return String.valueOf(response.failure().getMessage());
    }
    String start = response.answered() + " (" + code() + ")";
    if (response.status() == 401 && !isForbidden()) {
      return start
          + (serverMessage().equals("JWT expired")
              ? ". The token has expired. Refresh it in onUnauthorized."
              : ". The token was turned down. Pass this server's JWT, without \"Bearer\".");
    }
    String said = response.quote(serverMessage());
    return start + ": " + said + (said.endsWith(".") ? "" : ".") + remedy();
  }

  private String remedy() {
    return switch (code()) {
      case "23502", "428C9" -> " If the server fills that column in, name it in serverColumns.";
      case "42804" ->
          serverMessage().contains("IS TRUE") ? " Give softDelete a boolean column." : "";
      default -> "";
    };
  }

  private String serverMessage() {
    return error.path("message").asString("");
  }

  private String code() {
    String code = error.path("code").asString("");
    return code.matches("PGRST[0-9A-Z]{3}|[0-9A-Z]{5}") ? code : "";
  }

  private static JsonNode errorIn(Response response) {
    try {
      return Json.parse(response.body());
    } catch (Unreadable fromAGateway) {
      return MissingNode.getInstance();
    }
  }
}
