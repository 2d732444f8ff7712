package dev.heed.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The processor in the builds that users have. */
class BuildsTest {
  private static final String ITEM =
      """
      package shop;
      @dev.heed.annotation.Observable
      public record Item(java.util.List<String> tags, int n) {}
      """;

  private static final String CART =
      """
      package shop;
      @dev.heed.annotation.Observable
      public record Cart(Item item, ObservableItem live, ObservableCart parent) {}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void modelsFromAJar_areReachedAndIncluded(Compiler compiler) {
    Outcome library =
        new Build(compiler, folder.resolve("a")).fixture("library").run().assertClean();

    new Build(compiler, folder.resolve("b"))
        .library(library.classes())
        .fixture("consumer")
        .run()
        .assertClean()
        .runChecks("consumer.Bank");
  }

  @ParameterizedTest
  @EnumSource
  void typeFromALaterRound_isWaitedFor(Compiler compiler) {
    new Build(compiler, folder)
        .fixture("later")
        .processors(new LateWriter(), new HeedProcessor())
        .run()
        .assertClean()
        .runChecks("later.Holder");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lombok_worksInEitherOrder(boolean lombokFirst) throws ReflectiveOperationException {
    Processor lombok =
        Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
            .asSubclass(Processor.class)
            .getConstructor()
            .newInstance();
    Processor heed = new HeedProcessor();

    new Build(Compiler.JAVAC, folder)
        .fixture("boilerplate")
        .library(lombok.getClass())
        .processors(lombokFirst ? lombok : heed, lombokFirst ? heed : lombok)
        .run()
        .assertClean()
        .runChecks("boilerplate.Shop");
  }

  @Test
  void namedModule_needsOnlyTheRuntimeAndGetsNoWarningAtAll() {
    new Build(Compiler.JAVAC, folder)
        .source("module-info.java", "module shop { requires dev.heed; exports shop; }")
        .source("shop/Item.java", ITEM)
        .modulePath(Build.locate(Heed.class))
        .options("-Xlint:all")
        .run()
        .assertClean();
  }

  @Test
  void nullMarkedModule_marksItsModels() throws IOException {
    Outcome outcome =
        new Build(Compiler.JAVAC, folder)
            .source(
                "module-info.java",
                "@org.jspecify.annotations.NullMarked module shop { requires dev.heed; requires static org.jspecify; }")
            .source("shop/Item.java", ITEM)
            .modulePath(Build.locate(Heed.class), Build.locate(Nullable.class))
            .run()
            .assertClean();

    assertThat(outcome.wrappers().get("shop/ObservableItem.java")).contains("Slot.required(");
  }

  @ParameterizedTest
  @EnumSource
  void recompile_replacesStaleWrappers(Compiler compiler) throws IOException {
    Outcome first = shop(compiler, ITEM).run().assertClean();
    Build again = shop(compiler, ITEM.replace("int n", "long renamed"));
    // ecj lets no processor write a type that is on its paths.
    if (compiler == Compiler.JAVAC) {
      again
          .library(first.classes())
          .options("-sourcepath", first.generated().toString(), "-Xlint:all");
    }

    Outcome second = again.run().assertClean();

    assertThat(second.wrappers().get("shop/ObservableItem.java"))
        .contains("ObservableLong renamed()");
  }

  @ParameterizedTest
  @EnumSource
  void recompile_acceptsCurrentWrappersOnTheClassPath(Compiler compiler) {
    Outcome first = shop(compiler, ITEM).run().assertClean();

    shop(compiler, ITEM).library(first.classes()).run().assertClean();
  }

  @ParameterizedTest
  @EnumSource
  void recompile_acceptsCurrentWrappersAmongTheSources(Compiler compiler) {
    Outcome first = shop(compiler, ITEM).run().assertClean();

    shop(compiler, ITEM).files(Build.javaFiles(first.generated())).run().assertClean();
  }

  @Test
  void compilingOneModelAlone_givesTheSameWrapper() throws IOException {
    Outcome full = shop(Compiler.JAVAC, ITEM).run().assertClean();

    Outcome partial =
        new Build(Compiler.JAVAC, folder.resolve("partial"))
            .source("shop/Cart.java", CART)
            .library(full.classes())
            .run()
            .assertClean();

    assertThat(partial.wrappers())
        .containsExactly(
            Map.entry("shop/ObservableCart.java", full.wrappers().get("shop/ObservableCart.java")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "record Note(@Nullable String text) {}",
        "class Note { public @Nullable String text; }",
        "class Note extends Base<String> { public @Nullable String text; } class Base<T> {}"
      })
  void modelProcessedFromItsClassFile_stillTakesNull(String model) throws IOException {
    String imports = "import dev.heed.annotation.*; import org.jspecify.annotations.*;";
    Outcome compiled =
        new Build(Compiler.JAVAC, folder.resolve("a"))
            .fixtureLibraries()
            .source("Note.java", imports + "@Observable @NullMarked " + model)
            .processors()
            .run();

    Outcome again =
        new Build(Compiler.JAVAC, folder.resolve("b"))
            .fixtureLibraries()
            .library(compiled.classes())
            .reprocess("Note")
            .run()
            .assertClean();

    assertThat(again.wrappers().get("ObservableNote.java")).contains("(\"text\", Slot.LEAF)");
  }

  @Test
  void wrapper_importsFromJavaLangOnlyWhatItsPackageHides() throws IOException {
    Outcome outcome =
        shop(Compiler.JAVAC, ITEM)
            .source("shop/Override.java", "package shop; class Override {}")
            .run()
            .assertClean();

    assertThat(outcome.wrappers().get("shop/ObservableItem.java").lines())
        .filteredOn(line -> line.contains("java.lang"))
        .containsExactly("import java.lang.Override;");
  }

  @Test
  void gradle_findsAnIsolatingProcessorWithOneOriginAFile() throws IOException {
    Map<String, List<String>> origins = new HashMap<>();
    Processor recorded =
        Intercepted.heed(
            filer ->
                (Filer)
                    Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {Filer.class},
                        (proxy, method, arguments) -> {
                          assertThat(method.getName()).isEqualTo("createSourceFile");
                          origins.put(
                              arguments[0].toString(),
                              Arrays.stream((Element[]) arguments[1])
                                  .map(Object::toString)
                                  .toList());
                          return method.invoke(filer, arguments);
                        }));

    new Build(Compiler.JAVAC, folder)
        .fixture("library")
        .fixture("consumer")
        .processors(recorded)
        .options("-proc:only")
        .run()
        .assertClean();

    assertThat(origins.values()).allMatch(elements -> elements.size() == 1);
    assertThat(origins)
        .containsEntry("library.ObservableAccount", List.of("library.Account"))
        .containsEntry("library.ObservablePayment_Card", List.of("library.Payment"))
        .containsEntry("consumer.ObservableForeign_Tag", List.of("consumer"));
    assertThat(
            Build.locate(HeedProcessor.class)
                .resolve("META-INF/gradle/incremental.annotation.processors"))
        .hasContent(HeedProcessor.class.getName() + ",isolating");
  }

  @Test
  void processor_claimsOnlyHeedsAnnotations() {
    assertThat(new HeedProcessor().getSupportedAnnotationTypes())
        .hasSize(5)
        .allMatch(name -> name.startsWith("dev.heed.annotation.") && !name.contains("*"));
  }

  @Test
  void wrapper_isDocumentedFromTheModel() throws IOException {
    String model =
        """
        /**
         * A $T thing, unlike {@link java.util.Date}, from C:\\u005cu005cusers.
         *
         * @param size how big it is, in
         *     centimetres
         * @since 1
         */
        @dev.heed.annotation.Observable public record Thing(int size) {}
        """;

    Outcome outcome =
        new Build(Compiler.JAVAC, folder)
            .source("Thing.java", model)
            .options("-Xdoclint:all,-missing")
            .run()
            .assertClean();

    assertThat(outcome.wrappers().get("ObservableThing.java"))
        .contains("<p>A $T thing, unlike {@code java.util.Date}")
        .containsPattern(
            "how big it is, in\\s+\\* centimetres\\s+\\*/\\s+public ObservableInt size")
        .doesNotContain("@since");
  }

  @Test
  void markdownComment_isCarriedOverWhereTheJdkReadsIt() throws IOException {
    Outcome outcome =
        new Build(Compiler.JAVAC, folder)
            .source(
                "Thing.java",
                "/// Not a `List<T>`, nor */.\n@dev.heed.annotation.Observable record Thing() {}")
            .options("-Xdoclint:all,-missing")
            .run()
            .assertClean();

    String wrapper = outcome.wrappers().get("ObservableThing.java");
    assertThat(wrapper.contains("Not a <code>List&lt;T&gt;</code>"))
        .isEqualTo(Runtime.version().feature() >= 23);
  }

  private Build shop(Compiler compiler, String item) {
    return new Build(compiler, folder)
        .source("shop/Item.java", item)
        .source("shop/Cart.java", CART);
  }

  /** Writes one type in the first round, and another in the second. */
  private static final class LateWriter extends AbstractProcessor {
    private final Deque<List<String>> files =
        new ArrayDeque<>(
            List.of(
                List.of("later.Latest", "package later; record Latest(int n) {}"),
                List.of(
                    "later.Later",
                    "package later; import dev.heed.annotation.*; @Observable record Later(@Key int id) {}")));

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      List<String> file = files.poll();
      if (file != null) {
        try (Writer writer = processingEnv.getFiler().createSourceFile(file.get(0)).openWriter()) {
          writer.write(file.get(1));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
