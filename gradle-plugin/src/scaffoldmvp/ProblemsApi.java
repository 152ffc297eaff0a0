package scaffoldmvp;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import javax.inject.Inject;
import org.gradle.api.Action;
import org.gradle.api.logging.Logging;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.problems.Problems;
import org.gradle.api.problems.Severity;
import org.gradle.util.GradleVersion;

/**
 * Gradle's Problems API. It is incubating, and its methods changed up to 8.13, so they are called by name.
 * Where that fails, the task's own output still has the cause and the solution.
 */
final class ProblemsApi {
  private static final String PACKAGE = "org.gradle.api.problems.";
  private static final String GROUP = "scaffold-mvp";

  /** Null before Gradle 8.6. */
  private final Object service;

  /** A class of its own, so that an older Gradle never loads the type. */
  public abstract static class Injected {
    @Inject
    public abstract Problems getProblems();
  }

  ProblemsApi(Object service) {
    this.service = service;
  }

  static ProblemsApi of(ObjectFactory objects) {
    boolean exists = GradleVersion.current().getBaseVersion().compareTo(GradleVersion.version("8.6")) >= 0;
    return new ProblemsApi(exists ? objects.newInstance(Injected.class).getProblems() : null);
  }

  /** `failure` is what the caller is about to throw, or null for a warning. */
  void report(Problem problem, RuntimeException failure) {
    if (service == null) return;
    try {
      send(problem, failure);
    } catch (RuntimeException | LinkageError thrown) {
      if (thrown != failure) Logging.getLogger(ProblemsApi.class).info("The Problems API took no report.", thrown);
    }
  }

  private void send(Problem problem, RuntimeException failure) {
    Object reporter = find("Problems", "getReporter", 0).isPresent()
        ? call("Problems", service, "getReporter")
        : call("Problems", service, "forNamespace", GROUP);
    if (find("ProblemId", "create", 3).isEmpty()) {
      Action<Object> describe = spec -> describe(identify(spec, problem), problem, failure);
      call("ProblemReporter", reporter, failure == null ? "reporting" : "throwing", describe);
      return;
    }
    Object group = call("ProblemGroup", null, "create", GROUP, "Scaffold MVP");
    Object id = call("ProblemId", null, "create", problem.code, titleOf(problem), group);
    Action<Object> describe = spec -> describe(spec, problem, failure);
    if (failure == null) call("ProblemReporter", reporter, "report", id, describe);
    else call("ProblemReporter", reporter, "throwing", failure, id, describe);
  }

  private static Object identify(Object spec, Problem problem) {
    if (find("ProblemSpec", "id", 2).isPresent()) return set(spec, "id", problem.code, titleOf(problem));
    return set(spec, "category", problem.code, new String[0]);
  }

  private static void describe(Object spec, Problem problem, RuntimeException failure) {
    set(spec, find("ProblemSpec", "label", 1).isPresent() ? "label" : "contextualLabel", problem.message);
    set(spec, "solution", problem.solution);
    if (problem.line > 0) set(spec, "lineInFileLocation", problem.file, problem.line);
    else if (!problem.file.isEmpty()) set(spec, "fileLocation", problem.file);
    if (failure != null) set(spec, "withException", failure);
    Severity severity = problem.isError() ? Severity.ERROR : Severity.WARNING;
    if (find("ProblemSpec", "severity", 1).isPresent()) set(spec, "severity", severity);
  }

  private static String titleOf(Problem problem) {
    return problem.code.replace('-', ' ');
  }

  private static Object set(Object spec, String name, Object... arguments) {
    return call("ProblemSpec", spec, name, arguments);
  }

  private static Object call(String type, Object target, String name, Object... arguments) {
    try {
      return find(type, name, arguments.length).orElseThrow().invoke(target, arguments);
    } catch (InvocationTargetException wrapped) {
      Throwable thrown = wrapped.getCause();
      throw thrown instanceof RuntimeException ? (RuntimeException) thrown : new IllegalStateException(thrown);
    } catch (IllegalAccessException refused) {
      throw new IllegalStateException(refused);
    }
  }

  /** No two of the methods that are used share a name and a number of parameters. */
  private static Optional<Method> find(String type, String name, int parameters) {
    try {
      return Arrays.stream(Class.forName(PACKAGE + type).getMethods())
          .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
          .findFirst();
    } catch (ClassNotFoundException notYet) {
      return Optional.empty();
    }
  }
}
