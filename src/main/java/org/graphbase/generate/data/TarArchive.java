package org.graphbase.generate.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Takes one file out of a tar archive, gzipped or not. Nothing is written to disk. */
final class TarArchive {
  private static final int BLOCK = 512;
  private static final int NAME_LENGTH = 100;
  private static final int SIZE_AT = 124;
  private static final int SIZE_LENGTH = 12;
  private static final int TYPE_AT = 156;

  /** The most bytes that are unpacked in the search. Knuth's archive has less than 2 MB. */
  private static final long MAX_UNPACKED = 200_000_000;

  private TarArchive() {}

  /** At most {@code limit} bytes of the first file with a name, in any folder; or null. */
  static byte @Nullable [] read(InputStream archive, String name, int limit) throws IOException {
    try (InputStream in = unzipped(archive)) {
      byte[] header = in.readNBytes(BLOCK);
      for (long passed = 0; header.length < BLOCK || header[0] != 0; ) {
        if (header.length < BLOCK && passed > 0) {
          throw new EOFException();
        }
        long size = size(header);
        String path = text(header, 0, NAME_LENGTH);
        boolean isFile = header[TYPE_AT] == '0' || header[TYPE_AT] == 0;
        if (isFile && (path.equals(name) || path.endsWith("/" + name))) {
          return in.readNBytes((int) Math.min(size, limit));
        }
        passed += BLOCK + size;
        if (passed > MAX_UNPACKED) {
          throw new IOException("it is far too large to be sgb.tar.gz");
        }
        in.skipNBytes(size + Math.floorMod(-size, BLOCK));
        header = in.readNBytes(BLOCK);
      }
      return null;
    } catch (EOFException e) {
      throw new IOException("the archive ends too soon, as after a broken download", e);
    }
  }

  private static InputStream unzipped(InputStream archive) throws IOException {
    InputStream in = new BufferedInputStream(archive);
    in.mark(2);
    boolean zipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return zipped ? new GZIPInputStream(in) : in;
  }

  private static long size(byte[] header) throws IOException {
    String octal = header.length < BLOCK ? "" : text(header, SIZE_AT, SIZE_LENGTH).strip();
    if (!octal.matches("[0-7]+")) {
      throw new IOException("it is neither a folder nor a tar archive");
    }
    return Long.parseLong(octal, 8);
  }

  private static String text(byte[] header, int from, int length) {
    return new String(header, from, length, ISO_8859_1).split("\0", -1)[0];
  }
}
