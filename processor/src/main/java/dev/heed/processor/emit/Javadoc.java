package dev.heed.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.heed.processor.model.Member;
import dev.heed.processor.model.Model;
import dev.heed.processor.model.Notes;

/** Words the comments of generated code. */
final class Javadoc {
  private Javadoc() {}

  static String code(Model model) {
    return "{@code " + model.raw().simpleName() + "}";
  }

  /** A summary of ours, followed by the user's own description. */
  static CodeBlock of(String summary, Notes notes) {
    return notes.javadoc().isEmpty()
        ? CodeBlock.of("$L\n", summary)
        : CodeBlock.of("$L\n\n<p>$L\n", summary, notes.javadoc());
  }

  static CodeBlock of(Member member) {
    String name = "{@code " + member.name() + "}";
    String summary =
        switch (member.role()) {
          case COMPONENT -> "The " + name + " component.";
          case KEY, DERIVED_KEY -> "The key, " + name + ", which is read-only.";
          case VARIANT -> "The " + name + " variant, which is absent while another is held.";
          case DERIVED -> "The cached result of {@code " + member.name() + "()}.";
        };
    String own = member.notes().javadoc();
    return member.role() == Member.Role.VARIANT || own.isEmpty()
        ? of(summary, member.notes())
        : CodeBlock.of("$L\n", own);
  }
}
