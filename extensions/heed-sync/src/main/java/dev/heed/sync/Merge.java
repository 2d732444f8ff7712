package dev.heed.sync;

import dev.heed.codegen.Component;
import dev.heed.codegen.Model;
import dev.heed.codegen.Sort;
import dev.heed.spi.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One three-way merge: by component in a model, by key in a keyed list or a map, by element in a
 * set. Anything else is replaced whole. Null stands for absence, at any depth.
 */
final class Merge {
  private final boolean clientWins;
  private final List<String> conflicts = new ArrayList<>();

  Merge(boolean clientWins) {
    this.clientWins = clientWins;
  }

  /** The paths that both sides changed in different ways. */
  List<String> conflicts() {
    return List.copyOf(conflicts);
  }

  @SuppressWarnings("unchecked")
  <T> @Nullable T of(Schema schema, @Nullable T base, @Nullable T local, @Nullable T remote) {
    return (T) merge(schema, base, local, remote, "");
  }

  /** As the runtime compares, but without the order of maps and sets, which servers rarely keep. */
  static boolean same(Schema schema, @Nullable Object a, @Nullable Object b) {
    if (a == b || a == null || b == null) {
      return a == b;
    }
    Schema element = schema.element();
    if (schema.model() != null) {
      return sameModel(variantOf(schema, a), a, b);
    } else if (element == null || a instanceof Set) {
      return Objects.deepEquals(a, b);
    } else if (a instanceof Optional<?> left && b instanceof Optional<?> right) {
      return same(element, left.orElse(null), right.orElse(null));
    } else if (a instanceof Map<?, ?> left && b instanceof Map<?, ?> right) {
      return left.keySet().equals(right.keySet())
          && left.keySet().stream().allMatch(key -> same(element, left.get(key), right.get(key)));
    } else if (!(a instanceof List || a instanceof Object[])) {
      return Objects.deepEquals(a, b);
    }
    Iterator<?> others = list(b).iterator();
    return list(a).size() == list(b).size()
        && list(a).stream().allMatch(row -> same(element, row, others.next()));
  }

  /** {@code schema}, or if that is sealed, the variant that {@code value} is. */
  static Schema variantOf(Schema schema, Object value) {
    Model<Object> model = schema.model();
    int variant = model != null && model.sort() == Sort.SEALED ? model.variant(value) : -1;
    return variant < 0 ? schema : variantOf(schema.component(variant), value);
  }

  private static boolean sameModel(Schema schema, Object a, Object b) {
    Model<Object> model = schema.model();
    if (model == null || model.sort() == Sort.SEALED || a.getClass() != b.getClass()) {
      return a.equals(b);
    }
    for (int i = model.components().length - 1; i >= 0; i--) {
      if (!same(schema.component(i), model.get(a, i), model.get(b, i))) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Object merge(
      Schema schema,
      @Nullable Object base,
      @Nullable Object local,
      @Nullable Object remote,
      String path) {
    if (same(schema, base, local)) {
      return remote;
    } else if (same(schema, base, remote) || same(schema, local, remote)) {
      return local;
    }
    Object merged =
        base == null || local == null || remote == null || schema.isLeaf()
            ? null
            : mergeParts(schema, base, local, remote, path);
    return merged != null ? merged : clientWinsAt(path) ? local : remote;
  }

  private boolean clientWinsAt(String path) {
    conflicts.add(path);
    return clientWins;
  }

  /** Null if the three do not have the same parts. */
  private @Nullable Object mergeParts(
      Schema schema, Object base, Object local, Object remote, String path) {
    Schema element = schema.element();
    if (element == null) {
      boolean alike = base.getClass() == local.getClass() && base.getClass() == remote.getClass();
      return alike ? mergeModel(variantOf(schema, base), base, local, remote, path) : null;
    } else if (base instanceof Optional<?> old) {
      Object mine = ((Optional<?>) local).orElse(null);
      Object theirs = ((Optional<?>) remote).orElse(null);
      return Optional.ofNullable(merge(element, old.orElse(null), mine, theirs, path));
    } else if (base instanceof Map<?, ?> old) {
      return mergeEntries(element, old, (Map<?, ?>) local, (Map<?, ?>) remote, path);
    } else if (base instanceof Set<?> old) {
      Set<?> mine = (Set<?>) local;
      Set<@Nullable Object> merged = new LinkedHashSet<>((Set<?>) remote);
      merged.removeIf(member -> old.contains(member) && !mine.contains(member));
      mine.stream().filter(member -> !old.contains(member)).forEach(merged::add);
      return merged;
    } else if (schema.isKeyed()) {
      List<?> rows = mergeRows(element, base, local, remote, path);
      return local instanceof Object[] array ? rows.toArray(Arrays.copyOf(array, 0)) : rows;
    }
    return null;
  }

  private @Nullable Object mergeModel(
      Schema schema, Object base, Object local, Object remote, String path) {
    Model<Object> model = schema.model();
    if (model == null || model.sort() == Sort.SEALED) {
      return null;
    }
    int before = conflicts.size();
    Component[] components = model.components();
    @Nullable Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      String below = (path.isEmpty() ? "" : path + ".") + components[i].name();
      values[i] =
          merge(
              schema.component(i),
              model.get(base, i),
              model.get(local, i),
              model.get(remote, i),
              below);
    }
    try {
      return model.create(values);
    } catch (RuntimeException theEditsDoNotFitTogether) {
      conflicts.subList(before, conflicts.size()).clear();
      return null;
    }
  }

  private Map<@Nullable Object, @Nullable Object> mergeEntries(
      Schema value, Map<?, ?> base, Map<?, ?> local, Map<?, ?> remote, String path) {
    Set<@Nullable Object> keys = new LinkedHashSet<>(remote.keySet());
    keys.addAll(local.keySet());
    Map<@Nullable Object, @Nullable Object> merged = new LinkedHashMap<>();
    for (Object key : keys) {
      Object entry =
          merge(value, base.get(key), local.get(key), remote.get(key), path + "[" + key + "]");
      Map<?, ?> decider = local.containsKey(key) == base.containsKey(key) ? remote : local;
      if (entry != null || (decider.containsKey(key) && decider.get(key) == null)) {
        merged.put(key, entry);
      }
    }
    return merged;
  }

  /** Follows the side that reordered, and puts the other's new rows after their predecessors. */
  private List<?> mergeRows(Schema row, Object base, Object local, Object remote, String path) {
    Map<?, ?> old = byKey(row, base);
    Map<?, ?> mine = byKey(row, local);
    Map<?, ?> theirs = byKey(row, remote);
    Map<@Nullable Object, @Nullable Object> merged = mergeEntries(row, old, mine, theirs, path);
    Map<?, ?> leader = isInOrderOf(old, mine) ? theirs : mine;
    if (!isInOrderOf(old, mine) && !isInOrderOf(old, theirs) && !isInOrderOf(mine, theirs)) {
      leader = clientWinsAt(path) ? mine : theirs;
    }
    List<Object> first = new ArrayList<>();
    Map<Object, List<Object>> after = new HashMap<>();
    List<Object> run = first;
    for (Object key : (leader == mine ? theirs : mine).keySet()) {
      if (leader.containsKey(key)) {
        run = after.computeIfAbsent(key, any -> new ArrayList<>());
      } else {
        run.add(key);
      }
    }
    for (Object key : leader.keySet()) {
      first.add(key);
      first.addAll(after.getOrDefault(key, List.of()));
    }
    return first.stream().map(merged::get).filter(Objects::nonNull).toList();
  }

  private static boolean isInOrderOf(Map<?, ?> a, Map<?, ?> b) {
    List<?> shared = a.keySet().stream().filter(b::containsKey).toList();
    return shared.equals(b.keySet().stream().filter(a::containsKey).toList());
  }

  private static Map<?, ?> byKey(Schema row, Object rows) {
    Model<Object> model = Objects.requireNonNull(row.model());
    Map<@Nullable Object, Object> keyed = new LinkedHashMap<>();
    list(rows).forEach(each -> keyed.put(model.key(each), each));
    return keyed;
  }

  private static List<?> list(Object rows) {
    return rows instanceof Object[] array ? Arrays.asList(array) : (List<?>) rows;
  }
}
