package dev.heed.javafx.scroll;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * The heights of all messages: as last measured, or an estimate for those never shown. They place
 * the scroll bar and long jumps, and never what is on the screen.
 *
 * <p>The estimate is the mean of the first screenful. It then stands for as long as it is in use,
 * since revising it would shift every offset while nothing moves.
 */
final class Heights {
  private final Map<Object, Double> measured = new HashMap<>();
  private double estimate;

  /** A Fenwick tree: {@code sums[i]} adds the {@code i & -i} heights that end before row i. */
  private double[] sums = new double[1];

  /** Starts again after messages came, went or moved. */
  void reshape(int size, ToIntFunction<Object> indexOf) {
    sums = new double[size + 1];
    Arrays.fill(sums, 1, size + 1, estimate);
    measured.keySet().removeIf(key -> indexOf.applyAsInt(key) < 0);
    measured.forEach((key, height) -> sums[indexOf.applyAsInt(key) + 1] = height);
    for (int i = 1; i <= size; i++) {
      int parent = i + (i & -i);
      if (parent <= size) {
        sums[parent] += sums[i];
      }
    }
  }

  void measured(int index, Object key, double height) {
    Double last = measured.put(key, height);
    double growth = height - (last == null ? estimate : last);
    for (int i = index + 1; growth != 0 && i < sums.length; i += i & -i) {
      sums[i] += growth;
    }
  }

  /** Call it after a layout, when a screenful has been measured. */
  void settleEstimate(ToIntFunction<Object> indexOf) {
    int size = sums.length - 1;
    if (measured.size() == size) {
      estimate = 0;
    } else if (estimate == 0) {
      estimate = Math.ceil(measured.values().stream().mapToDouble(h -> h).average().orElse(0));
      reshape(size, indexOf);
    }
  }

  /** The height of all the messages before {@code index}. */
  double before(int index) {
    double sum = 0;
    for (int i = index; i > 0; i -= i & -i) {
      sum += sums[i];
    }
    return sum;
  }

  /** The message at {@code pixels} from the start; the size if that is past the end. */
  int indexAt(double pixels) {
    int index = 0;
    double rest = pixels;
    for (int step = Integer.highestOneBit(sums.length); step > 0; step >>= 1) {
      if (index + step < sums.length && sums[index + step] <= rest) {
        index += step;
        rest -= sums[index];
      }
    }
    return index;
  }
}
