package dev.heed.samples.compiletesting;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.heed.processor.HeedProcessor;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** Tests a model, and a misuse of it that must not compile. */
class SettingsTest {
  private static final JavaFileObject SETTINGS =
      JavaFileObjects.forSourceString(
          "Settings", "@dev.heed.annotation.Observable record Settings(int fontSize) {}");

  private static Compilation compile(String statement) {
    JavaFileObject use =
        JavaFileObjects.forSourceString(
            "Use", "class Use { void run(ObservableSettings s) { " + statement + " } }");
    return javac().withProcessors(new HeedProcessor()).compile(SETTINGS, use);
  }

  @Test
  void fontSize_isANumber() {
    assertThat(compile("s.fontSize().increment();")).succeededWithoutWarnings();
  }

  @Test
  void fontSize_takesNoText() {
    assertThat(compile("s.fontSize().set(\"big\");")).hadErrorContaining("incompatible types");
  }
}
