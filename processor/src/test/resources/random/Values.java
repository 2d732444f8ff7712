package random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.ReadonlyObservable;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compares the values of random models field by field. */
public class Values {
  public static void same(Object actual, Object expected) {
    assertThat(show(actual)).isEqualTo(show(expected));
  }

  public static boolean equal(Object one, Object other) {
    return show(one).equals(show(other));
  }

  /** Checks that a plain value is the model, but for having no observables left. */
  public static void plain(Object plain, Object model) {
    assertThat(show(plain)).isEqualTo(show(model).replace("live ", ""));
  }

  private static String show(Object value) {
    if (value instanceof ReadonlyObservable<?> live) {
      return "live " + show(live.get());
    }
    if (value instanceof Optional<?> optional) {
      return optional.map(Values::show).toString();
    }
    if (value instanceof Collection<?> all) {
      return all.stream().map(Values::show).toList().toString();
    }
    if (value instanceof Map<?, ?> map) {
      return show(map.keySet()) + show(map.values());
    }
    if (value != null && value.getClass().isArray()) {
      return show(IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList());
    }
    if (value == null || value.getClass().getName().startsWith("java.")) {
      return String.valueOf(value);
    }
    return show(Arrays.stream(value.getClass().getDeclaredFields()).map(field -> read(field, value)).toList());
  }

  private static Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }
}
