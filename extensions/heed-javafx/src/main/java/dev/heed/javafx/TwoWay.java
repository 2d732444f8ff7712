package dev.heed.javafx;

import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * A binding in both directions. Each change that a user makes is written at once. What the binding
 * itself puts in the control is never written back.
 *
 * <p>If the model or a converter refuses a value, {@link #error()} says why. A text input then
 * keeps its text, and gets the pseudo-class {@code :invalid}, a red border and, if it has no
 * tooltip, the message as one; Escape restores the stored value. Any other control goes back to
 * that at once.
 *
 * <p>If the model normalises a value, the control shows what was stored. A text input that has the
 * focus waits with that until it loses the focus or Enter is pressed, so that typing is not
 * disturbed. When its text is changed from elsewhere, the caret stays with the text around it.
 */
public sealed interface TwoWay extends Subscription permits Link {
  /**
   * Why the last value was refused. It is absent once a value is accepted, or the model changes.
   */
  ReadonlyObservable<@Nullable RuntimeException> error();

  /**
   * The {@link #error()} in words for the user, and empty while there is none. That is the
   * exception's own message, but for a missing value and a text that is no number or date, which
   * get a sentence in English.
   *
   * <pre>{@code
   * Bind.to(hint.textProperty(), age.message());
   * }</pre>
   */
  ReadonlyObservable<String> message();
}
