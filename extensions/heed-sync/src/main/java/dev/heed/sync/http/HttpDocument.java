package dev.heed.sync.http;

import dev.heed.sync.internal.http.Call;
import dev.heed.sync.internal.http.Endpoint;
import dev.heed.sync.internal.http.Json;
import dev.heed.sync.internal.http.Request;
import dev.heed.sync.internal.http.Response;
import dev.heed.sync.remote.Loaded;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.RemoteDocument;
import dev.heed.sync.remote.Versioned;
import dev.heed.sync.remote.Write;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/**
 * One value at a URL, loaded with GET and by default saved with PUT. Immutable: each method that
 * sets something returns a new document.
 *
 * <pre>{@code
 * HttpDocument.json(() -> Urls.fill(API + "/users/{}/settings", user.get()), Settings.class, api)
 *     .saveWith(WriteMethod.PATCH);
 * }</pre>
 *
 * <p>The URL may read observables, as {@link HttpOptions} describes. While it is null, nothing is
 * loaded or sent. An ETag goes back in {@code If-None-Match} and, if it is strong, {@code
 * If-Match}.
 *
 * @param <T> the type of the value
 */
public final class HttpDocument<T> implements RemoteDocument<T> {
  private final Endpoint endpoint;
  private final Format<T> format;
  private final String contentType;
  private final WriteMethod method;
  private final @Nullable Form form;

  private HttpDocument(
      Endpoint endpoint,
      Format<T> format,
      String contentType,
      WriteMethod method,
      @Nullable Form form) {
    this.endpoint = endpoint;
    this.format = format;
    this.contentType = contentType;
    this.method = method;
    this.form = form;
  }

  /**
   * A value as JSON.
   *
   * @throws IllegalArgumentException if the type could be written but not read back
   */
  public static <T> HttpDocument<T> json(
      Supplier<? extends @Nullable String> url, Class<T> type, HttpOptions options) {
    return ofJson(url, type, options);
  }

  /** A value of a generic type as JSON: {@code new TypeReference<List<Todo>>() {}}. */
  public static <T> HttpDocument<T> json(
      Supplier<? extends @Nullable String> url, TypeReference<T> type, HttpOptions options) {
    return ofJson(url, type.getType(), options);
  }

  /** Text, which is saved in UTF-8 as {@code mediaType}, such as "text/plain". */
  public static HttpDocument<String> text(
      Supplier<? extends @Nullable String> url, String mediaType, HttpOptions options) {
    return of(url, new Format.OfText(), checked(mediaType) + "; charset=utf-8", options);
  }

  /** Bytes, which are saved as {@code mediaType}, such as "image/png". */
  public static HttpDocument<byte[]> bytes(
      Supplier<? extends @Nullable String> url, String mediaType, HttpOptions options) {
    return of(url, new Format.OfBytes(), checked(mediaType), options);
  }

  /** Saves with {@code method}. */
  public HttpDocument<T> saveWith(WriteMethod method) {
    Objects.requireNonNull(method, "method");
    return new HttpDocument<>(endpoint, format, contentType, method, form);
  }

  /**
   * Saves to another URL than it loads from. Both get the credentials. Saves carry no {@code
   * If-Match}, since an ETag belongs to one URL.
   */
  public HttpDocument<T> saveTo(Supplier<? extends @Nullable String> url) {
    return new HttpDocument<>(endpoint.savingTo(url), format, contentType, method, form);
  }

  /**
   * Saves by POST, as the one file of a {@code multipart/form-data} form. For another method, call
   * {@link #saveWith} afterwards.
   */
  public HttpDocument<T> upload(String field, String fileName) {
    Form upload =
        new Form(
            Objects.requireNonNull(field, "field"), Objects.requireNonNull(fileName, "fileName"));
    return new HttpDocument<>(endpoint, format, contentType, WriteMethod.POST, upload);
  }

  @Override
  public CompletableFuture<Loaded<T>> load(Read query) {
    return Call.run(
        endpoint,
        query.target(),
        call ->
            call.send(new Request("GET", call.loadUrl(), accept()).ifNoneMatch(query.cursor()))
                .thenApply(response -> loaded(response, query)));
  }

  @Override
  public CompletableFuture<Versioned<T>> save(Write<T> write) {
    return Call.run(endpoint, write.target(), call -> save(call, write));
  }

  @Override
  public @Nullable String target() {
    return endpoint.target();
  }

  @Override
  public boolean canRead() {
    return endpoint.options.reads;
  }

  @Override
  public boolean canWrite() {
    return endpoint.options.writes;
  }

  @Override
  public boolean honoursIdempotencyKeys() {
    return endpoint.options.idempotencyKeys;
  }

  @Override
  public JsonMapper mapper() {
    return endpoint.options.mapper();
  }

  private Loaded<T> loaded(Response response, Read query) {
    if (response.status() == 304 && query.cursor() != null) {
      return Loaded.unchanged();
    } else if (response.isGone()) {
      return Loaded.absent();
    }
    response.requireSuccess(isHtml());
    T value = response.<@Nullable T>read(() -> format.read(response));
    return value == null ? Loaded.absent() : Loaded.of(value, response.etag());
  }

  private CompletableFuture<Versioned<T>> save(Call call, Write<T> write) {
    URI uri = call.saveUrl();
    Request request = new Request(method.name(), uri, accept());
    if (form == null) {
      request.body(contentType, format.write(write, method == WriteMethod.PATCH));
    } else {
      form.fill(request, contentType, format.write(write, false));
    }
    // A remote that cannot read could never get past a failed condition.
    boolean conditional = canRead() && uri.equals(call.loadUrl());
    if (conditional) {
      boolean creates = write.previous() == null && method == WriteMethod.PUT;
      request.ifMatch(write.version()).ifNoneMatch(creates ? "*" : null);
    }
    return call.send(request, write, "")
        .thenApply(
            response -> {
              response.requireSuccess(isHtml());
              T value =
                  response.<@Nullable T>read(() -> format.readAnswer(response, write.value()));
              return new Versioned<>(value, conditional ? response.etag() : null);
            });
  }

  private String accept() {
    return contentType.equals(Json.TYPE) ? Json.TYPE : "*/*";
  }

  private boolean isHtml() {
    return contentType.contains("html");
  }

  private static <T> HttpDocument<T> ofJson(
      Supplier<? extends @Nullable String> url, Type type, HttpOptions options) {
    return of(url, new Format.OfJson<>(new Json<T>(type, options.values)), Json.TYPE, options);
  }

  private static <T> HttpDocument<T> of(
      Supplier<? extends @Nullable String> url,
      Format<T> format,
      String contentType,
      HttpOptions options) {
    return new HttpDocument<>(
        new Endpoint(url, options.values), format, contentType, WriteMethod.PUT, null);
  }

  private static String checked(String mediaType) {
    if (!mediaType.matches("[-+.\\w]+/[-+.\\w]+")) {
      throw new IllegalArgumentException(
          "Cannot save as \"%s\". Pass a media type without parameters, such as text/plain."
              .formatted(mediaType));
    }
    return mediaType.toLowerCase(Locale.ROOT);
  }
}
