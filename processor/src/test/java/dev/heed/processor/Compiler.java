package dev.heed.processor;

import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** The compilers under test. The javac is that of the JDK that runs the build. */
enum Compiler {
  JAVAC,
  ECJ;

  JavaCompiler create() {
    return this == JAVAC ? ToolProvider.getSystemJavaCompiler() : new EclipseCompiler();
  }

  /** All of javac's lints but the one about others' annotations; ecj's defaults, as in an IDE. */
  List<String> options() {
    return this == JAVAC
        ? List.of("--release", "17", "-Xlint:all,-processing", "-Xmaxerrs", "1000")
        : List.of("-source", "17", "-target", "17", "-warn:+deprecation,removal");
  }
}
