import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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
import org.objectweb.asm.tree.RecordComponentNode;

/**
 * Takes out of the runtime's jar what only a compiler reads, from the classes that no user compiles
 * against: generic signatures, nullness annotations, parameter names and private constants. Those
 * classes also lose file names and lines, so a stack trace names only class and method there;
 * {@code -Dexec.skip} builds a jar that keeps them. Code and names stay as they are.
 *
 * <p>javac cannot be told to leave these out, and a shrinker such as ProGuard would need the JDK's
 * jmod files, which not every JDK has.
 */
final class SlimJar {
  /** Not public, but users' compilers load them as supertypes or subtypes of what is. */
  private static final Set<String> SEEN_BY_COMPILERS =
      Set.of("dev/heed/Wrapper", "dev/heed/EditCollector", "dev/heed/spi/Commits$Heard");

  private static final int PRIVATE_CONSTANT =
      Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;

  private static final byte CONSTANT_UTF8 = 1;
  private static final byte CONSTANT_CLASS = 7;
  private static final byte CONSTANT_NAME_AND_TYPE = 12;

  private SlimJar() {}

  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(jar.toFile());
        Zip out = new Zip(result)) {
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
    type.innerClasses.removeIf(inner -> inner.name.startsWith("java/lang/invoke/"));
    // Compilers copy a constant to where it is used.
    type.fields.removeIf(field -> field.value != null && field.access == PRIVATE_CONSTANT);
    if (hidden) {
      type.signature = null;
      type.sourceFile = null;
      if (type.recordComponents != null) {
        for (RecordComponentNode component : type.recordComponents) {
          component.signature = null;
          component.visibleTypeAnnotations = null;
        }
      }
      type.visibleTypeAnnotations = null;
      String nest = (type.nestHostClass == null ? type.name : type.nestHostClass) + "$";
      type.innerClasses.removeIf(inner -> !inner.name.startsWith(nest));
    }
    if (isInternal(type.name)) {
      type.innerClasses.clear();
      type.outerClass = null;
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
    return withSortedPool(type);
  }

  /** Constants of one kind deflate better when they stand together, and in order. */
  private static byte[] withSortedPool(ClassNode type) throws IOException {
    ClassWriter unsorted = new ClassWriter(0);
    type.accept(unsorted);
    byte[] bytes = unsorted.toByteArray();
    ClassReader pool = new ClassReader(bytes);
    char[] buffer = new char[pool.getMaxStringLength()];
    ClassWriter sorted = new ClassWriter(0);
    // Each constant, under its tag and its text.
    Map<String, Runnable> constants = new TreeMap<>();
    for (int i = 1; i < pool.getItemCount(); i++) {
      int offset = pool.getItem(i);
      int tag = offset > 0 ? bytes[offset - 1] : 0;
      if (tag == CONSTANT_UTF8) {
        String text =
            new DataInputStream(new ByteArrayInputStream(bytes, offset, bytes.length)).readUTF();
        constants.put("0" + text, () -> sorted.newUTF8(text));
      } else if (tag == CONSTANT_CLASS) {
        String name = pool.readUTF8(offset, buffer);
        constants.put("1" + name, () -> sorted.newClass(name));
      } else if (tag == CONSTANT_NAME_AND_TYPE) {
        String name = pool.readUTF8(offset, buffer);
        String descriptor = pool.readUTF8(offset + 2, buffer);
        constants.put("2" + descriptor + name, () -> sorted.newNameType(name, descriptor));
      }
    }
    constants.values().forEach(Runnable::run);
    type.accept(sorted);
    return sorted.toByteArray();
  }

  private static boolean isVisible(int access) {
    return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
  }

  /**
   * Text, other constants and code deflate better with a code table each, unless there is little of
   * them. So each way of cutting a class file into blocks is tried.
   */
  private static void write(Zip out, ZipEntry original, byte[] bytes) throws IOException {
    ZipEntry best = null;
    List<Block> bestBlocks = List.of();
    for (List<Block> blocks : waysToCut(original, bytes)) {
      ZipEntry entry = new ZipEntry(original.getName());
      entry.setTimeLocal(original.getTimeLocal());
      // A trial fills in the sizes, and an entry whose sizes are known beforehand needs no trailer.
      try (Zip trial = new Zip(OutputStream.nullOutputStream())) {
        trial.add(entry, bytes, blocks);
      }
      if (best == null || entry.getCompressedSize() < best.getCompressedSize()) {
        best = entry;
        bestBlocks = blocks;
      }
    }
    // Only a size that was set by a call counts as known.
    best.setCompressedSize(best.getCompressedSize());
    out.add(best, bytes, bestBlocks);
  }

  /** A block may end after the strings that the constant pool starts with, and after the pool. */
  private static List<List<Block>> waysToCut(ZipEntry entry, byte[] bytes) {
    if (!entry.getName().endsWith(".class")) {
      return blocksEndingAt(List.of(bytes.length));
    }
    ClassReader pool = new ClassReader(bytes);
    int item = 1;
    while (bytes[pool.getItem(item) - 1] == CONSTANT_UTF8) {
      item++;
    }
    return blocksEndingAt(List.of(pool.getItem(item) - 1, pool.header, bytes.length));
  }

  /** Each series of blocks that end at some of {@code ends}, the last included. */
  private static List<List<Block>> blocksEndingAt(List<Integer> ends) {
    if (ends.isEmpty()) {
      return List.of(List.of());
    }
    List<List<Block>> ways = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      for (List<Block> rest : blocksEndingAt(ends.subList(i + 1, ends.size()))) {
        for (int strategy : new int[] {Deflater.DEFAULT_STRATEGY, Deflater.FILTERED}) {
          List<Block> way = new ArrayList<>(rest);
          way.add(0, new Block(ends.get(i), strategy));
          ways.add(way);
        }
      }
    }
    return ways;
  }

  private record Block(int end, int strategy) {}

  private static final class Zip extends ZipOutputStream {
    Zip(OutputStream out) {
      super(out);
      buf = new byte[1 << 16];
      setLevel(Deflater.BEST_COMPRESSION);
    }

    void add(ZipEntry entry, byte[] bytes, List<Block> blocks) throws IOException {
      putNextEntry(entry);
      int from = 0;
      for (Block block : blocks) {
        // A change of strategy ends a block without the marker that a flush would add.
        for (int strategy : new int[] {Deflater.HUFFMAN_ONLY, block.strategy()}) {
          def.setStrategy(strategy);
          deflate();
        }
        write(bytes, from, block.end() - from);
        from = block.end();
      }
      closeEntry();
    }
  }
}
