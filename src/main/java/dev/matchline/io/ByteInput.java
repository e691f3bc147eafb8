package dev.matchline.io;

import dev.matchline.spec.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipException;

/** Opens the bytes of an input, and decompresses them if their content says so. */
final class ByteInput {
  private static final byte[] GZIP_MAGIC = {0x1f, (byte) 0x8b};

  private ByteInput() {}

  /** Opens a file, which may be a pipe, as it is stored. */
  static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a directory, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw failure(file.toString(), e);
    }
  }

  /** Returns the content of a stream that may be compressed. */
  static InputStream decompressed(InputStream stored) throws IOException {
    var bytes = new PushbackInputStream(stored, GZIP_MAGIC.length);
    return startsWith(bytes, GZIP_MAGIC) ? GzipInput.of(bytes) : bytes;
  }

  /** Returns whether these bytes come next, and leaves them unread. */
  static boolean startsWith(PushbackInputStream bytes, byte[] magic) throws IOException {
    byte[] head = bytes.readNBytes(magic.length);
    bytes.unread(head);
    return Arrays.equals(head, magic);
  }

  /** Explains a failure to read the named input. */
  static InputException failure(String name, IOException e) {
    return new InputException(name + ": " + cause(e), e);
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof EOFException) {
      return "is cut short: the compressed data ends too soon";
    } else if (e instanceof ZipException) {
      return "the compressed data is damaged (" + e.getMessage() + ")";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null ? "cannot be read" : "cannot be read (" + reason + ")";
  }
}
