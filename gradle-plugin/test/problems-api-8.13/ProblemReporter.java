package org.gradle.api.problems;

import org.gradle.api.Action;

public interface ProblemReporter {
  void report(Object problem);

  void report(ProblemId id, Action<? super ProblemSpec> spec);

  RuntimeException throwing(Throwable exception, Object problem);

  RuntimeException throwing(Throwable exception, ProblemId id, Action<? super ProblemSpec> spec);
}
