package dev.heed.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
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
 * <p>A model is a record, a sealed interface, an immutable class or a JavaBean.
 *
 * <p>The wrapper of {@code Foo} is {@code ObservableFoo}, in the same package and as visible as
 * {@code Foo}. That of a nested {@code Cart.Item} is {@code ObservableCart_Item}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Observable {
  /** The simple name of the wrapper, where the default one does not suit. */
  String name() default "";

  /**
   * Interfaces that the wrapper implements, for the sake of their default methods.
   *
   * <pre>{@code
   * interface CartActions {
   *   ObservableCart self();
   *
   *   default void addItem(Item item) {
   *     self().items().add(item);
   *   }
   * }
   * }</pre>
   *
   * <p>An abstract method must be one that the wrapper has anyway, or else take no argument and
   * return the wrapper's type, in which case it returns the wrapper itself.
   */
  Class<?>[] mixins() default {};

  /**
   * Generates wrappers for models that cannot be annotated, in the package of the annotated type or
   * in the annotated package.
   *
   * <p>Paths continue into an included model from the others that the same element includes, and
   * from that element itself if it is a model. On {@code package-info.java}, they do so from every
   * model of the package.
   */
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.PACKAGE, ElementType.TYPE})
  @Repeatable(Includes.class)
  @interface Include {
    /** The models. The variants of a sealed one come with it. */
    Class<?>[] value();

    /** What the wrappers' names start with. Use it to part two models of one name. */
    String prefix() default "Observable";
  }

  /** Holds a repeated {@link Include}. The compiler writes it. */
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.PACKAGE, ElementType.TYPE})
  @interface Includes {
    /** The repeated annotations. */
    Include[] value();
  }
}
