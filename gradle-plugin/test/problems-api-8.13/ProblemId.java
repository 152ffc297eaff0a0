package org.gradle.api.problems;

public abstract class ProblemId {
  public static ProblemId create(String name, String displayName, ProblemGroup group) {
    return new ProblemId() {
      @Override
      public String toString() {
        return group + ":" + name;
      }
    };
  }
}
