package dev.heed.processor;

import com.google.auto.service.AutoService;
import dev.heed.processor.read.Annotations;
import dev.heed.processor.read.Finding;
import dev.heed.processor.read.Problem;
import dev.heed.processor.read.Round;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/**
 * Generates the wrapper of each {@code @Observable} model.
 *
 * <p>A build finds it on the processor path. A test can hand it to a compiler:
 *
 * <pre>{@code
 * Compilation result = javac().withProcessors(new HeedProcessor()).compile(source);
 * }</pre>
 *
 * <p>An instance serves one compilation.
 */
@AutoService(Processor.class)
public final class HeedProcessor extends AbstractProcessor {
  private static final Set<String> ORIGINS =
      Set.of(Annotations.OBSERVABLE, Annotations.INCLUDE, Annotations.INCLUDES);

  private final Set<String> sources = new HashSet<>();
  private final Set<String> written = new HashSet<>();

  /** Sorted, so that neither output nor messages depend on the order of the files. */
  private final Set<Origin> origins = new TreeSet<>(Origin.ORDER);

  private boolean unfinished;

  /** For the compiler's service loader, and for tests. */
  public HeedProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    Set<String> all = new TreeSet<>(ORIGINS);
    all.add(Annotations.KEY);
    all.add(Annotations.DERIVED);
    return all;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  /**
   * Writes what can be written, and tries the rest again in the next round: another processor may
   * yet supply a type, or Lombok a getter. Errors wait for the last round, since the first one
   * would end the rounds for everybody.
   */
  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // javac warns of each annotation left unclaimed.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
    Elements elements = processingEnv.getElementUtils();
    Set<String> fresh = new HashSet<>();
    for (TypeElement root : ElementFilter.typesIn(environment.getRootElements())) {
      fresh.add(root.getQualifiedName().toString());
    }
    sources.addAll(fresh);
    for (TypeElement annotation : annotations) {
      if (ORIGINS.contains(annotation.getQualifiedName().toString())) {
        for (Element element : environment.getElementsAnnotatedWith(annotation)) {
          Origin.of(element, elements).ifPresent(origin -> add(origin, element));
        }
      }
    }
    if (unfinished) {
      Pass pass = new Pass(processingEnv, new Round(processingEnv, sources, fresh), written);
      unfinished = !pass.run(origins.stream().flatMap(o -> o.find(elements).stream()).toList());
      if (environment.processingOver()) {
        pass.report(environment.errorRaised());
      }
    }
    return true;
  }

  /** The class around a compact source file cannot be looked up, nor can anything in it. */
  private void add(Origin origin, Element element) {
    if (origin.nesting().isEmpty() || origin.find(processingEnv.getElementUtils()).isPresent()) {
      unfinished |= origins.add(origin);
    } else {
      String message = Finding.format(Problem.COMPACT_SOURCE, element.getSimpleName());
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, element);
    }
  }
}
