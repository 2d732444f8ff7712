package dev.heed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.internal.state.Handle;
import dev.heed.internal.state.Path;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Nothing that a user can call, override or read names a type of {@code dev.heed.internal}. */
class ApiSurfaceTest {
  private static final String INTERNAL = "dev.heed.internal";

  @Test
  void exportedTypes_nameNoInternalType() throws Exception {
    List<Class<?>> api = exportedTypes();

    assertThat(api).contains(Heed.class, ObservableType.Keyed.class).doesNotContain(Handle.class);
    assertThat(api.stream().flatMap(ApiSurfaceTest::leaks)).isEmpty();
  }

  @Test
  void noInternalPackage_isExported() throws Exception {
    assertThat(exports(runtime())).contains("dev.heed").noneMatch(name -> name.contains(INTERNAL));
  }

  @Test
  void eachKindOfLeak_isNoticed() {
    List<String> leaks = leaks(Leaky.class).toList();

    assertThat(leaks).hasSize(7).noneMatch(leak -> leak.contains("hidden"));
  }

  abstract static class LeakyParent {
    public abstract void inherited(Path path);
  }

  public abstract static class Leaky<T extends Handle> extends LeakyParent
      implements Supplier<Path> {
    public Path[] field;

    protected Leaky(Path path) {}

    protected abstract List<? extends Path> argument();

    public abstract <P extends Path> void bound(P path);

    abstract Path hidden();
  }

  /** The declarations of {@code type}, and the members that it inherits, that name such a type. */
  private static Stream<String> leaks(Class<?> type) {
    List<String> signatures = new ArrayList<>();
    Stream.of(Stream.of(type.getGenericInterfaces()), Stream.of(type.getGenericSuperclass()))
        .flatMap(supertypes -> supertypes)
        .filter(Objects::nonNull)
        .forEach(supertype -> signatures.add(type + " extends " + supertype.getTypeName()));
    signatures.add(type + " " + bounds(type));
    Stream.concat(Stream.of(type.getDeclaredConstructors()), members(type))
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> signatures.add(signature(member)));
    return signatures.stream().filter(signature -> signature.contains(INTERNAL)).distinct();
  }

  private static Stream<Member> members(Class<?> type) {
    Stream<Member> own =
        Stream.concat(Stream.of(type.getDeclaredFields()), Stream.of(type.getDeclaredMethods()));
    Stream<Class<?>> supertypes =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    return Stream.concat(own, supertypes.flatMap(ApiSurfaceTest::members));
  }

  private static String signature(Member member) {
    return member instanceof Executable executable
        ? executable.toGenericString()
        : ((Field) member).toGenericString();
  }

  private static List<Type> bounds(GenericDeclaration declaration) {
    return Stream.of(declaration.getTypeParameters())
        .flatMap(parameter -> Stream.of(parameter.getBounds()))
        .toList();
  }

  private static List<Class<?>> exportedTypes() throws Exception {
    ModuleReference runtime = runtime();
    List<Class<?>> types = new ArrayList<>();
    for (String name : classNames(runtime)) {
      Class<?> type = Class.forName(name, false, Heed.class.getClassLoader());
      if (exports(runtime).contains(type.getPackageName()) && isVisible(type)) {
        types.add(type);
      }
    }
    return types;
  }

  private static List<String> classNames(ModuleReference module) throws IOException {
    try (ModuleReader reader = module.open();
        Stream<String> files = reader.list()) {
      return files
          .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
          .map(file -> file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
          .toList();
    }
  }

  private static ModuleReference runtime() throws Exception {
    var location = Heed.class.getProtectionDomain().getCodeSource().getLocation();
    return ModuleFinder.of(Paths.get(location.toURI())).find("dev.heed").orElseThrow();
  }

  private static List<String> exports(ModuleReference module) {
    return module.descriptor().exports().stream().map(ModuleDescriptor.Exports::source).toList();
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
