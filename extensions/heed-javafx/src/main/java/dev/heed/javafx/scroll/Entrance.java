package dev.heed.javafx.scroll;

/** How a new message appears in a {@link MessageList}. */
public enum Entrance {
  /** At once. */
  NONE,
  /** It fades in. */
  FADE,
  /** It fades in while it rises a little into its place, which moves no other message. */
  SLIDE
}
