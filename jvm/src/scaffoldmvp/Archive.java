package scaffoldmvp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Takes named files out of a .zip or a .tar.gz. The caller says where each goes, so no entry can choose a path. */
final class Archive {
  private static final int BLOCK = 512;

  private Archive() {}

  /** `wanted` maps entry names to files. A damaged archive gives a ZipException or an EOFException. */
  static void extract(Path archive, Map<String, Path> wanted) throws IOException {
    for (Path file : wanted.values()) Files.createDirectories(file.getParent());
    if (archive.toString().endsWith(".zip")) extractZip(archive, wanted);
    else extractTar(archive, wanted);
    for (Map.Entry<String, Path> entry : wanted.entrySet()) {
      if (!Files.exists(entry.getValue())) throw new ZipException("It has no " + entry.getKey());
    }
  }

  private static void extractZip(Path archive, Map<String, Path> wanted) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (Map.Entry<String, Path> each : wanted.entrySet()) {
        ZipEntry entry = zip.getEntry(each.getKey());
        if (entry != null) Files.copy(zip.getInputStream(entry), each.getValue());
      }
    }
  }

  /** The wanted names are short, so the entries that carry long names are passed over like any other. */
  private static void extractTar(Path archive, Map<String, Path> wanted) throws IOException {
    try (InputStream file = Files.newInputStream(archive);
        InputStream tar = new GZIPInputStream(file, 1 << 16)) {
      for (byte[] header = tar.readNBytes(BLOCK); header.length == BLOCK; header = tar.readNBytes(BLOCK)) {
        String name = field(header, 0, 100);
        if (name.isEmpty()) return;
        String octalSize = field(header, 124, 12).strip();
        if (!octalSize.matches("[0-7]+")) throw new ZipException("Not in tar format");
        long size = Long.parseLong(octalSize, 8);
        boolean isFile = header[156] == '0' || header[156] == 0;
        Path target = isFile ? wanted.get(name) : null;
        try (OutputStream out = target == null ? OutputStream.nullOutputStream() : Files.newOutputStream(target)) {
          copy(tar, size, out);
        }
        copy(tar, Math.floorMod(-size, BLOCK), OutputStream.nullOutputStream());
      }
    }
  }

  private static String field(byte[] header, int start, int length) {
    return new String(header, start, length, UTF_8).split("\0", -1)[0];
  }

  private static void copy(InputStream in, long size, OutputStream out) throws IOException {
    for (long left = size; left > 0; ) {
      byte[] chunk = in.readNBytes((int) Math.min(left, 1 << 16));
      if (chunk.length == 0) throw new EOFException("It ends inside a file");
      out.write(chunk);
      left -= chunk.length;
    }
  }
}
