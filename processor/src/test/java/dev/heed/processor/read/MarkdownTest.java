package dev.heed.processor.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkdownTest {
  @Test
  void code_staysCode() {
    assertThat(Markdown.toHtml("A `List<T>` of ``@Key `$1` ``."))
        .isEqualTo("A <code>List&lt;T&gt;</code> of <code>&#64;Key `$1` </code>.");
  }

  @Test
  void text_isEscapedOutsideInlineTags() {
    assertThat(Markdown.toHtml("a < b & {@code c < d}")).isEqualTo("a &lt; b &amp; {@code c < d}");
  }
}
