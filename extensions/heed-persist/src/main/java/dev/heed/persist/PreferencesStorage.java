package dev.heed.persist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.persist.spi.Store;
import dev.heed.persist.spi.Stored;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each name in a child of a {@link Preferences} node. For small values.
 *
 * <p>It is as durable as the platform's preferences, and cannot keep a second process out. A name
 * has up to 50 characters and no slash.
 */
public final class PreferencesStorage implements Storage {
  private static final int MAX_NAME = 50;
  private static final String CURRENT = "current";
  private static final Pattern POINTER = Pattern.compile("([ab]) (\\d{1,6}) (.*)");
  private static final Map<Preferences, Store> OPEN = new ConcurrentHashMap<>();

  private final Preferences parent;

  private PreferencesStorage(Preferences parent) {
    this.parent = parent;
  }

  /** Storage under {@code node}, such as {@code Preferences.userNodeForPackage(App.class)}. */
  public static PreferencesStorage open(Preferences node) {
    return new PreferencesStorage(Objects.requireNonNull(node, "node"));
  }

  @Override
  public Store open(String name) {
    // The JDK keeps a node as a directory, so dots alone would lead out of the parent.
    if (name.length() > MAX_NAME || !name.matches("(?!\\.+$)[^/\\p{Cntrl}]+")) {
      throw new IllegalArgumentException(
          "Cannot use \"%s\" as a name. Use 1 to %d characters and no slash."
              .formatted(name, MAX_NAME));
    }
    Preferences node = parent.node(name);
    Store store = new Node(node);
    if (OPEN.putIfAbsent(node, store) != null) {
      throw new PersistenceException(
          "Cannot open " + store.place() + ": it is in use. Close it there first.");
    }
    return store;
  }

  /**
   * A preference is short, so a value is cut into pieces. They go to whichever of the sides "a" and
   * "b" is not in use, and then one preference switches to that side and holds the metadata.
   */
  private final class Node implements Store {
    private final Preferences node;

    Node(Preferences node) {
      this.node = node;
    }

    @Override
    public String place() {
      return "the preferences node " + node.absolutePath();
    }

    @Override
    public @Nullable Stored read(int maxBytes) {
      // Unlike get(), this tells when the backing store is out of reach.
      attempt("load", node::sync);
      String current = node.get(CURRENT, null);
      if (current == null) {
        return null;
      }
      try {
        Matcher pointer = POINTER.matcher(current);
        if (!pointer.matches()) {
          throw new IllegalArgumentException("\"current\" is malformed");
        }
        int version = Metadata.version(pointer.group(3).getBytes(UTF_8), place());
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < Integer.parseInt(pointer.group(2)); i++) {
          String piece = node.get(pointer.group(1) + i, null);
          if (piece == null) {
            throw new IllegalArgumentException("piece " + i + " is missing");
          }
          Metadata.requireWithinLimit(text.append(piece).length() * 3L / 4, maxBytes, place());
        }
        return new Stored(version, Base64.getDecoder().decode(text.toString()));
      } catch (IllegalArgumentException e) {
        throw new UnreadableDataException(
            "Cannot load " + place() + ": " + e.getMessage() + ".", e);
      }
    }

    @Override
    public void write(int version, byte[] value) {
      attempt("save", () -> switchSides(version, value));
    }

    @Override
    public boolean wasDeleted() {
      return node.get(CURRENT, null) == null;
    }

    private void switchSides(int version, byte[] value) throws BackingStoreException {
      node.flush(); // After a failure, the side in use may be so only in memory.
      String side = node.get(CURRENT, "").startsWith("a") ? "b" : "a";
      String text = Base64.getEncoder().withoutPadding().encodeToString(value);
      List<String> keys = new ArrayList<>();
      for (int start = 0; start < text.length(); start += Preferences.MAX_VALUE_LENGTH) {
        int end = Math.min(text.length(), start + Preferences.MAX_VALUE_LENGTH);
        String key = side + keys.size();
        node.put(key, text.substring(start, end));
        keys.add(key);
      }
      node.flush();
      String metadata = new String(Metadata.of(version), UTF_8).strip();
      node.put(CURRENT, side + " " + keys.size() + " " + metadata);
      node.flush();
      removePiecesBut(keys);
    }

    @Override
    public String backUp(String reason) {
      try {
        for (int number = 1; ; number++) {
          String name = node.name() + "." + reason + "-" + number + ".bak";
          if (!parent.nodeExists(name)) {
            Preferences copy = parent.node(name);
            for (String key : node.keys()) {
              copy.put(key, node.get(key, ""));
            }
            copy.flush();
            return name;
          }
        }
      } catch (BackingStoreException e) {
        throw failure("back up", e);
      }
    }

    @Override
    public void clear() {
      attempt(
          "clear",
          () -> {
            node.remove(CURRENT);
            node.flush();
            removePiecesBut(List.of());
          });
    }

    @Override
    public void close() {
      OPEN.remove(node, this);
    }

    private void removePiecesBut(List<String> kept) throws BackingStoreException {
      for (String key : node.keys()) {
        if (key.matches("[ab]\\d+") && !kept.contains(key)) {
          node.remove(key);
        }
      }
      node.flush();
    }

    private void attempt(String action, Work work) {
      try {
        work.run();
      } catch (BackingStoreException e) {
        throw failure(action, e);
      }
    }

    private PersistenceException failure(String action, BackingStoreException cause) {
      return new PersistenceException("Cannot " + action + " " + place() + ": " + cause, cause);
    }
  }

  private interface Work {
    void run() throws BackingStoreException;
  }
}
