package dev.heed.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A call compiles, and stops compiling once one of its types is wrong. */
class TypingTest {
  @TempDir Path classes;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          where(equal(ObservableItem::stock, %s))       | 3                     | "3"
          where(equal(item -> item.stock(), %s))        | 3                     | 3L
          where(in(ObservableItem::name, List.of(%s)))  | "a"                   | 1
          where(atLeast(ObservableItem::weight, %s))    | 1.0                   | 1
          where(contains(%s, "a"))                      | ObservableItem::name  | ObservableItem::stock
          where(not(present(%s)))                       | ObservableItem::place | ObservableShop::items
          where(containsElement(item -> item.tags(), %s)) | "a"                 | 1
          sortBy(ascending(%s))                         | ObservableItem::name  | ObservableItem::place
          index(%s)                                     | ObservableItem::id    | ObservableItem::tags
          """)
  void aWrongType_doesNotCompile(String call, String right, String wrong) {
    assertThat(errors(call.formatted(right))).isEmpty();
    assertThat(errors(call.formatted(wrong))).isNotEmpty();
  }

  private List<?> errors(String call) {
    String source =
        """
        package dev.heed.tables;
        import static dev.heed.tables.Condition.*;
        import static dev.heed.tables.Order.*;
        import java.util.List;
        class Use { Object use(Table<Integer, Item, ObservableItem> table) { return table.%s; } }
        """
            .formatted(call);
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Use.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    String path =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    List<String> options = List.of("-proc:none", "-cp", path, "-d", classes.toString());
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    ToolProvider.getSystemJavaCompiler()
        .getTask(null, null, diagnostics, options, null, List.of(file))
        .call();
    return diagnostics.getDiagnostics();
  }
}
