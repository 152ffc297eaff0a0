package scaffoldmvp;

import java.io.File;

/** A cause and its solution, from the engine or from the plugin. */
final class Problem {
  final String code;
  /** error, warning or info. */
  final String severity;
  final String message;
  final String solution;
  /** Absolute, so that a console can link to it. Empty for none. */
  final String file;
  /** 0 for none. */
  final int line;

  Problem(Reply problem, File root) {
    code = problem.text("code");
    severity = problem.text("severity");
    message = problem.text("message");
    solution = inGradleWords(problem.text("solution"));
    file = problem.text("path").isEmpty() ? "" : Request.resolve(root, problem.text("path")).getPath();
    line = problem.text("line").isEmpty() ? 0 : Integer.parseInt(problem.text("line"));
  }

  Problem(Failure failure) {
    code = failure.code;
    severity = "error";
    message = failure.reason;
    solution = failure.solution;
    file = "";
    line = 0;
  }

  boolean isError() {
    return severity.equals("error");
  }

  String placeAndMessage() {
    return file.isEmpty() ? message : file + (line == 0 ? "" : ":" + line) + ": " + message;
  }

  /** The engine speaks of the CLI. Most of its flags are task options too, and these are not. */
  private static String inGradleWords(String solution) {
    return solution
        .replaceAll("scaffold remove(?! undoes)", "scaffoldRemove")
        .replace("--no-nav-graph", "--nav-graph none")
        .replace(", or pass --project <path>", "")
        .replace("--project and --gradle-module narrow ", "--gradle-module narrows ");
  }
}
