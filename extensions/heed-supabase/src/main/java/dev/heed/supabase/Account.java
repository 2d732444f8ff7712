package dev.heed.supabase;

import dev.heed.sync.internal.http.CallOptions;
import dev.heed.sync.internal.http.Json;
import dev.heed.sync.internal.http.Unreadable;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * Whose rows these are. Policies go by the token's subject, whatever the program calls its user, so
 * that counts too: a token that is set before the account must not carry the last user's edits.
 */
final class Account {
  private Account() {}

  /** The same options, in which another subject is another account. */
  static CallOptions withSubject(CallOptions options) {
    var account = options.account;
    var header = options.headers.get("authorization");
    if (account == null || header == null) {
      return options;
    }
    CallOptions next = options.clone();
    next.account = () -> join(account.get(), header.get());
    return next;
  }

  private static @Nullable String join(@Nullable Object account, @Nullable String header) {
    if (account == null || header == null) {
      return null;
    }
    String subject = subject(header);
    return subject.length() + ":" + subject + account;
  }

  /** Empty if there is none, as in an anon key. The server checks the signature. */
  private static String subject(String header) {
    String[] parts = header.split("\\.", -1);
    try {
      return parts.length == 3
          ? Json.parse(Base64.getUrlDecoder().decode(parts[1])).path("sub").asString("")
          : "";
    } catch (IllegalArgumentException | Unreadable notAJwt) {
      return "";
    }
  }
}
