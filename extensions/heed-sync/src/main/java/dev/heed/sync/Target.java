package dev.heed.sync;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the book with the target that the {@link Gate} names. Guarded by Heed's write lock. */
final class Target<K, T> {
  private final Gate gate;
  private final Mirror<K, T> mirror;
  private final Runnable leave;
  private @Nullable String name;

  /** {@code leave} drops all that is under way for the last target. */
  Target(Gate gate, Mirror<K, T> mirror, Runnable leave) {
    this.gate = gate;
    this.mirror = mirror;
    this.leave = leave;
  }

  /** For whom calls may be made; null if for nobody. */
  @Nullable String name() {
    return name;
  }

  boolean hasChanged() {
    return !Objects.equals(gate.target.peek(), name);
  }

  /** Whether the target has just changed, and not to the one that the state belongs to. */
  boolean isLeavingItsOwner() {
    String next = gate.target.peek();
    return hasChanged() && owner() != null && (next == null || !Gate.hash(next).equals(owner()));
  }

  void follow() {
    String next = gate.target.peek();
    name = null;
    if (next == null) {
      return;
    }
    String hash = Gate.hash(next);
    String former = gate.former.peek();
    if (former != null && !former.equals(next)) {
      mirror.ledger.rename(Gate.hash(former), hash);
    }
    if (!hash.equals(owner()) || mirror.ledger.hasParked(hash)) {
      leave.run();
      Runnable move = () -> mirror.replica.moveTo(hash);
      if (owner() == null) {
        mirror.change(move);
      } else {
        mirror.startOver(move);
      }
    }
    name = next;
  }

  private @Nullable String owner() {
    return mirror.ledger.head().target();
  }
}
