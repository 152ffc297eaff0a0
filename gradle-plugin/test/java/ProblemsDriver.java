package scaffoldmvp;

import java.io.File;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.gradle.api.Action;
import org.gradle.api.problems.ProblemSpec;
import org.gradle.api.problems.Problems;

/** Reports a warning and an error to whichever Problems API is on the class path, and prints the calls it gets. */
public final class ProblemsDriver {
  public static void main(String[] args) {
    ProblemsApi api = new ProblemsApi(recorder(Problems.class));
    Map<String, String> warning = Map.of(
        "code", "manual-step", "severity", "warning", "message", "Why", "solution", "How", "path", "a", "line", "3");
    api.report(new Problem(new Reply(warning), new File("/root")), null);
    api.report(new Problem(new Failure("usage", "Cause", "Remedy")), new RuntimeException("Failed"));
  }

  @SuppressWarnings("unchecked")
  private static Object recorder(Class<?> type) {
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, given) -> {
      Object[] arguments = given == null ? new Object[0] : given;
      StringBuilder line = new StringBuilder(method.getName());
      for (Object each : arguments) if (!(each instanceof Action)) line.append(" ").append(each);
      System.out.println(line);
      for (Object each : arguments) {
        if (each instanceof Action) ((Action<Object>) each).execute(recorder(ProblemSpec.class));
      }
      return method.getReturnType().isInterface() ? recorder(method.getReturnType()) : null;
    });
  }
}
