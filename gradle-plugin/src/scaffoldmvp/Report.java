package scaffoldmvp;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gradle.api.GradleException;
import org.gradle.api.logging.Logger;

/** Prints a result as the CLI does, and fails the task where the CLI would fail. */
final class Report {
  private final Logger logger;
  private final ProblemsApi problemsApi;

  Report(Logger logger, ProblemsApi problemsApi) {
    this.logger = logger;
    this.problemsApi = problemsApi;
  }

  void show(Reply result) {
    List<String> lines = changeLines(result);
    // It is the task's answer, so --quiet keeps it.
    if (!lines.isEmpty()) logger.quiet("{}", String.join("\n", lines));
    File root = new File(result.text("root"));
    List<Problem> errors = new ArrayList<>();
    for (Reply each : result.objects("problems")) {
      Problem problem = new Problem(each, root);
      if (problem.isError()) errors.add(problem);
      else notice(problem);
    }
    if (!errors.isEmpty()) fail(errors);
  }

  void fail(Failure failure) {
    fail(List.of(new Problem(failure)));
  }

  private void fail(List<Problem> errors) {
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < errors.size(); at++) {
      Problem error = errors.get(at);
      lines.add(error.placeAndMessage());
      boolean isSharedWithNext = at + 1 < errors.size() && errors.get(at + 1).solution.equals(error.solution);
      if (!isSharedWithNext) lines.add(error.solution);
    }
    GradleException failure = new GradleException(String.join("\n", lines));
    for (Problem error : errors) problemsApi.report(error, failure);
    throw failure;
  }

  /** A step that is left to the user must not be lost to --quiet either. */
  private void notice(Problem problem) {
    String text = problem.placeAndMessage() + "\n" + problem.solution.replaceAll("(?m)^(?=.)", "  ");
    if (problem.severity.equals("info")) {
      logger.lifecycle("hint: {}", text);
      return;
    }
    logger.quiet("warning: {}", text);
    problemsApi.report(problem, null);
  }

  private static List<String> changeLines(Reply result) {
    // A failed run made none of its changes, and listing them would read as if it had.
    boolean showsAll = result.is("ok") || result.is("dryRun");
    List<Reply> changes = result.objects("changes").stream()
        .filter(change -> showsAll || change.text("action").equals("conflict"))
        .collect(Collectors.toList());
    List<String> lines = new ArrayList<>();
    if (changes.isEmpty()) return lines;
    String followed = result.object("followed").text("summary");
    if (result.is("ok") && !followed.isEmpty()) lines.add(followed + ".\n");
    for (Reply change : changes) lines.add(String.format("%10s  %s", change.text("action"), change.text("path")));
    for (Reply change : changes) {
      if (!change.text("diff").isEmpty()) lines.add("\n" + change.text("diff").replaceFirst("\n\\z", ""));
    }
    List<String> usage = result.texts("usage");
    if (result.is("dryRun")) lines.add("\nPreview: nothing was written.");
    else if (!result.is("ok")) lines.add("\nNothing was written.");
    else if (!usage.isEmpty()) lines.add("\nOpen it with:\n  " + String.join("\n  ", usage));
    return lines;
  }
}
