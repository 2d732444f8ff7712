import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Takes out of the runtime's jar what only a compiler reads, from the classes that no user compiles
 * against: generic signatures, nullness annotations and parameter names. Those classes also lose
 * file names and lines, so a stack trace names only class and method there; {@code -Dexec.skip}
 * builds a jar that keeps them. Code and names stay as they are.
 *
 * <p>javac cannot be told to leave these out, and a shrinker such as ProGuard would need the JDK's
 * jmod files, which not every JDK has.
 */
final class SlimJar {
  /** Not public, but users' compilers load them as supertypes or subtypes of what is. */
  private static final Set<String> SEEN_BY_COMPILERS =
      Set.of("dev/heed/Wrapper", "dev/heed/EditCollector", "dev/heed/spi/Commits$Heard");

  private static final byte CONSTANT_UTF8 = 1;

  private SlimJar() {}

  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out = new ZipOutputStream(result)) {
      out.setLevel(Deflater.BEST_COMPRESSION);
      for (ZipEntry entry : Collections.list(in.entries())) {
        String name = entry.getName();
        if (!entry.isDirectory() && !(isInternal(name) && name.endsWith("package-info.class"))) {
          byte[] bytes = in.getInputStream(entry).readAllBytes();
          write(out, entry, name.startsWith("dev/") ? slim(bytes) : bytes);
        }
      }
    }
    Files.write(jar, result.toByteArray());
  }

  private static boolean isInternal(String name) {
    return name.startsWith("dev/heed/internal/");
  }

  private static byte[] slim(byte[] classFile) throws IOException {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    boolean hidden =
        isInternal(type.name)
            || ((type.access & Opcodes.ACC_PUBLIC) == 0 && !SEEN_BY_COMPILERS.contains(type.name));
    if (hidden) {
      type.signature = null;
      type.visibleTypeAnnotations = null;
      String nest = (type.nestHostClass == null ? type.name : type.nestHostClass) + "$";
      type.innerClasses.removeIf(inner -> !inner.name.startsWith(nest));
    }
    if (isInternal(type.name)) {
      type.innerClasses.clear();
      type.outerClass = null;
      type.sourceFile = null;
    }
    for (FieldNode field : type.fields) {
      if (hidden || !isVisible(field.access)) {
        field.signature = null;
        field.visibleTypeAnnotations = null;
      }
    }
    for (MethodNode method : type.methods) {
      method.visibleLocalVariableAnnotations = null;
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        instruction.visibleTypeAnnotations = null;
        if (instruction instanceof LineNumberNode && hidden) {
          method.instructions.remove(instruction);
        }
      }
      if (hidden || !isVisible(method.access)) {
        method.signature = null;
        method.visibleTypeAnnotations = null;
        method.parameters = null;
      }
    }
    return withSortedStrings(type);
  }

  /** Strings that stand together in the constant pool deflate better. */
  private static byte[] withSortedStrings(ClassNode type) throws IOException {
    ClassWriter unsorted = new ClassWriter(0);
    type.accept(unsorted);
    byte[] bytes = unsorted.toByteArray();
    ClassReader pool = new ClassReader(bytes);
    Set<String> strings = new TreeSet<>();
    for (int i = 1; i < pool.getItemCount(); i++) {
      int offset = pool.getItem(i);
      if (offset > 0 && bytes[offset - 1] == CONSTANT_UTF8) {
        strings.add(
            new DataInputStream(new ByteArrayInputStream(bytes, offset, bytes.length)).readUTF());
      }
    }
    ClassWriter sorted = new ClassWriter(0);
    strings.forEach(sorted::newUTF8);
    type.accept(sorted);
    return sorted.toByteArray();
  }

  private static boolean isVisible(int access) {
    return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
  }

  /** An entry whose sizes are known beforehand needs no trailer. */
  private static void write(ZipOutputStream out, ZipEntry original, byte[] bytes)
      throws IOException {
    Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
    deflater.setInput(bytes);
    deflater.finish();
    while (!deflater.finished()) {
      deflater.deflate(new byte[bytes.length + 64]);
    }
    CRC32 crc = new CRC32();
    crc.update(bytes);
    ZipEntry entry = new ZipEntry(original.getName());
    entry.setTimeLocal(original.getTimeLocal());
    entry.setSize(bytes.length);
    entry.setCompressedSize(deflater.getBytesWritten());
    entry.setCrc(crc.getValue());
    deflater.end();
    out.putNextEntry(entry);
    out.write(bytes);
  }
}
