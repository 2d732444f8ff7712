package dev.heed.processor;

import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Runs Heed's processor as Gradle does: in an environment that is not the compiler's own class. */
final class Intercepted extends AbstractProcessor {
  private final Processor heed = new HeedProcessor();
  private final UnaryOperator<Filer> filer;

  private Intercepted(UnaryOperator<Filer> filer) {
    this.filer = filer;
  }

  static Processor heed(UnaryOperator<Filer> filer) {
    return new Intercepted(filer);
  }

  @Override
  public synchronized void init(ProcessingEnvironment real) {
    super.init(real);
    heed.init(
        (ProcessingEnvironment)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ProcessingEnvironment.class},
                (proxy, method, arguments) ->
                    method.getName().equals("getFiler")
                        ? filer.apply(real.getFiler())
                        : method.invoke(real, arguments)));
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return heed.getSupportedAnnotationTypes();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return heed.getSupportedSourceVersion();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    heed.process(annotations, round);
    return false;
  }
}
