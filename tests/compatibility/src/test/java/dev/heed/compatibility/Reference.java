package dev.heed.compatibility;

import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A field or a method that compiled code names. The JVM looks for one only when it gets there. */
record Reference(String owner, String name, String descriptor) {
  /** Those to Heed's classes and to the jar's own, which inherit from them. */
  static List<Reference> toHeedIn(Path jar) throws IOException {
    List<Reference> found = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".class")) {
          ClassNode type = new ClassNode();
          new ClassReader(zip.getInputStream(entry)).accept(type, 0);
          type.methods.forEach(method -> gather(method, found));
        }
      }
    }
    return found.stream().filter(it -> it.owner.matches("(dev/heed|kept)/.*")).distinct().toList();
  }

  private static void gather(MethodNode method, List<Reference> found) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call) {
        found.add(new Reference(call.owner, call.name, call.desc));
      } else if (instruction instanceof FieldInsnNode field) {
        found.add(new Reference(field.owner, field.name, field.desc));
      }
    }
  }

  boolean isFoundIn(ClassLoader loader) {
    try {
      Class<?> type = loader.loadClass(owner.replace('/', '.'));
      if (name.equals("<init>")) {
        return Arrays.stream(type.getDeclaredConstructors())
            .anyMatch(it -> isUsable(it) && Type.getConstructorDescriptor(it).equals(descriptor));
      }
      return isIn(type);
    } catch (ClassNotFoundException gone) {
      return false;
    }
  }

  private boolean isIn(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
            .anyMatch(it -> matches(it, Type.getMethodDescriptor(it)))
        || Arrays.stream(type.getDeclaredFields())
            .anyMatch(it -> matches(it, Type.getDescriptor(it.getType())))
        || Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .anyMatch(this::isIn);
  }

  private boolean matches(Member member, String itsDescriptor) {
    return member.getName().equals(name) && itsDescriptor.equals(descriptor) && isUsable(member);
  }

  private static boolean isUsable(Member member) {
    return member.getDeclaringClass().getPackageName().equals("kept")
        || (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }
}
