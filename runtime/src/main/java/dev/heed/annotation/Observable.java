package dev.heed.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a typed observable wrapper for a model.
 *
 * <pre>{@code
 * @Observable record Settings(Theme theme, int fontSize) {}
 *
 * ObservableSettings settings = ObservableSettings.of(new Settings(Theme.DARK, 14));
 * settings.fontSize().increment();
 * }</pre>
 *
 * <p>The wrapper of {@code Foo} is {@code ObservableFoo}, in the same package and as visible as
 * {@code Foo}. That of a nested {@code Cart.Item} is {@code ObservableCart_Item}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Observable {
  /** The simple name of the wrapper, where the default one does not suit. */
  String name() default "";
}
