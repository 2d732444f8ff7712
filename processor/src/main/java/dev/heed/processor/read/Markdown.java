package dev.heed.processor.read;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;

/** Makes the {@code ///} comments of JDK 23 fit for a wrapper's comments, which are HTML. */
final class Markdown {
  private static final Pattern SPECIAL = Pattern.compile("(?s)(\\{@[^}]*})|(`+)(.+?)\\2|[<>&]");

  private Markdown() {}

  /** Whether the comment of {@code element} is Markdown. The API of 17 cannot ask. */
  static boolean documents(Element element, Elements elements) {
    if (Runtime.version().feature() < 23) {
      return false;
    }
    try {
      Object kind =
          Elements.class.getMethod("getDocCommentKind", Element.class).invoke(elements, element);
      return String.valueOf(kind).equals("END_OF_LINE");
    } catch (ReflectiveOperationException unknownToThisCompiler) {
      return false;
    }
  }

  /** Keeps code as code and inline tags as they are. All other markup stays as text. */
  static String toHtml(String comment) {
    return SPECIAL.matcher(comment).replaceAll(found -> Matcher.quoteReplacement(html(found)));
  }

  private static String html(MatchResult found) {
    if (found.group(1) != null) {
      return found.group();
    }
    String code = found.group(3);
    return code == null ? escape(found.group()) : "<code>" + escape(code) + "</code>";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;");
  }
}
