package scaffoldmvp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The problems of a reply, in the dialog's words: the engine's solutions name flags, and these name fields. */
final class Problems {
  private static final Map<String, Object> WORDING = readWording();

  private Problems() {}

  /** Errors for a failure, notices for a success. The hint about house style is left out: "Based on" offers it. */
  static String textOf(Reply reply) {
    Stream<Reply> problems = reply.is("ok") ? reply.objects("problems").stream() : errorsOf(reply);
    return problems
        .filter(problem -> !problem.text("code").equals("like-available"))
        .map(problem -> locationOf(problem) + problem.text("message") + "\n" + solutionOf(problem))
        .collect(Collectors.joining("\n\n"));
  }

  /** Whether it failed, and for these reasons alone. */
  static boolean areOnly(Reply reply, String... codes) {
    return !reply.is("ok") && errorsOf(reply).allMatch(problem -> List.of(codes).contains(problem.text("code")));
  }

  private static Stream<Reply> errorsOf(Reply reply) {
    return reply.objects("problems").stream().filter(problem -> problem.text("severity").equals("error"));
  }

  private static String locationOf(Reply problem) {
    if (problem.text("path").isEmpty()) return "";
    return problem.text("path") + (problem.text("line").isEmpty() ? "" : ":" + problem.text("line")) + ": ";
  }

  private static String solutionOf(Reply problem) {
    if (problem.text("code").equals("value-missing")) return "Enter it under \"" + problem.text("key") + "\".";
    String solution = problem.text("solution");
    for (Map.Entry<String, Object> phrase : WORDING.entrySet()) {
      solution = solution.replace(phrase.getKey(), (String) phrase.getValue());
    }
    return solution;
  }

  private static Map<String, Object> readWording() {
    try (InputStream in = Problems.class.getResourceAsStream("wording.json")) {
      return Json.readObject(new String(in.readAllBytes(), UTF_8));
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
