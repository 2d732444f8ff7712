package dev.heed.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.eclipse.jdt.internal.compiler.batch.Main;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The builds that ecj can run only from its command line. */
class EcjCommandTest {
  private static final String PROCESSOR = HeedProcessor.class.getName();

  @TempDir Path folder;

  @Test
  void lombok_worksAsAnAgent() throws Exception {
    Path agent = Build.locate(lombok.Value.class);
    List<Path> libraries = List.of(Build.locate(Heed.class), Build.locate(Assertions.class), agent);

    ecj(
        List.of("-javaagent:" + agent + "=ECJ"),
        "-processor",
        PROCESSOR,
        "-classpath",
        Build.join(libraries),
        Build.fixtures("boilerplate").toString());

    new Outcome(
            true, List.of(), "", folder.resolve("classes"), folder.resolve("generated"), libraries)
        .runChecks("boilerplate.Shop");
  }

  /** In one step, ecj compiles what any processor writes as if it were outside the module. */
  @Test
  void namedModule_compilesInTwoSteps() throws Exception {
    Files.createDirectories(folder.resolve("src/shop"));
    Files.writeString(
        folder.resolve("src/module-info.java"),
        "@org.jspecify.annotations.NullMarked"
            + " module shop { requires dev.heed; requires static org.jspecify; }");
    Files.writeString(
        folder.resolve("src/shop/Item.java"),
        "package shop; @dev.heed.annotation.Observable public record Item(String name) {}");
    String modules = Build.join(List.of(runtimeJar(), Build.locate(Nullable.class)));

    ecj(List.of(), "-proc:only", "-processor", PROCESSOR, "--module-path", modules, "src");
    ecj(List.of(), "-proc:none", "--module-path", modules, "src", "generated");

    assertThat(folder.resolve("generated/shop/ObservableItem.java"))
        .content()
        .contains("Slot.required(");
    assertThat(folder.resolve("classes/shop/ObservableItem.class")).exists();
  }

  /** Before the package phase the runtime is a folder, which ecj does not take for a module. */
  private Path runtimeJar() {
    Path runtime = Build.locate(Heed.class);
    if (!Files.isDirectory(runtime)) {
      return runtime;
    }
    Path jar = folder.resolve("runtime.jar");
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "-cf", jar.toString(), "-C", runtime.toString(), ".");
    return jar;
  }

  private void ecj(List<String> jvmOptions, String... arguments)
      throws IOException, InterruptedException {
    List<Path> tools =
        List.of(
            Build.locate(Main.class),
            Build.locate(HeedProcessor.class),
            Build.locate(com.palantir.javapoet.JavaFile.class));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", Build.join(tools)));
    command.addAll(List.of(Main.class.getName(), "-17", "-failOnWarning"));
    command.addAll(List.of("-d", "classes", "-s", "generated"));
    command.addAll(List.of(arguments));

    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
  }
}
