package dev.heed.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to write one wrapper.
 *
 * @param raw the model's class
 * @param members the steps of a path in the runtime's order, then the derived values
 * @param construction absent for a sealed model
 * @param plain absent for a model of plain data
 * @param nullMarking what the wrapper needs in order to be as null-marked as the model
 * @param nullable JSpecify's annotation, if the model is null-marked and the wrapper can name it
 * @param inheritedNames the member types and constants that the wrapper inherits, which hide
 *     imports
 */
public record Model(
    ClassName raw,
    List<TypeVariableName> variables,
    WrapperNames names,
    boolean isPublic,
    Notes notes,
    List<Member> members,
    @Nullable Construction construction,
    @Nullable PlainForm plain,
    Mixins mixins,
    @Nullable ClassName nullMarking,
    @Nullable AnnotationSpec nullable,
    Set<String> inheritedNames) {

  /** The model with its own type variables. */
  public TypeName type() {
    return generic(raw);
  }

  /** {@code name} with the model's type variables. */
  public TypeName generic(ClassName name) {
    return TypeNames.apply(name, variables);
  }

  /** The components, or the variants. */
  public List<Member> steps() {
    return members.stream().filter(Member::isStep).toList();
  }

  /** The key. */
  public Optional<Member> key() {
    return members.stream()
        .filter(m -> m.role() == Member.Role.KEY || m.role() == Member.Role.DERIVED_KEY)
        .findFirst();
  }

  /** {@code type}, marked as taking null where the wrapper can say so. */
  public TypeName orNull(TypeName type) {
    return nullable == null ? type : type.annotated(List.of(nullable));
  }
}
