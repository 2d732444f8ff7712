package dev.heed.processor;

import dev.heed.processor.emit.SourceText;
import dev.heed.processor.emit.WrapperEmitter;
import dev.heed.processor.model.Model;
import dev.heed.processor.read.Catalog;
import dev.heed.processor.read.Finding;
import dev.heed.processor.read.ModelReader;
import dev.heed.processor.read.ModelReader.Reading;
import dev.heed.processor.read.Problem;
import dev.heed.processor.read.Rejection;
import dev.heed.processor.read.Round;
import dev.heed.processor.read.Target;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** One round's attempt at the wrappers that are not yet written. */
final class Pass {
  private final ProcessingEnvironment environment;
  private final Round round;
  private final Catalog catalog;
  private final Set<String> written;
  private final List<Finding> errors = new ArrayList<>();

  private record Ready(Target target, Reading reading) {}

  /** Prepares a pass that adds the names of the wrappers that it writes to {@code written}. */
  Pass(ProcessingEnvironment environment, Round round, Set<String> written) {
    this.environment = environment;
    this.round = round;
    this.catalog = new Catalog(round);
    this.written = written;
  }

  /** Writes what it can, and tells whether that was everything. */
  boolean run(List<Element> origins) {
    List<Target> targets = new ArrayList<>();
    Set<Element> incomplete = new HashSet<>();
    for (Element origin : origins) {
      List<Finding> faults = catalog.plan(origin, targets);
      errors.addAll(faults);
      if (faults.stream().anyMatch(fault -> fault.problem() == Problem.UNRESOLVED)) {
        incomplete.add(origin);
      }
    }
    // While an Include is not resolved, the models that it serves would take its types for leaves.
    targets.removeIf(t -> incomplete.contains(t.origin()) || incomplete.contains(t.home()));
    Map<String, Ready> ready = read(targets);
    holdBack(ready);
    ready.values().forEach(this::write);
    return errors.isEmpty();
  }

  /**
   * Reports what is still wrong. After an error from elsewhere the rounds were cut short, so a
   * missing type may be one that was about to be written.
   */
  void report(boolean cutShort) {
    for (Finding error : errors) {
      if (!cutShort || error.problem() != Problem.UNRESOLVED) {
        print(Diagnostic.Kind.ERROR, error);
      }
    }
  }

  private Map<String, Ready> read(List<Target> targets) {
    ModelReader reader = new ModelReader(round, catalog);
    Map<String, Ready> ready = new LinkedHashMap<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Target target : targets) {
      String name = target.qualifiedName();
      boolean first = Objects.requireNonNull(catalog.planned(name)).model().equals(target.model());
      if ((first && written.contains(name)) || !seen.add(List.of(name, target.model()))) {
        continue;
      }
      try {
        ready.put(name, new Ready(target, reader.read(target)));
      } catch (Rejection rejection) {
        errors.add(rejection.finding());
      } catch (RuntimeException failure) {
        errors.add(target.finding(target.model(), Problem.INTERNAL, failure));
      }
    }
    // Whoever mentions a name that two models want might get the wrapper of the other one.
    targets.stream()
        .filter(
            t ->
                !Objects.requireNonNull(catalog.planned(t.qualifiedName()))
                    .model()
                    .equals(t.model()))
        .forEach(target -> ready.remove(target.qualifiedName()));
    return ready;
  }

  /** Drops each wrapper that mentions one that is not coming, as it would not compile. */
  private void holdBack(Map<String, Ready> ready) {
    Predicate<String> missing =
        name ->
            catalog.planned(name) != null && !written.contains(name) && !ready.containsKey(name);
    List<String> blocked;
    do {
      blocked =
          ready.entrySet().stream()
              .filter(entry -> entry.getValue().reading().needs().stream().anyMatch(missing))
              .map(Map.Entry::getKey)
              .toList();
      blocked.forEach(ready::remove);
    } while (!blocked.isEmpty());
  }

  private void write(Ready ready) {
    Target target = ready.target();
    try {
      Model model = ready.reading().model();
      write(target, WrapperEmitter.emit(model, name -> hasNeighbour(target, name)));
      ready.reading().notes().forEach(note -> print(Diagnostic.Kind.NOTE, note));
    } catch (IOException failure) {
      fail(target, Problem.CANNOT_WRITE, failure.getMessage());
    } catch (RuntimeException failure) {
      fail(target, Problem.INTERNAL, failure);
    }
    written.add(target.qualifiedName());
  }

  private boolean hasNeighbour(Target target, String simpleName) {
    return catalog.planned(target.wrapper().peerClass(simpleName).canonicalName()) != null
        || round.declares(target.home(), simpleName);
  }

  private void write(Target target, SourceText source) throws IOException {
    TypeElement earlier = round.find(target.qualifiedName(), target.home());
    if (earlier != null && round.isIrreplaceable(earlier)) {
      checkCurrent(target, earlier, source);
      return;
    }
    // Gradle's isolating processors must name exactly one originating element.
    try (Writer writer =
        environment
            .getFiler()
            .createSourceFile(target.qualifiedName(), target.origin())
            .openWriter()) {
      writer.write(source.text());
    } catch (FilerException refusal) {
      if (earlier == null) {
        throw refusal;
      }
      checkCurrent(target, earlier, source);
    }
  }

  private void checkCurrent(Target target, TypeElement earlier, SourceText source) {
    if (ElementFilter.fieldsIn(earlier.getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals(SourceText.CHECKSUM))
        .noneMatch(field -> Objects.equals(field.getConstantValue(), source.checksum()))) {
      fail(target, Problem.STALE_WRAPPER, target.qualifiedName());
    }
  }

  /** Reports at once what no later round can mend. */
  private void fail(Target target, Problem problem, @Nullable Object detail) {
    print(Diagnostic.Kind.ERROR, target.finding(target.model(), problem, String.valueOf(detail)));
  }

  private void print(Diagnostic.Kind kind, Finding finding) {
    environment
        .getMessager()
        .printMessage(
            kind, finding.message(), finding.element(), finding.annotation(), finding.value());
  }
}
