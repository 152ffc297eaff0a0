package org.gradle.api.problems;

public abstract class ProblemGroup {
  public static ProblemGroup create(String name, String displayName) {
    return new ProblemGroup() {
      @Override
      public String toString() {
        return name;
      }
    };
  }
}
