package scaffoldmvp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gradle.testkit.runner.BuildResult;
import org.gradle.testkit.runner.GradleRunner;

/**
 * Runs builds with TestKit, one for each connection on loopback, so that every test file shares the daemons.
 * Its argument is Gradle's user home. It prints its port, and ends when stdin does.
 */
public final class TestKitDriver {
  public static void main(String[] args) throws IOException {
    ServerSocket server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    System.out.println(server.getLocalPort());
    new Thread(TestKitDriver::exitWithStdin).start();
    while (true) {
      try (Socket test = server.accept()) {
        Map<String, Object> request = Json.readObject(new String(test.getInputStream().readAllBytes(), UTF_8));
        String answer = Json.write(build(GradleRunner.create().withTestKitDir(new File(args[0])), request));
        test.getOutputStream().write(answer.getBytes(UTF_8));
      }
    }
  }

  private static Map<String, Object> build(GradleRunner runner, Map<String, Object> request) {
    Reply given = new Reply(request);
    Map<String, String> environment = new LinkedHashMap<>();
    ((Map<?, ?>) request.get("env")).forEach((name, value) -> environment.put((String) name, (String) value));
    BuildResult result = runner
        .withGradleInstallation(new File(given.text("gradle")))
        .withProjectDir(new File(given.text("dir")))
        .withArguments(given.texts("args"))
        .withEnvironment(environment)
        .run();
    Map<String, Object> tasks = new LinkedHashMap<>();
    result.getTasks().forEach(task -> tasks.put(task.getPath(), task.getOutcome().name()));
    return Map.of("output", result.getOutput(), "tasks", tasks);
  }

  /** TestKit stops its daemons when the JVM exits. */
  private static void exitWithStdin() {
    try {
      System.in.read();
    } catch (IOException closed) {
      // That is an end too.
    }
    System.exit(0);
  }
}
