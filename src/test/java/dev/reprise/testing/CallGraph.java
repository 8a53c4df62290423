package dev.reprise.testing;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Follows calls and method references through Reprise's own code, into every override. */
public final class CallGraph {
  private CallGraph() {}

  /** The calls that a method makes, with those of its lambdas. */
  public static Stream<JavaCodeUnitAccess<?>> callsFrom(JavaCodeUnit unit) {
    return Stream.concat(
        unit.getCallsFromSelf().stream(), unit.getCodeUnitReferencesFromSelf().stream());
  }

  /** One chain of calls to each {@code wanted} call, through no method that is an {@code end}. */
  public static List<String> chains(
      Collection<? extends JavaCodeUnit> roots,
      Predicate<JavaCodeUnit> end,
      Predicate<JavaCodeUnitAccess<?>> wanted) {
    Map<JavaCodeUnit, String> chains = new HashMap<>();
    roots.forEach(root -> chains.put(root, nameOf(root)));
    Deque<JavaCodeUnit> open = new ArrayDeque<>(roots);
    List<String> found = new ArrayList<>();
    while (!open.isEmpty()) {
      JavaCodeUnit unit = open.pop();
      String chain = chains.get(unit) + " -> ";
      for (JavaCodeUnitAccess<?> call : callsFrom(unit).toList()) {
        if (wanted.test(call)) {
          found.add(chain + call.getTarget().getFullName() + " " + call.getSourceCodeLocation());
        }
        for (JavaCodeUnit callee : callees(call)) {
          if (!end.test(callee) && chains.putIfAbsent(callee, chain + nameOf(callee)) == null) {
            open.add(callee);
          }
        }
      }
    }
    return found;
  }

  /** Such as {@code Pipeline.load}. */
  public static String nameOf(JavaCodeUnit unit) {
    return unit.getOwner().getSimpleName() + "." + unit.getName();
  }

  private static List<JavaCodeUnit> callees(JavaCodeUnitAccess<?> call) {
    List<JavaCodeUnit> callees = new ArrayList<>();
    if (call.getTargetOwner().getPackageName().startsWith("dev.reprise")) {
      call.getTarget().resolveMember().ifPresent(callees::add);
      String[] parameters =
          call.getTarget().getRawParameterTypes().stream()
              .map(JavaClass::getName)
              .toArray(String[]::new);
      for (JavaClass below : call.getTargetOwner().getAllSubclasses()) {
        below.tryGetMethod(call.getName(), parameters).ifPresent(callees::add);
      }
    }
    return callees;
  }
}
