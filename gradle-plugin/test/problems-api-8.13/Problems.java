package org.gradle.api.problems;

// This folder has the signatures in the reference of Gradle 8.13. The rig's Gradle is older.
public interface Problems {
  ProblemReporter getReporter();
}
