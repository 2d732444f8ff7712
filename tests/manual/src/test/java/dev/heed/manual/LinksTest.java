package dev.heed.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
  @ParameterizedTest
  @MethodSource("dev.heed.manual.Page#all")
  void localLinks_leadToAFileAndAHeading(Page page) {
    assertThat(targets(page).filter(target -> !exists(page, target))).isEmpty();
  }

  @Test
  void readme_linksEveryPage() throws IOException {
    List<Page> pages = Page.all();

    assertThat(targets(pages.get(0)))
        .containsAll(pages.stream().skip(1).map(page -> "docs/" + page.name() + ".md").toList());
  }

  private static Stream<String> targets(Page page) {
    return Stream.concat(
            Page.find(page.document(), Link.class).stream().map(Link::getDestination),
            Page.find(page.document(), Image.class).stream().map(Image::getDestination))
        .filter(target -> !target.contains("://"));
  }

  private static boolean exists(Page from, String target) {
    String[] parts = target.split("#", 2);
    Path file = parts[0].isEmpty() ? from.file() : from.file().resolveSibling(parts[0]);
    return Files.exists(file)
        && (parts.length == 1
            || Page.find(Page.read(file).document(), Heading.class).stream()
                .anyMatch(heading -> anchor(heading).equals(parts[1])));
  }

  private static String anchor(Heading heading) {
    return Page.find(heading, Node.class).stream()
        .map(
            node ->
                node instanceof Text text
                    ? text.getLiteral()
                    : node instanceof Code code ? code.getLiteral() : "")
        .collect(joining())
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\w -]", "")
        .replace(' ', '-');
  }
}
