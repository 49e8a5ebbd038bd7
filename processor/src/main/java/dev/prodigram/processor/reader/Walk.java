package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Visits each type that belongs to a grammar once, in an order that no compiler changes. */
final class Walk {
  private final TypeElement grammar;
  private final Provenance provenance;
  private final JavaTypes javaTypes;
  private final Templates templates;
  private final Methods methods;
  private final Members members;
  private final Settings settings;
  private final Places places;
  private final Problems problems;

  private final Hosts hosts;
  private final Deque<TypeMirror> pending = new ArrayDeque<>();
  private final Set<JavaType> seenInstances = new HashSet<>();
  private final Set<Element> seenMembers = new HashSet<>();
  private final List<DeclaredType> openInstances = new ArrayList<>();
  private boolean ranAway;
  private boolean hasInstance;

  /** The types whose members were read. */
  final Set<TypeElement> seen = new LinkedHashSet<>();

  /** The types around and above those, whose constants and precedence were read. */
  final Set<TypeElement> holders = new LinkedHashSet<>();

  final Harvest harvest;

  Walk(
      TypeElement grammar,
      Provenance provenance,
      Types types,
      Elements elements,
      JavaTypes javaTypes,
      Places places,
      Problems problems) {
    this.grammar = grammar;
    this.provenance = provenance;
    this.javaTypes = javaTypes;
    this.templates = new Templates(types, javaTypes);
    this.places = places;
    this.problems = problems;
    this.hosts = new Hosts(grammar, provenance);
    this.methods = new Methods(grammar, provenance, types, elements, javaTypes);
    this.members =
        new Members(
            new Visibility(grammar), javaTypes, templates, methods, this::reach, hosts, provenance);
    this.harvest = new Harvest(members, places, problems);
    this.settings = new Settings(hosts, places, problems);
  }

  void run(TypeMirror start) {
    hasInstance =
        javaTypes.lineage(grammar.asType()).stream().anyMatch(Methods::hasInstanceFactory);
    hosts.gather(javaTypes);
    pending.addAll(hosts.types);
    pending.add(start);
    for (int known = -1; known < seenInstances.size(); ) {
      known = seenInstances.size();
      while (!pending.isEmpty()) {
        visit(pending.remove());
      }
      reachImplementations();
    }
    readSurroundings();
  }

  /** What was found, once the walk has run without an error. */
  Declarations declarations(Declarations.Header header) {
    Visibility visibility = new Visibility(grammar);
    Declarations declarations =
        new Declarations(
            header,
            harvest.productions,
            harvest.tokens,
            settings.comments,
            settings.precedences(),
            settings.indentation,
            members.holders,
            javaTypes.mentioned(),
            javaTypes.hierarchy(visibility),
            harvest.expected.declarations());
    Omissions omissions = new Omissions(declarations, visibility, templates, places, problems);
    for (TypeElement type : seen) {
      omissions.check(type, javaTypes.lineage(type.asType()), hosts.isOwn(type));
    }
    return declarations;
  }

  /** An open generic type lists no subtypes, so each template of the grammar is tried. */
  private void reachImplementations() {
    for (DeclaredType parent : openInstances) {
      seen.stream()
          .filter(type -> !type.getTypeParameters().isEmpty())
          .forEach(type -> reach(templates.within(parent, type)));
    }
  }

  /**
   * A production sees the constants and the precedence of the types around it, and of their
   * supertypes.
   */
  private void readSurroundings() {
    for (TypeElement outer :
        seen.stream().flatMap(type -> Nesting.typesAround(type).stream()).distinct().toList()) {
      holders.addAll(javaTypes.lineage(outer.asType()));
    }
    for (TypeElement holder : holders) {
      harvest.expected.read(holder);
      if (!seen.contains(holder)) {
        settings.readOutside(holder);
      }
      for (VariableElement field :
          ElementFilter.fieldsIn(
              Nesting.isPlatform(holder) ? List.of() : provenance.membersOf(holder))) {
        if (field.getKind() == ElementKind.FIELD
            && Annotation.on(field, "Token").filter(token -> !token.flag("skip")).isPresent()
            && seenMembers.add(field)) {
          harvest.field(field);
        }
      }
    }
  }

  /** Whether instance methods of the grammar type build values. */
  boolean hasInstance() {
    return hasInstance;
  }

  /** Instances of templates go first, so that an endless expansion shows before it can spread. */
  private void reach(TypeMirror type) {
    if (type instanceof DeclaredType declared && !declared.getTypeArguments().isEmpty()) {
      pending.addFirst(type);
    } else {
      pending.addLast(type);
    }
  }

  private void visit(TypeMirror mirror) {
    if (mirror instanceof ArrayType array) {
      reach(array.getComponentType());
    } else if (mirror instanceof WildcardType wildcard) {
      Templates.bounds(wildcard).forEach(this::reach);
    } else if (mirror.getKind() == TypeKind.DECLARED || mirror.getKind() == TypeKind.ERROR) {
      JavaType type = javaTypes.mention(mirror);
      visit((DeclaredType) mirror, type);
    }
  }

  private void visit(DeclaredType mirror, JavaType type) {
    TypeElement element = (TypeElement) mirror.asElement();
    boolean isConcrete = Templates.isConcrete(mirror);
    boolean isNewInstance = isConcrete && !ranAway && seenInstances.add(type);
    if (isNewInstance
        && Templates.isRunaway(type)
        && Annotation.buildsValues(element)
        && Templates.grows(element)) {
      ranAway = true;
      problems.add(
          new Problem(
              Code.TOO_LARGE,
              Annotation.on(element, "Production")
                  .map(places::of)
                  .orElseGet(() -> places.of(element)),
              Messages.endlessTemplate(element)));
      return;
    }
    if (isNewInstance || !isConcrete) {
      mirror.getTypeArguments().forEach(this::reach);
    }
    if (Nesting.isPlatform(element) && element.getKind() != ElementKind.ENUM) {
      return;
    }
    boolean isNew = seen.add(element);
    if (isNew) {
      settings.read(element);
      hosts.admitGuestsOf(element).forEach(this::reach);
    }
    if (isNewInstance) {
      harvest.type(mirror);
      if (element.getKind() != ElementKind.RECORD
          && !mirror.getTypeArguments().isEmpty()
          && element.getPermittedSubclasses().isEmpty()) {
        openInstances.add(mirror);
      }
    }
    if (isNew || isNewInstance) {
      provenance.membersOf(element).forEach(member -> visitMember(member, mirror));
      element.getPermittedSubclasses().stream()
          .sorted(Comparator.comparing(TypeMirror::toString))
          .forEach(
              permitted ->
                  reach(
                      permitted.getKind() == TypeKind.DECLARED
                          ? templates.within(
                              mirror, (TypeElement) ((DeclaredType) permitted).asElement())
                          : permitted));
    }
    if (isNew && !Annotation.buildsValues(element) && element.getKind() == ElementKind.RECORD) {
      // No code is generated for this record, so a component of an unknown type does no harm.
      element.getRecordComponents().stream()
          .map(Element::asType)
          .filter(each -> each.getKind() != TypeKind.ERROR && !GeneratedTypes.areIn(each))
          .forEach(this::reach);
    }
  }

  private void visitMember(Element member, DeclaredType owner) {
    if (member instanceof TypeElement nested) {
      visit(templates.within(owner, nested));
    } else if (!seenMembers.add(member)) {
      return;
    } else if (Nesting.standsForComponent(member)) {
      if (member.getKind() == ElementKind.FIELD) {
        harvest.component(member);
      }
    } else if (member.getKind() == ElementKind.METHOD) {
      // Another grammar's instance methods need that grammar's instance.
      boolean foreign =
          !member.getModifiers().contains(Modifier.STATIC)
              && !hosts.isHost(owner.asElement())
              && Annotation.on(owner.asElement(), "Grammar").isPresent();
      if (!foreign && !methods.isReplaced((ExecutableElement) member)) {
        harvest.method((ExecutableElement) member);
      }
    } else if (member.getKind().isField()) {
      harvest.field((VariableElement) member);
    }
  }
}
