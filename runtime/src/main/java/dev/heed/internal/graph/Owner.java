package dev.heed.internal.graph;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Closes what was made inside a scope, or in one run of an effect. Guarded by its own monitor. */
public final class Owner implements AutoCloseable {
  private @Nullable Set<AutoCloseable> members;
  private boolean closed;

  /** The owner of what this thread makes now. A computed hides the owner of whoever reads it. */
  public static @Nullable Owner current() {
    Strand strand = Strand.current();
    return strand.ownerNesting == nesting() ? strand.owner : null;
  }

  /** Runs {@code work} so that what it makes belongs to {@code owner}, or to nobody. */
  public static <R extends @Nullable Object> R within(@Nullable Owner owner, Supplier<R> work) {
    Strand strand = Strand.current();
    Owner outer = strand.owner;
    int outerNesting = strand.ownerNesting;
    strand.owner = owner;
    strand.ownerNesting = nesting();
    try {
      return work.get();
    } finally {
      strand.owner = outer;
      strand.ownerNesting = outerNesting;
    }
  }

  /** Takes a member, or closes it at once if this owner is closed. */
  public void add(AutoCloseable member) {
    synchronized (this) {
      if (!closed) {
        if (members == null) {
          members = new LinkedHashSet<>();
        }
        members.add(member);
        return;
      }
    }
    closeAll(List.of(member));
  }

  /** Drops a member that was closed by other means. */
  public synchronized void forget(AutoCloseable member) {
    if (members != null) {
      members.remove(member);
    }
  }

  /** Whether {@link #close} was called. */
  public synchronized boolean isClosed() {
    return closed;
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    closeMembers();
  }

  void closeMembers() {
    Set<AutoCloseable> leaving;
    synchronized (this) {
      leaving = members;
      members = null;
    }
    if (leaving != null) {
      closeAll(new ArrayList<>(leaving));
    }
  }

  /** Newest first, untracked and unowned, and all of them whatever one throws. */
  private static void closeAll(List<AutoCloseable> members) {
    for (int i = members.size() - 1; i >= 0; i--) {
      AutoCloseable member = members.get(i);
      within(null, () -> Tracking.untracked(() -> closeReporting(member)));
    }
  }

  private static @Nullable Void closeReporting(AutoCloseable member) {
    try {
      member.close();
    } catch (Throwable error) {
      Errors.report(error);
    }
    return null;
  }

  private static int nesting() {
    Transaction transaction = Transaction.mine();
    return transaction == null ? 0 : transaction.nesting;
  }
}
