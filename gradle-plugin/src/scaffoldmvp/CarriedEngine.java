package scaffoldmvp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The engine in the plugin's jar, unpacked for one run. That is quick, and leaves nothing that could go stale. */
final class CarriedEngine implements AutoCloseable {
  private Path folder;

  Engine unpack(Host host) throws Failure {
    try (ZipInputStream zip = new ZipInputStream(CarriedEngine.class.getResourceAsStream("engine.zip"))) {
      folder = Files.createTempDirectory("scaffold-mvp-engine");
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path path = folder.resolve(entry.getName());
        if (entry.isDirectory()) Files.createDirectories(path);
        else Files.copy(zip, path);
      }
      return new Engine(folder, host);
    } catch (IOException cause) {
      if (host.isCancelled()) throw new Failure.Cancelled();
      throw new Failure(
          "The generator could not be unpacked: " + cause,
          "Check the permissions and the free space of " + System.getProperty("java.io.tmpdir") + ".");
    }
  }

  @Override
  public void close() {
    if (folder != null) UserCache.delete(folder);
  }
}
