package dev.heed.processor.read;

import dev.heed.processor.model.Api;
import dev.heed.processor.model.Construction;
import dev.heed.processor.model.Member;
import dev.heed.processor.model.Model;
import dev.heed.processor.model.PlainForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Reads and validates the models of one round. */
public final class ModelReader {
  private static final Set<String> RESTRICTED =
      Set.of("var", "yield", "record", "sealed", "permits");

  private final Round round;
  private final Catalog catalog;
  private final Liveness liveness;

  /**
   * A model that can have a wrapper.
   *
   * @param needs the qualified names of the wrappers that its own mentions
   * @param notes what the user should know all the same
   */
  public record Reading(Model model, Set<String> needs, List<Finding> notes) {}

  /** Reads the models that {@code catalog} has planned. */
  public ModelReader(Round round, Catalog catalog) {
    this.round = round;
    this.catalog = catalog;
    this.liveness = new Liveness(round, catalog);
  }

  /**
   * Reads one model.
   *
   * @throws Rejection if it cannot have a wrapper, at least not in this round
   */
  public Reading read(Target target) {
    checkModel(target);
    checkName(target);
    TypeElement element = target.model();
    MixinReader mixins = new MixinReader(round, catalog, target);
    Set<String> inheritedNames = mixins.inheritedNames();
    Scope scope = new Scope(round, catalog, target, inheritedNames);
    Nullness nullness = new Nullness(round, target);
    ShapeReader shapes = new ShapeReader(round, catalog, target, scope, nullness);
    Comments comments = new Comments(round, element);

    ClassReader.Layout layout = Declarations.isSealed(element) ? null : layout(target);
    List<Property> steps = layout == null ? Variants.of(round, target) : layout.components();
    List<Member> members = new MemberReader(round, target, shapes, comments).read(steps);
    PlainReader plainReader = new PlainReader(round, catalog, liveness, target, scope, shapes);
    PlainForm plain = plainReader.read(steps);
    Model model =
        new Model(
            scope.className(element),
            scope.variables(),
            catalog.names(target),
            Declarations.isPublic(element),
            comments.ofModel(element),
            members,
            layout == null ? null : layout.construction(),
            plain,
            mixins.read(scope, members, plain != null),
            nullness.marking(),
            nullness.nullable(),
            inheritedNames);
    List<Property> skipped = layout == null ? List.of() : layout.skipped();
    List<Finding> notes = new ArrayList<>(plainReader.notes());
    for (Property field : skipped) {
      notes.add(target.finding(field.place(), Problem.TRANSIENT_FIELD, field.name()));
    }
    return new Reading(model, scope.mentionedWrappers(), notes);
  }

  private ClassReader.Layout layout(Target target) {
    if (target.model().getKind() == ElementKind.CLASS) {
      return new ClassReader(round, target).read();
    }
    List<Property> components = State.of(round, (DeclaredType) target.model().asType());
    List<Integer> all = IntStream.range(0, components.size()).boxed().toList();
    return new ClassReader.Layout(
        components, new Construction(all, List.of(), Construction.Sort.IMMUTABLE), List.of());
  }

  private static void checkModel(Target target) {
    TypeElement model = target.model();
    String unfit =
        switch (model.getKind()) {
          case ENUM -> "an enum";
          case ANNOTATION_TYPE -> "an annotation";
          case INTERFACE -> "an interface that is not sealed";
          default -> Declarations.is(model, Modifier.ABSTRACT) ? "an abstract class" : null;
        };
    if (unfit != null && !Declarations.isSealed(model)) {
      throw target.reject(model, Problem.NOT_A_MODEL, unfit);
    }
    TypeElement hidden = Declarations.hiddenPart(model, target.home());
    if (hidden != null) {
      throw target.reject(
          model,
          Problem.HIDDEN_MODEL,
          Declarations.nestedName(hidden, "."),
          Declarations.neededVisibility(hidden, target.home()));
    }
  }

  private void checkName(Target target) {
    String name = target.name();
    if (!SourceVersion.isIdentifier(name)
        || SourceVersion.isKeyword(name)
        || RESTRICTED.contains(name)) {
      throw target.reject(target.model(), Problem.BAD_NAME, name);
    }
    Target first = catalog.planned(target.qualifiedName());
    if (first != null && !first.model().equals(target.model())) {
      throw target.reject(target.model(), Problem.SAME_NAME, name, first.model());
    }
    TypeElement existing = round.find(target.qualifiedName(), target.home());
    if (existing != null
        && !Declarations.isSubtype(existing, Api.OBSERVABLE_OBJECT.canonicalName())) {
      throw target.reject(target.model(), Problem.NAME_TAKEN, target.qualifiedName());
    }
  }
}
