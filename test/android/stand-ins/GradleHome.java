import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Lays out the gradle-api jar, which holds all of Gradle's modules in one, as a Gradle installation.
 * Arguments: Gradle's version, the folder of that jar and its dependencies, and the folder to fill.
 */
public class GradleHome {
    private static final String MODULE_SUFFIX = "-classpath.properties";

    private static Path lib;

    public static void main(String[] args) throws IOException {
        String version = args[0];
        Path downloads = Path.of(args[1]);
        lib = Path.of(args[2], "lib");
        Files.createDirectories(lib.resolve("plugins"));

        List<String> jars = namesIn(downloads, "(gradle-api|groovy|kotlin|javaparser)-.*");
        for (String jar : jars) {
            Files.copy(downloads.resolve(jar), lib.resolve(jar));
        }

        List<String> modules = new ArrayList<>(List.of("gradle-instrumentation-agent", "gradle-java-compiler-plugin"));
        try (FileSystem gradle = FileSystems.newFileSystem(lib.resolve("gradle-api-" + version + ".jar"))) {
            // It registers an SSH file system, which breaks the JDK's own.
            Files.delete(gradle.getPath("META-INF/services/java.nio.file.spi.FileSystemProvider"));
            for (String name : namesIn(gradle.getPath("/"), ".*" + MODULE_SUFFIX)) {
                modules.add(name.replace(MODULE_SUFFIX, ""));
            }
        }

        // Gradle looks for a jar for each module. These are empty, and point at the real ones.
        for (String module : modules) {
            writeJar(module + "-" + version, module + MODULE_SUFFIX, "projects=\nruntime=" + String.join(",", jars));
        }
        // The daemon, and the compiler of version catalogs, are started with one of these alone.
        String manifest = "Manifest-Version: 1.0\nClass-Path: " + String.join("\n  ", jars) + "\n";
        for (String module : List.of("gradle-launcher", "gradle-core-api")) {
            writeJar(module + "-" + version, "META-INF/MANIFEST.MF", manifest);
        }
        for (String library : List.of("javax.inject-1", "ant-1", "ant-launcher-1")) {
            writeJar(library, "README", "Gradle looks this jar up by name. Its classes are in gradle-api.");
        }
        writeJar("kotlin-dsl-versions", "gradle-kotlin-dsl-versions.properties", "kotlin=none");
    }

    private static List<String> namesIn(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).filter(name -> name.matches(pattern)).toList();
        }
    }

    private static void writeJar(String name, String entry, String text) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(lib.resolve(name + ".jar"), Map.of("create", "true"))) {
            Path file = jar.getPath("/", entry);
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }
}
