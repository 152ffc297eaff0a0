package org.gradle.api.problems;

// This folder has the signatures in the reference of Gradle 8.13, which is in no Maven repository.
public interface Problems {
  ProblemReporter getReporter();
}
