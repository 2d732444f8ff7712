package dev.heed.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

/** Checks what keeps a tree's operations logarithmic. */
final class Shapes {
  private Shapes() {}

  static void assertBalanced(Node root) {
    assertThat(root.slots.length).isBetween(root.height == 0 ? 0 : 2, Node.MAX_WIDTH);
    for (int slot = 0; root.height > 0 && slot < root.slots.length; slot++) {
      Node child = root.child(slot);
      assertThat(child).isExactlyInstanceOf(Node.class);
      assertThat(child.height + 1).isEqualTo(root.height);
      assertThat(child.slots.length).isGreaterThanOrEqualTo(Node.MIN_WIDTH);
      assertBalanced(child);
    }
  }
}
