package org.gradle.api.problems;

public interface ProblemSpec {
  ProblemSpec contextualLabel(String label);

  ProblemSpec solution(String solution);

  ProblemSpec fileLocation(String path);

  ProblemSpec lineInFileLocation(String path, int line);

  ProblemSpec lineInFileLocation(String path, int line, int column);

  ProblemSpec withException(Throwable exception);

  ProblemSpec severity(Severity severity);
}
