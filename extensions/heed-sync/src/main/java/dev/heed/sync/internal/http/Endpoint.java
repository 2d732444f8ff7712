package dev.heed.sync.internal.http;

import dev.heed.Heed;
import dev.heed.sync.remote.RemoteException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a remote's requests go and as whom, both of which can change at any time. */
public final class Endpoint {
  private static final Set<String> SIGN_IN = Set.of("authorization", "cookie");

  public final CallOptions options;
  private final Supplier<? extends @Nullable String> loadUrl;
  private final @Nullable Supplier<? extends @Nullable String> saveUrl;

  /** All that the suppliers gave at one instant. */
  public record Access(
      String target,
      String loadUrl,
      String saveUrl,
      Map<String, String> headers,
      Map<String, String> parameters) {}

  public Endpoint(Supplier<? extends @Nullable String> url, CallOptions options) {
    this(Objects.requireNonNull(url, "url"), null, options);
  }

  private Endpoint(
      Supplier<? extends @Nullable String> loadUrl,
      @Nullable Supplier<? extends @Nullable String> saveUrl,
      CallOptions options) {
    boolean signsIn =
        !options.parameters.isEmpty() || SIGN_IN.stream().anyMatch(options.headers::containsKey);
    if (signsIn && options.account == null) {
      throw new IllegalArgumentException(
          "Cannot send credentials without an account: one user's pending edits could be sent as"
              + " the next user's. Add HttpOptions.account(...), which may be a constant.");
    }
    this.loadUrl = loadUrl;
    this.saveUrl = saveUrl;
    this.options = options;
  }

  public Endpoint savingTo(Supplier<? extends @Nullable String> url) {
    return new Endpoint(loadUrl, Objects.requireNonNull(url, "url"), options);
  }

  public @Nullable String target() {
    Access access = read();
    return access == null ? null : access.target();
  }

  /** Throws unless the suppliers still lead to {@code target}. */
  public Access access(String target) {
    Access access = Heed.<@Nullable Access>computed(this::read).peek();
    if (access == null || !access.target().equals(target)) {
      throw RemoteException.retry("Nothing was sent: the URL or the account has changed.", null);
    }
    return access;
  }

  /** Whether the suppliers still give just that. */
  public boolean isCurrent(Access access) {
    try {
      return access.equals(access(access.target()));
    } catch (RemoteException reportedByTheNextAttempt) {
      return false;
    }
  }

  /** Tracked, unlike {@link #access}; null while there is no target. */
  public @Nullable Access read() {
    try {
      return ask();
    } catch (RuntimeException e) {
      throw RemoteException.retry(
          "Nothing was sent: the supplier of a URL, an account or a header threw "
              + Secrets.withoutMessage(e),
          null);
    }
  }

  private @Nullable Access ask() {
    Object account = options.account == null ? "" : options.account.get();
    if (account == null) {
      return null;
    }
    String load = loadUrl.get();
    String save = saveUrl == null ? load : saveUrl.get();
    Map<String, String> headers = present(options.headers);
    Map<String, String> parameters = present(options.parameters);
    // An anonymous request can be answered with an empty list, which would empty the state.
    boolean signedOut =
        parameters.size() < options.parameters.size()
            || SIGN_IN.stream()
                .anyMatch(name -> options.headers.containsKey(name) && !headers.containsKey(name));
    if (load == null || save == null || signedOut) {
      return null;
    }
    List<String> parts = new ArrayList<>(List.of(load, account.toString()));
    if (!save.equals(load)) {
      parts.add(save);
    }
    StringBuilder target = new StringBuilder();
    parts.forEach(part -> target.append(part.length()).append(':').append(part));
    return new Access(target.toString(), load, save, headers, parameters);
  }

  private static Map<String, String> present(
      Map<String, Supplier<? extends @Nullable String>> suppliers) {
    Map<String, String> values = new LinkedHashMap<>();
    suppliers.forEach(
        (name, supplier) -> {
          String value = supplier.get();
          if (value != null) {
            values.put(name, value);
          }
        });
    return values;
  }
}
