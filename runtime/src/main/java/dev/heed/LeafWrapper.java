package dev.heed;

import dev.heed.internal.state.LeafCache;
import dev.heed.internal.state.Path;
import org.jspecify.annotations.Nullable;

/** A value with no parts. */
class LeafWrapper<T extends @Nullable Object> extends LeafView<T> implements Writable<T> {
  LeafWrapper(Path path) {
    super(path);
  }

  static final class OfBoolean extends LeafWrapper<Boolean> implements ObservableBoolean {
    OfBoolean(Path path) {
      super(path);
    }

    @Override
    public void toggle() {
      update(value -> value == null || !value);
    }

    @Override
    public boolean getAsBoolean() {
      return (Boolean) LeafCache.required(path(), get());
    }
  }

  static final class OfInt extends LeafWrapper<Integer> implements ObservableInt {
    OfInt(Path path) {
      super(path);
    }

    @Override
    public void increment() {
      increment(1);
    }

    @Override
    public void increment(int amount) {
      update(value -> value == null ? amount : value + amount);
    }

    @Override
    public int getAsInt() {
      return (int) bits();
    }
  }

  static final class OfLong extends LeafWrapper<Long> implements ObservableLong {
    OfLong(Path path) {
      super(path);
    }

    @Override
    public void increment() {
      increment(1);
    }

    @Override
    public void increment(long amount) {
      update(value -> value == null ? amount : value + amount);
    }

    @Override
    public long getAsLong() {
      return bits();
    }
  }

  static final class OfDouble extends LeafWrapper<Double> implements ObservableDouble {
    OfDouble(Path path) {
      super(path);
    }

    @Override
    public void increment() {
      increment(1);
    }

    @Override
    public void increment(double amount) {
      update(value -> value == null ? amount : value + amount);
    }

    @Override
    public double getAsDouble() {
      return Double.longBitsToDouble(bits());
    }
  }
}
