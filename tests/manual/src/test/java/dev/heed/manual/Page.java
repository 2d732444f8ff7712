package dev.heed.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown file of the manual. */
record Page(Path file, Node document) {
  static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();

  /** Java code that starts at a line of its page. */
  record Code(int line, String text) {}

  static List<Page> all() throws IOException {
    try (Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
      return Stream.concat(Stream.of(CHECKOUT.resolve("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .map(Page::read)
          .toList();
    }
  }

  static Page read(Path file) {
    try {
      return parse(file, Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Page parse(Path file, String markdown) {
    Parser parser = Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
    return new Page(file, parser.parse(markdown));
  }

  String name() {
    return file.getFileName().toString().replace(".md", "");
  }

  List<Code> snippets() {
    return find(document, FencedCodeBlock.class).stream()
        .filter(block -> block.getInfo().equals("java"))
        .map(
            block -> new Code(block.getSourceSpans().get(0).getLineIndex() + 2, block.getLiteral()))
        .toList();
  }

  static <N> List<N> find(Node parent, Class<N> type) {
    List<N> found = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (type.isInstance(node)) {
        found.add(type.cast(node));
      }
      found.addAll(find(node, type));
    }
    return found;
  }

  @Override
  public String toString() {
    return name();
  }
}
