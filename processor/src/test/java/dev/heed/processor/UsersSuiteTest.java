package dev.heed.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** The manual's sample of a user's own compile-testing suite. */
class UsersSuiteTest {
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
