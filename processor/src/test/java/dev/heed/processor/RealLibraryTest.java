package dev.heed.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/** Includes every public record of the Model Context Protocol's Java SDK. */
class RealLibraryTest {
  @ParameterizedTest
  @EnumSource
  void everyPublicRecord_getsAWrapperThatWorks(Compiler compiler, @TempDir Path folder)
      throws Exception {
    List<String> records = publicRecords();
    Map<String, List<String>> byPackage =
        records.stream()
            .collect(
                Collectors.groupingBy(
                    name -> name.replaceAll("\\.[A-Z].*", ""), TreeMap::new, Collectors.toList()));
    StringBuilder includes = new StringBuilder("package mcp;\n");
    // Two packages declare a McpSchema, so each package but the main one gets its own prefix.
    byPackage.forEach(
        (pkg, names) ->
            includes.append(
                "@dev.heed.annotation.Observable.Include(prefix = \"%s\", value = {%s.class})\n"
                    .formatted(
                        pkg.equals(McpSchema.class.getPackageName())
                            ? "Observable"
                            : pkg.replace('.', '_'),
                        String.join(".class,\n", names))));
    includes.append("@SuppressWarnings(\"deprecation\") class Includes {}");

    Outcome outcome =
        new Build(compiler, folder)
            .fixture("mcp")
            .source("mcp/Includes.java", includes.toString())
            .library(McpSchema.class)
            .library(JsonProperty.class)
            .library(Mono.class)
            .library(Publisher.class)
            .run();

    assertThat(outcome.complaints()).isEmpty();
    assertThat(records).hasSizeGreaterThan(180);
    assertThat(outcome.wrappers()).hasSameSizeAs(records);
    outcome.runChecks("mcp.DeepWrites");
  }

  private static List<String> publicRecords() throws IOException, ClassNotFoundException {
    List<String> result = new ArrayList<>();
    try (JarFile jar = new JarFile(Build.locate(McpSchema.class).toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String file = entry.getName();
        // Some other classes of the jar cannot be loaded without its optional dependencies.
        if (file.endsWith(".class") && mentionsRecord(jar, entry)) {
          String name = file.substring(0, file.length() - ".class".length()).replace('/', '.');
          Class<?> type = Class.forName(name, false, McpSchema.class.getClassLoader());
          if (type.isRecord() && isPublic(type)) {
            result.add(type.getCanonicalName());
          }
        }
      }
    }
    return result;
  }

  private static boolean mentionsRecord(JarFile jar, JarEntry entry) throws IOException {
    byte[] bytes = jar.getInputStream(entry).readAllBytes();
    return new String(bytes, java.nio.charset.StandardCharsets.ISO_8859_1)
        .contains("java/lang/Record");
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (java.lang.reflect.Modifier.isPublic(type.getModifiers())
            && isPublic(type.getEnclosingClass()));
  }
}
