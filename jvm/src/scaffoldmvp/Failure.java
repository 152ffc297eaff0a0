package scaffoldmvp;

/** An expected failure. Its message is for the user: the cause, then a way out. */
class Failure extends Exception {
  private static final long serialVersionUID = 1;

  /** Like the code of an engine problem: stable, and meant for programs. */
  final String code;
  final String reason;
  final String solution;

  Failure(String code, String reason, String solution) {
    super(reason + "\n" + solution);
    this.code = code;
    this.reason = reason;
    this.solution = solution;
  }

  Failure(String reason, String solution) {
    this("plugin-failed", reason, solution);
  }

  /** One that the user settles by saying where Node is, or by letting NodeInstaller get one. */
  static final class NodeNeeded extends Failure {
    private static final long serialVersionUID = 1;

    NodeNeeded(String reason, String solution) {
      super("node-not-found", reason, solution);
    }
  }

  /** The user asked for it, so it need not be shown. */
  static final class Cancelled extends Failure {
    private static final long serialVersionUID = 1;

    Cancelled() {
      super("cancelled", "Cancelled.", "Nothing was written.");
    }
  }
}
