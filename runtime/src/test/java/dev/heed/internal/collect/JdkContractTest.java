package dev.heed.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.Test;

/**
 * Runs Guava's suites for the collection interfaces. Each runs as one test, since reporting their
 * thousands of cases one by one takes longer than running them.
 */
class JdkContractTest {
  /** Entries that are put around the samples and taken out again, so that nodes split and merge. */
  private static final int PADDING = 40;

  @Test
  void list_builtInBulk() {
    checkList(PersistentList::ofArray, CollectionFeature.SERIALIZABLE);
  }

  @Test
  void list_reachedByEdits() {
    checkList(
        elements -> {
          PersistentList<String> list = PersistentList.ofArray(new Object[PADDING]);
          for (String element : elements) {
            list = list.inserting(list.size(), "draft").with(list.size(), element);
          }
          for (int i = 0; i < PADDING; i++) {
            list = list.removing(0);
          }
          return list;
        });
  }

  @Test
  void subList_acrossBranchesOfThreeLevelTree() {
    checkList(
        elements -> {
          Object[] all = new Object[2048];
          System.arraycopy(elements, 0, all, 1023, elements.length);
          return PersistentList.<String>ofArray(all).subList(1023, 1023 + elements.length);
        },
        CollectionFeature.SERIALIZABLE);
  }

  @Test
  void keyedList_builtInBulk() {
    checkList(
        elements -> KeyedList.ofArray(elements, row -> new Object()),
        CollectionFeature.SERIALIZABLE);
  }

  @Test
  void keyedList_reachedByEdits() {
    checkList(
        elements -> {
          KeyedList<String> list = KeyedList.ofArray(padding(), row -> row);
          for (int i = 0; i < elements.length; i++) {
            list = list.inserting(0, i, elements[i]).moving(0, list.size());
          }
          for (Object key : padding()) {
            list = list.removingKey(key);
          }
          return list;
        });
  }

  @Test
  void set_builtInBulk() {
    checkSet(PersistentSet::ofArray);
  }

  @Test
  void set_reachedByEdits() {
    checkSet(
        elements -> {
          PersistentSet<String> set = PersistentSet.ofArray(padding());
          for (String element : elements) {
            set = set.adding(element);
          }
          for (Object element : padding()) {
            set = set.removingKey(element);
          }
          return set;
        });
  }

  @Test
  void map_builtInBulk() {
    checkMap(map -> PersistentMap.ofArrays(map.keySet().toArray(), map.values().toArray()));
  }

  @Test
  void map_reachedByEdits() {
    checkMap(
        entries -> {
          PersistentMap<String, String> map = PersistentMap.ofArrays(padding(), padding());
          for (Map.Entry<String, String> entry : entries.entrySet()) {
            map = map.putting(entry.getKey(), "draft").putting(entry.getKey(), entry.getValue());
          }
          for (Object key : padding()) {
            map = map.removingKey(key);
          }
          return map;
        });
  }

  private static Object[] padding() {
    return IntStream.rangeClosed(-PADDING, -1).boxed().toArray();
  }

  private static void checkList(
      Function<String[], List<String>> factory, CollectionFeature... extras) {
    run(
        ListTestSuiteBuilder.using(
                new TestStringListGenerator() {
                  @Override
                  protected List<String> create(String[] elements) {
                    return factory.apply(elements);
                  }
                })
            .named("list")
            .withFeatures(CollectionSize.ANY, CollectionFeature.ALLOWS_NULL_VALUES)
            .withFeatures(extras)
            .createTestSuite());
  }

  private static void checkSet(Function<String[], Set<String>> factory) {
    run(
        SetTestSuiteBuilder.using(
                new TestStringSetGenerator() {
                  @Override
                  protected Set<String> create(String[] elements) {
                    return factory.apply(elements);
                  }
                })
            .named("set")
            .withFeatures(
                CollectionSize.ANY,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.SERIALIZABLE)
            .createTestSuite());
  }

  private static void checkMap(Function<Map<String, String>, Map<String, String>> factory) {
    run(
        MapTestSuiteBuilder.using(
                new TestStringMapGenerator() {
                  @Override
                  protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                    Map<String, String> map = new LinkedHashMap<>();
                    for (Map.Entry<String, String> entry : entries) {
                      map.put(entry.getKey(), entry.getValue());
                    }
                    return factory.apply(map);
                  }
                })
            .named("map")
            .withFeatures(
                CollectionSize.ANY,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE_INCLUDING_VIEWS,
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES)
            .createTestSuite());
  }

  private static void run(TestSuite suite) {
    TestResult result = new TestResult();
    suite.run(result);

    List<TestFailure> problems = Collections.list(result.failures());
    problems.addAll(Collections.list(result.errors()));
    assertThat(problems.stream().map(problem -> problem.failedTest() + "\n" + problem.trace()))
        .isEmpty();
    assertThat(result.runCount()).isGreaterThan(200);
  }
}
