package dev.heed.stress;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableArray;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.LincheckAssertionError;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Lincheck runs these operations from several threads, and looks for an order in which plain fields
 * and JDK collections would have given the same results.
 */
public class LinearizabilityTest {
  private static final Pattern IMMUTABLE_CODE =
      Pattern.compile("dev.heed.internal.(shape|collect)");

  @Test
  @Tag("long")
  void twoRoots_underModelChecking() {
    racesWithATransfer(Balances.class).iterations(2 * Crew.EFFORT).check(Balances.class);
  }

  @Test
  @Tag("long")
  void collections_underModelChecking() {
    modelChecking(PlainContainers.class).iterations(3 * Crew.EFFORT).check(Containers.class);
  }

  @Test
  void twoRoots_underStress() {
    stress(PlainBalances.class).check(Balances.class);
  }

  @Test
  void collections_underStress() {
    stress(PlainContainers.class).check(Containers.class);
  }

  @Test
  @Tag("long")
  void transferThatPublishesItsRootsApart_isCaught() {
    assertThatThrownBy(
            () -> racesWithATransfer(TornBalances.class).iterations(0).check(TornBalances.class))
        .isInstanceOf(LincheckAssertionError.class)
        .hasMessageContaining("Invalid execution results");
  }

  /** The races that matter most, which a few random scenarios would seldom hit. */
  private static ModelCheckingOptions racesWithATransfer(Class<?> subject) {
    return modelChecking(PlainBalances.class)
        .addCustomScenario(race(subject, "transfer", "left", "right", "left"))
        .addCustomScenario(race(subject, "failedTransfer", "right", "total"))
        .addCustomScenario(race(subject, "transfer", "updateLeft", "total"));
  }

  /** One thread runs the operation {@code alone}, and another one the {@code others}. */
  private static ExecutionScenario race(Class<?> subject, String alone, String... others) {
    List<List<Actor>> threads = List.of(actors(subject, alone), actors(subject, others));
    return new ExecutionScenario(List.of(), threads, actors(subject, "left", "right"), null);
  }

  private static List<Actor> actors(Class<?> subject, String... operations) {
    List<Actor> actors = new ArrayList<>();
    for (String operation : operations) {
      Method method = ReflectionSupport.findMethod(subject, operation).orElseThrow();
      actors.add(new Actor(method, List.of()));
    }
    return actors;
  }

  private static ModelCheckingOptions modelChecking(Class<?> specification) {
    return new ModelCheckingOptions()
        .sequentialSpecification(specification)
        .threads(2)
        .actorsBefore(1)
        .actorsPerThread(2)
        .actorsAfter(1)
        .invocationsPerIteration(100)
        // Switching threads inside code that works on immutable values would only use up the tries.
        .addGuarantee(
            forClasses(name -> IMMUTABLE_CODE.matcher(name).lookingAt()).allMethods().ignore())
        // The default takes a busy machine for a deadlock. Lincheck has no public way to say this.
        .invocationTimeout$lincheck(Crew.PATIENCE_SECONDS * 1_000)
        .minimizeFailedScenario(false);
  }

  private static StressOptions stress(Class<?> specification) {
    return new StressOptions()
        .sequentialSpecification(specification)
        .threads(2)
        .actorsPerThread(4)
        .iterations(10 * Crew.EFFORT)
        .invocationsPerIteration(200)
        .invocationTimeout$lincheck(Crew.PATIENCE_SECONDS * 1_000);
  }

  public static class Subject {
    /**
     * Lincheck instruments the classes that it can reach from the subject. It misses the runtime's
     * static lock, and a thread that parked there would hang the model checker.
     */
    final ReentrantLock makesLocksVisible = new ReentrantLock();
  }

  /** The wrappers are held and have been read before, so that reads go through the leaf cache. */
  public static class Balances extends Subject {
    final ObservableInt left = ObservableAccount.of(Account.of(0)).balance();
    final ObservableInt right = Heed.observable(0);
    private final ReadonlyObservable<Integer> total = Heed.computed(() -> left.get() + right.get());

    public Balances() {
      for (int i = 0; i < 2; i++) {
        left.get();
        right.get();
      }
    }

    @Operation
    public int left() {
      return left.getAsInt();
    }

    @Operation
    public int right() {
      return right.get();
    }

    @Operation
    public int total() {
      return total.get();
    }

    @Operation
    public void setRight(int value) {
      right.set(value);
    }

    @Operation
    public void updateLeft() {
      left.update(n -> 2 * n + 1);
    }

    @Operation
    public void transfer() {
      Heed.batch(
          () -> {
            left.increment(-1);
            right.increment();
          });
    }

    @Operation
    public int failedTransfer() {
      int[] seen = new int[1];
      try {
        Heed.batch(
            () -> {
              left.increment(100);
              right.increment(100);
              seen[0] = total.get();
              throw new ArithmeticException();
            });
      } catch (ArithmeticException rolledBack) {
        return seen[0];
      }
      throw new AssertionError("The batch hid its exception");
    }
  }

  /** The planted fault. */
  public static class TornBalances extends Balances {
    @Override
    public void transfer() {
      left.increment(-1);
      right.increment();
    }
  }

  public static class PlainBalances {
    private int left;
    private int right;

    public int left() {
      return left;
    }

    public int right() {
      return right;
    }

    public int total() {
      return left + right;
    }

    public void setRight(int value) {
      right = value;
    }

    public void updateLeft() {
      left = 2 * left + 1;
    }

    public void transfer() {
      left--;
      right++;
    }

    public int failedTransfer() {
      return total() + 200;
    }
  }

  @Param(name = "key", gen = IntGen.class, conf = "1:2")
  public static class Containers extends Subject {
    private final ObservableAccount account = ObservableAccount.of(Account.of(0));
    private final ObservableArray<Integer, Observable<Integer>> archive = Heed.list(List.of());

    @Operation
    public String account() {
      Account now = account.get();
      return now.rows() + " " + now.counts() + " " + now.tags();
    }

    @Operation
    public String archive() {
      return archive.get().toString();
    }

    @Operation
    public void putRow(@Param(name = "key") int id) {
      account.rows().put(new Row(id, 0));
    }

    @Operation
    public boolean hasRow(@Param(name = "key") int id) {
      return account.rows().containsKey(id);
    }

    @Operation
    public boolean archiveRow(@Param(name = "key") int id) {
      boolean[] found = new boolean[1];
      Heed.batch(
          () -> {
            found[0] = account.rows().removeKey(id);
            archive.add(id);
          });
      return found[0];
    }

    @Operation
    public boolean purge(@Param(name = "key") int id) {
      return archive.removeIf(archived -> archived == id);
    }

    @Operation
    public void count(@Param(name = "key") int key) {
      account.counts().at(key).increment();
    }

    @Operation
    public boolean forget(@Param(name = "key") int key) {
      return account.counts().remove(key);
    }

    @Operation
    public void toggle(@Param(name = "key") int tag) {
      account.tags().toggle(tag);
    }
  }

  public static class PlainContainers {
    private final Map<Integer, Row> rows = new LinkedHashMap<>();
    private final Map<Integer, Integer> counts = new LinkedHashMap<>();
    private final List<Integer> tags = new ArrayList<>();
    private final List<Integer> archive = new ArrayList<>();

    public String account() {
      return List.copyOf(rows.values()) + " " + counts + " " + tags;
    }

    public String archive() {
      return archive.toString();
    }

    public void putRow(int id) {
      rows.put(id, new Row(id, 0));
    }

    public boolean hasRow(int id) {
      return rows.containsKey(id);
    }

    public boolean archiveRow(int id) {
      archive.add(id);
      return rows.remove(id) != null;
    }

    public boolean purge(int id) {
      return archive.removeIf(archived -> archived == id);
    }

    public void count(int key) {
      counts.merge(key, 1, Integer::sum);
    }

    public boolean forget(int key) {
      return counts.remove(key) != null;
    }

    public void toggle(int tag) {
      if (!tags.removeIf(known -> known == tag)) {
        tags.add(tag);
      }
    }
  }
}
