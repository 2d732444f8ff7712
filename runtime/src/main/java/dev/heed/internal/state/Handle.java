package dev.heed.internal.state;

/** The top of every wrapper's class hierarchy. It has no member that a user could see. */
public abstract class Handle {
  final Path path;

  /** Stands for {@code path}. */
  protected Handle(Path path) {
    this.path = path;
  }
}
