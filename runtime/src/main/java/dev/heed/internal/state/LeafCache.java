package dev.heed.internal.state;

import dev.heed.internal.graph.Cell;
import dev.heed.internal.shape.LeafShape;
import dev.heed.internal.shape.Shape;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * Reads of a leaf that cost the same at any depth: the last value is kept, with the stamp of the
 * snapshot that it came from.
 *
 * <p>Any reader may refill the cache, so it is a sequence lock that nobody waits for: a reader that
 * finds it busy or outdated walks the path. Only leaves are cached, because a model or a container
 * would keep a large part of an old snapshot alive.
 */
public final class LeafCache {
  private static final AtomicLongFieldUpdater<LeafCache> STAMP =
      AtomicLongFieldUpdater.newUpdater(LeafCache.class, "stamp");

  private static final long EMPTY = 0;
  private static final long BUSY = Long.MAX_VALUE;

  private final Path path;
  private final Cell cell;

  private volatile long stamp = EMPTY;

  /** The value, or null if only {@link #bits} was asked for. */
  private @Nullable Object value;

  /** A number's value as a long, or a double's raw bits. */
  private long bits;

  private LeafCache(Path path, Cell cell) {
    this.path = path;
    this.cell = cell;
  }

  /** A cache for {@code path}, or null if that is not a stored leaf. */
  public static @Nullable LeafCache of(Path path) {
    return path.base instanceof Root root && path.shape instanceof LeafShape
        ? new LeafCache(path, root.cell)
        : null;
  }

  /** The committed value. Not tracked. */
  public @Nullable Object value() {
    long now = cell.stamp();
    if (stamp == now) {
      Object cached = value;
      VarHandle.acquireFence();
      if (stamp == now && cached != null) {
        return cached;
      }
    }
    Object fresh = path.current();
    if (fresh != null) {
      remember(now, fresh, bitsOf(fresh, path.shape));
    }
    return fresh;
  }

  /** The committed value of a number, which must be there, as {@link #bits}. Not tracked. */
  public long bits() {
    long now = cell.stamp();
    if (stamp == now) {
      long cached = bits;
      VarHandle.acquireFence();
      if (stamp == now) {
        return cached;
      }
    }
    long fresh = readBits(path);
    remember(now, null, fresh);
    return fresh;
  }

  /** The same without a cache, and tracked. */
  public static long readBits(Path path) {
    if (path.shape.nulls() == Shape.Nulls.PRIMITIVE
        && path instanceof Member member
        && path.parent != null
        && Tap.isPlain(path)) {
      Object model = required(path, path.parent.peek());
      return path.shape.face() == Shape.Face.DOUBLE
          ? Double.doubleToRawLongBits(member.owner.model().getDouble(model, member.index))
          : member.owner.model().getLong(model, member.index);
    }
    return bitsOf(required(path, Tap.read(path, path, false)), path.shape);
  }

  /** {@code value}, which was read at or above {@code path} and must be there. */
  public static Object required(Path path, @Nullable Object value) {
    if (value == null) {
      throw new IllegalStateException(
          "Cannot read " + path + " as a primitive: it has no value. Use orElse() or isPresent().");
    }
    return value;
  }

  private static long bitsOf(Object value, Shape shape) {
    if (shape.face() == Shape.Face.DOUBLE) {
      return Double.doubleToRawLongBits((Double) value);
    }
    return value instanceof Integer || value instanceof Long ? ((Number) value).longValue() : 0;
  }

  /** Stamps only grow, or a slow reader could bring an old one back under another's eyes. */
  private void remember(long readAt, @Nullable Object fresh, long freshBits) {
    long seen = stamp;
    if (seen <= readAt && cell.stamp() == readAt && STAMP.compareAndSet(this, seen, BUSY)) {
      value = fresh;
      bits = freshBits;
      STAMP.lazySet(this, readAt);
    }
  }
}
